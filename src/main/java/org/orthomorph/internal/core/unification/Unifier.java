package org.orthomorph.internal.core.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;

/**
 * Makes our unification of a pair. The {@link WindingChoice} and each edge's {@link SegmentPairing}
 * keep the largest absolute rotation small.
 */
public final /*@ pure @*/ class Unifier {
  private Unifier() {}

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
  public static Unification unify(Drawing source, Drawing target, Set<Id> unrotated) {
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
    return subdivided(
        from,
        to,
        edges.stream().map(e -> e.wound(winding.fullTurns()).within(winding.bound())).toList());
  }

  private static Unification subdivided(
      RankedDrawing source, RankedDrawing target, List<List<SegmentPair>> pairs) {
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
    return new Unification(
        new Graph(vertices, edges),
        runs,
        pairs.stream().flatMap(List::stream).map(SegmentPair::rotation).toList(),
        VirtualBends.subdivide(source, pairs, SegmentPair::inSource),
        VirtualBends.subdivide(target, pairs, SegmentPair::inTarget));
  }
}
