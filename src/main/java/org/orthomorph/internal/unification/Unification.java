package org.orthomorph.internal.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthomorph.internal.graph.Graph;
import org.orthomorph.internal.graph.GraphEdge;
import org.orthomorph.internal.graph.Vertex;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;

/**
 * The paper's unification: virtual bends give each edge as many segments in the source as in the
 * target, and then every bend becomes a vertex. The given nodes keep their numbers, and each given
 * edge becomes a run of consecutive edges.
 */
public final class Unification {
  public final org.orthomorph.internal.wires.Unification old;
  private final Graph graph;
  private final StraightLineDrawing source;
  private final StraightLineDrawing target;

  private Unification(org.orthomorph.internal.wires.Unification old) {
    this.old = old;
    var g = old.graph();
    graph =
        new Graph(
            g.vertexCount(),
            IntStream.range(0, g.edgeCount())
                .mapToObj(
                    e ->
                        new GraphEdge(
                            e, new Vertex(g.firstVertex(e)), new Vertex(g.secondVertex(e))))
                .toList());
    source =
        new StraightLineDrawing(
            IntStream.range(0, g.vertexCount()).mapToObj(old.source()::position).toList());
    target =
        new StraightLineDrawing(
            IntStream.range(0, g.vertexCount()).mapToObj(old.target()::position).toList());
  }

  /**
   * Unifies two aligned, equivalent drawings of a connected graph that has an edge.
   *
   * @param unrotated edges whose first segments can all have rotation 0, and shall
   */
  public static Unification of(Drawing source, Drawing target, Set<Id> unrotated) {
    return new Unification(new org.orthomorph.internal.wires.Unification(source, target));
  }

  /** Returns the unified graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the source, as a drawing of the unified graph. */
  public StraightLineDrawing source() {
    return source;
  }

  /** Returns the target, as a drawing of the unified graph. */
  public StraightLineDrawing target() {
    return target;
  }

  /** Returns for each of the given edges, in their order, the edges that it has become. */
  public List<List<GraphEdge>> subdivisions() {
    List<List<GraphEdge>> all = new ArrayList<>();
    for (int e = 0; old.firstPiece(e) < graph.edges().size(); e++) {
      all.add(graph.edges().subList(old.firstPiece(e), old.firstPiece(e + 1)));
    }
    return all;
  }

  /** Returns an edge's rotation, which is the spirality of every link that crosses it at first. */
  public int rotation(GraphEdge edge) {
    return old.rotation(edge.index());
  }

  /** Returns the largest absolute rotation. */
  public int largestRotation() {
    return old.largestRotation();
  }

  /** Returns how many wires cross an edge. */
  public int wiresCrossing(GraphEdge edge) {
    return old.wiresCrossing(edge.index());
  }
}
