package org.orthomorph.internal.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.embedding.PortRotations;
import org.orthomorph.internal.embedding.RankedDrawing;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.graph.Graph;
import org.orthomorph.internal.graph.GraphEdge;
import org.orthomorph.internal.graph.Vertex;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;

/**
 * The paper's unification (Section 2): virtual bends give each edge as many segments in the source
 * as in the target, and then every bend becomes a vertex. The given nodes keep their numbers, and
 * each given edge becomes a run of consecutive edges.
 *
 * <p>An edge's <em>rotation</em> is the number of quarter turns to the left from its direction in
 * the target to that in the source, counted without wrapping. The {@link WindingChoice} and each
 * edge's {@link SegmentPairing} are chosen to keep the largest absolute rotation small.
 */
public final /*@ pure @*/ class Unification {
  private final Graph graph;
  private final List<List<GraphEdge>> subdivisions;
  private final List<SegmentPair> pairs;
  private final StraightLineDrawing source;
  private final StraightLineDrawing target;

  /*@ private invariant pairs.size() == graph.edges().size();
  @ private invariant graph.edges().stream()
  @     .allMatch(edge -> target.direction(edge).turned(rotation(edge)) == source.direction(edge));
  @*/

  private Unification(RankedDrawing source, RankedDrawing target, List<List<SegmentPair>> pairs) {
    List<List<GraphEdge>> runs = new ArrayList<>();
    List<GraphEdge> edges = new ArrayList<>();
    int vertices = source.graph().vertices().size();
    for (GraphEdge given : source.graph().edges()) {
      int start = edges.size();
      Vertex latest = given.first();
      for (int left = pairs.get(given.index()).size(); left > 0; left--) {
        Vertex next = left == 1 ? given.second() : new Vertex(vertices++);
        edges.add(new GraphEdge(edges.size(), latest, next));
        latest = next;
      }
      runs.add(List.copyOf(edges.subList(start, edges.size())));
    }
    this.graph = new Graph(vertices, edges);
    this.subdivisions = List.copyOf(runs);
    this.pairs = pairs.stream().flatMap(List::stream).toList();
    this.source = VirtualBends.subdivide(source, pairs, SegmentPair::inSource);
    this.target = VirtualBends.subdivide(target, pairs, SegmentPair::inTarget);
  }

  /**
   * Unifies two aligned, equivalent drawings of a connected graph that has an edge.
   *
   * @param unrotated edges whose first segments can all have rotation 0, and shall
   */
  /*@ requires !source.edges().isEmpty() && Graph.of(source).equals(Graph.of(target));
  @ ensures (\forall int i; 0 <= i && i < source.edges().size();
  @     source.edges().get(i).id().filter(id -> unrotated.contains(id)).isPresent()
  @         ==> \result.rotation(\result.subdivisions().get(i).get(0)) == 0);
  @*/
  public static Unification of(Drawing source, Drawing target, Set<Id> unrotated) {
    RankedDrawing from = RankedDrawing.of(source);
    RankedDrawing to = RankedDrawing.of(target);
    PortRotations rotations = PortRotations.of(from, to);
    List<SegmentPairing> edges =
        from.graph().edges().stream()
            .map(GraphEdge::forward)
            .map(half -> new SegmentPairing(from.path(half), to.path(half), rotations.at(half)))
            .toList();
    List<Integer> toCancel =
        from.graph().edges().stream()
            .filter(
                edge ->
                    source.edges().get(edge.index()).id().filter(unrotated::contains).isPresent())
            .map(edge -> rotations.at(edge.forward()))
            .distinct()
            .toList();
    Contract.check(
        toCancel.isEmpty() || toCancel.size() == 1 && toCancel.get(0) % 4 == 0,
        "the edges that shall be unrotated can be");
    WindingChoice winding =
        toCancel.isEmpty()
            ? WindingChoice.best(edges)
            : WindingChoice.of(-toCancel.get(0) / 4, edges);
    return new Unification(
        from,
        to,
        edges.stream().map(e -> e.wound(winding.fullTurns()).within(winding.bound())).toList());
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
    return subdivisions;
  }

  /** Returns an edge's rotation, which is the spirality of every link that crosses it at first. */
  public int rotation(GraphEdge edge) {
    return pairs.get(edge.index()).rotation();
  }

  /** Returns the largest absolute rotation. */
  public int largestRotation() {
    return pairs.stream().mapToInt(pair -> Math.abs(pair.rotation())).max().orElse(0);
  }

  /** Returns how many wires cross an edge. */
  public int wiresCrossing(GraphEdge edge) {
    GridPoint first = target.rank(edge.first());
    GridPoint second = target.rank(edge.second());
    return Math.abs(first.x() - second.x()) + Math.abs(first.y() - second.y());
  }
}
