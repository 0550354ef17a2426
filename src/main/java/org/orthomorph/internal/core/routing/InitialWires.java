package org.orthomorph.internal.core.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * The paper's wires (Section 3). In the target they are the straight lines between consecutive
 * coordinates. In the source each is the {@link LowestShortestPath} that crosses the same edges in
 * the same order, and a {@link Perturbation} removes their overlaps. That these wires are proper is
 * shown in proofs-notes/wires.md.
 */
public final class InitialWires {
  private InitialWires() {}

  /** Returns the target with its straight wires. */
  /*@ ensures \result.graph().equals(pair.graph()) && \result.spirality() == 0; @*/
  public static /*@ pure @*/ WiredDrawing inTarget(Unification pair) {
    int right = 2 * pair.target().coordinates(Axis.HORIZONTAL).size();
    int top = 2 * pair.target().coordinates(Axis.VERTICAL).size();
    return WiredDrawing.of(
        pair.graph(),
        edges(pair, pair.target()),
        IntStream.range(1, top / 2)
            .mapToObj(i -> OrthogonalPath.of(0, 2 * i, right, 2 * i))
            .toList(),
        IntStream.range(1, right / 2)
            .mapToObj(i -> OrthogonalPath.of(2 * i, top, 2 * i, 0))
            .toList());
  }

  /** Returns the source with proper wires. The budget is told of each wire's links as they come. */
  /*@ ensures Lemma.PROPER_WIRES.check(inTarget(pair), \result).holds();
  @ ensures pair.largestRotation() <= \result.spirality();
  @ ensures \result.spirality() <= pair.largestRotation() + 2 * pair.graph().vertices().size() + 3;
  @*/
  public static WiredDrawing inSource(Unification pair, IntConsumer linkBudget) {
    List<OrthogonalPath> edges = edges(pair, pair.source());
    int right = 2 * pair.source().coordinates(Axis.HORIZONTAL).size() + 1;
    int top = 2 * pair.source().coordinates(Axis.VERTICAL).size() + 1;
    WiredDrawing unwired = WiredDrawing.of(pair.graph(), edges, List.of(), List.of());
    DualGraph dual =
        new DualGraph(
            new VerticalDecomposition(unwired.segments(), new Rectangle(-1, -1, right, top)));
    return Perturbation.of(
        WiredDrawing.of(
            pair.graph(),
            edges,
            lowestShortestPaths(pair, WireFamily.LR, dual, linkBudget),
            lowestShortestPaths(pair, WireFamily.TB, dual, linkBudget)));
  }

  private static List<OrthogonalPath> lowestShortestPaths(
      Unification pair, WireFamily family, DualGraph dual, IntConsumer linkBudget) {
    Rectangle frame = dual.decomposition().frame();
    List<OrthogonalPath> paths = new ArrayList<>();
    for (List<PrescribedCrossing> crossings : edgeCrossings(pair, family)) {
      crossings.add(0, new PrescribedCrossing(frame.entry(family.direction()), 0));
      crossings.add(new PrescribedCrossing(frame.exit(family.direction()), 0));
      OrthogonalPath path = LowestShortestPath.through(crossings, dual);
      linkBudget.accept(path.segmentCount());
      paths.add(path);
    }
    return paths;
  }

  /** Returns for each wire the edges that it crosses in the target, as they lie in the source. */
  private static List<List<PrescribedCrossing>> edgeCrossings(Unification pair, WireFamily family) {
    StraightLineDrawing target = pair.target();
    Direction heading = family.direction();
    Axis across = heading.axis().other();
    List<List<PrescribedCrossing>> wires = new ArrayList<>();
    IntStream.range(1, target.coordinates(across).size())
        .forEach(i -> wires.add(new ArrayList<>()));
    for (GraphEdge edge :
        CountingSort.<GraphEdge>by(
            e -> target.rank(e.first()).towards(heading), pair.graph().edges())) {
      int one = target.rank(edge.first()).on(across);
      int other = target.rank(edge.second()).on(across);
      if (one != other) {
        OrthogonalPath drawn = path(edge, pair.source());
        int spirality = pair.rotation(edge);
        Portal portal = Portal.between(drawn.first(), drawn.last(), heading.turned(spirality));
        PrescribedCrossing crossing = new PrescribedCrossing(portal, spirality);
        wires.subList(Math.min(one, other), Math.max(one, other)).forEach(w -> w.add(crossing));
      }
    }
    return wires;
  }

  private static List<OrthogonalPath> edges(Unification pair, StraightLineDrawing drawing) {
    return pair.graph().edges().stream().map(edge -> path(edge, drawing)).toList();
  }

  /** Vertices get the odd coordinates, which leaves the even ones to the wires. */
  private static OrthogonalPath path(GraphEdge edge, StraightLineDrawing drawing) {
    GridPoint from = drawing.rank(edge.first());
    GridPoint to = drawing.rank(edge.second());
    return OrthogonalPath.of(2 * from.x() + 1, 2 * from.y() + 1, 2 * to.x() + 1, 2 * to.y() + 1);
  }
}
