package org.orthomorph.paper;

import java.util.List;
import java.util.Set;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.routing.InitialWires;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;

/**
 * The paper's unification (Section 2): virtual bends give each edge as many segments in the source
 * as in the target, and then every bend becomes a vertex. The given nodes keep their numbers, and
 * each given edge becomes a run of consecutive edges.
 *
 * <p>An edge's <em>rotation</em> is the number of quarter turns to the left from its direction in
 * the target to that in the source, counted without wrapping.
 *
 * @param graph the unified graph
 * @param subdivisions for each of the given edges, in their order, the edges that it has become
 * @param rotations the rotation of each edge of the unified graph
 * @param source the source, as a drawing of the unified graph
 * @param target the target, likewise
 */
public /*@ pure @*/ record Unification(
    Graph graph,
    List<List<GraphEdge>> subdivisions,
    List<Integer> rotations,
    StraightLineDrawing source,
    StraightLineDrawing target) {
  /** Refuses rotations that do not turn the target's edges into the source's. */
  public Unification {
    subdivisions = subdivisions.stream().map(List::copyOf).toList();
    rotations = List.copyOf(rotations);
    if (rotations.size() != graph.edges().size()) {
      throw new IllegalArgumentException("each edge needs one rotation");
    }
    for (GraphEdge edge : graph.edges()) {
      if (target.direction(edge).turned(rotations.get(edge.index())) != source.direction(edge)) {
        throw new IllegalArgumentException(edge + " does not turn by its rotation");
      }
    }
  }

  /**
   * Unifies two drawings so that the largest absolute rotation is small. A disconnected pair first
   * gets hidden edges that connect it, which come after the given ones.
   *
   * @throws org.orthomorph.model.RefusalException if they are invalid or not equivalent
   * @throws IllegalArgumentException if they have fewer than two nodes and no edge
   */
  public static Unification of(Drawing source, Drawing target) {
    Drawing aligned = Equivalence.align(source, target);
    if (source.edges().isEmpty() && source.nodes().size() <= 1) {
      throw new IllegalArgumentException("a unification needs an edge, or two nodes");
    }
    ConnectedPair connected = ConnectedPair.of(source, aligned, Set.of());
    return Unifier.unify(connected.source(), connected.target(), Set.of());
  }

  /** Returns the source with proper wires that are lowest and shortest (Section 3). */
  public WiredDrawing initialWires() {
    return InitialWires.inSource(this, links -> {});
  }

  /**
   * Returns the source with wires of your own, which are given in the source's coordinates. The
   * lemmas say whether they are proper.
   *
   * @param lrWires the points of each lr-wire from the left, for the lowest wire first
   * @param tbWires the points of each tb-wire from the top, for the leftmost wire first
   */
  public WiredDrawing withWires(List<List<Point>> lrWires, List<List<Point>> tbWires) {
    List<List<Point>> edges =
        graph.edges().stream()
            .map(edge -> List.of(source.position(edge.first()), source.position(edge.second())))
            .toList();
    return WiredDrawing.ranked(graph, edges, lrWires, tbWires);
  }

  /** Returns the target with its straight wires. */
  public WiredDrawing targetWires() {
    return InitialWires.inTarget(this);
  }

  /** Returns an edge's rotation, which is the spirality of every link that crosses it at first. */
  public int rotation(GraphEdge edge) {
    return rotations.get(edge.index());
  }

  /** Returns the largest absolute rotation. */
  public int largestRotation() {
    return rotations.stream().mapToInt(Math::abs).max().orElse(0);
  }

  /** Returns how many wires cross an edge. */
  public int wiresCrossing(GraphEdge edge) {
    GridPoint first = target.rank(edge.first());
    GridPoint second = target.rank(edge.second());
    return Math.abs(first.x() - second.x()) + Math.abs(first.y() - second.y());
  }
}
