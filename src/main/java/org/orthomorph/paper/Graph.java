package org.orthomorph.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;

/** An immutable graph. It may have loops and parallel edges. */
public final /*@ pure @*/ class Graph {
  private final List<Vertex> vertices;
  private final List<GraphEdge> edges;
  private final List<List<HalfEdge>> leaving;

  /*@ private invariant (\forall int i; 0 <= i && i < edges.size(); edges.get(i).index() == i); @*/

  /** Takes edges that are numbered in order, between vertices that are numbered from 0. */
  public Graph(int vertexCount, List<GraphEdge> edges) {
    List<List<HalfEdge>> halves = new ArrayList<>();
    IntStream.range(0, vertexCount).forEach(vertex -> halves.add(new ArrayList<>()));
    for (GraphEdge edge : edges) {
      halves.get(edge.first().index()).add(edge.forward());
      halves.get(edge.second().index()).add(edge.backward());
    }
    this.vertices = IntStream.range(0, vertexCount).mapToObj(Vertex::new).toList();
    this.edges = List.copyOf(edges);
    this.leaving = halves.stream().map(List::copyOf).toList();
  }

  /** Returns the graph of a drawing, with its nodes and edges in their order. */
  public static Graph of(Drawing drawing) {
    List<GraphEdge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      Vertex first = new Vertex(drawing.indexOf(edge.source()));
      edges.add(new GraphEdge(edges.size(), first, new Vertex(drawing.indexOf(edge.target()))));
    }
    return new Graph(drawing.nodes().size(), edges);
  }

  /** Returns the vertices in order. */
  public List<Vertex> vertices() {
    return vertices;
  }

  /** Returns the edges in order. */
  public List<GraphEdge> edges() {
    return edges;
  }

  /** Returns both halves of each edge, the forward one first. */
  public List<HalfEdge> halfEdges() {
    return edges.stream().flatMap(edge -> Stream.of(edge.forward(), edge.backward())).toList();
  }

  /** Returns the half-edges that leave a vertex, in the order of their edges. */
  public List<HalfEdge> leaving(Vertex vertex) {
    return leaving.get(vertex.index());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && vertices.equals(that.vertices)
        && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return 31 * vertices.size() + edges.size();
  }
}
