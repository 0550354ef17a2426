package org.orthomorph.internal.scene;

/** The connected graph in which every bend of either drawing is a vertex. */
public final class UnifiedGraph {
  private final int vertexCount;
  private final int[] firstVertex;
  private final int[] secondVertex;

  /** Takes the two ends of each edge. */
  public UnifiedGraph(int vertexCount, int[] firstVertex, int[] secondVertex) {
    this.vertexCount = vertexCount;
    this.firstVertex = firstVertex.clone();
    this.secondVertex = secondVertex.clone();
  }

  /** Returns the paper's n. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return firstVertex.length;
  }

  /** Returns the vertex at which an edge's polyline starts. */
  public int firstVertex(int edge) {
    return firstVertex[edge];
  }

  /** Returns the vertex at which an edge's polyline ends. */
  public int secondVertex(int edge) {
    return secondVertex[edge];
  }
}
