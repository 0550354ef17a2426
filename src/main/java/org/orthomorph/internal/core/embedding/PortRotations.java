package org.orthomorph.internal.core.embedding;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.HalfEdge;

/**
 * The rotation at each half-edge of an aligned, equivalent pair: the quarter turns to the left that
 * take its first segment from its direction in the target to that in the source, counted without
 * wrapping. The drawings fix the rotations up to one multiple of 4 for each component.
 */
public final /*@ pure @*/ class PortRotations {
  private final Map<HalfEdge, Integer> rotations;

  private PortRotations(Map<HalfEdge, Integer> rotations) {
    this.rotations = rotations;
  }

  /** Returns the rotations at the half-edges of {@code Graph.of(source)}. */
  public static PortRotations of(Drawing source, Drawing alignedTarget) {
    return of(RankedDrawing.of(source), RankedDrawing.of(alignedTarget));
  }

  /**
   * Carries the rotation of one half-edge to its whole component. It changes along an edge by the
   * difference of the edge's turns, and round a vertex by the difference of the angles.
   */
  /*@ requires source.graph().equals(target.graph());
  @ ensures (\forall int i; 0 <= i && i < source.graph().edges().size();
  @     target.port(source.graph().edges().get(i).forward())
  @             .turned(\result.at(source.graph().edges().get(i).forward()))
  @         == source.port(source.graph().edges().get(i).forward()));
  @*/
  public static PortRotations of(RankedDrawing source, RankedDrawing target) {
    CyclicOrders orders = CyclicOrders.of(source);
    Map<HalfEdge, Integer> rotations = new HashMap<>();
    for (Component component : orders.components()) {
      for (HalfEdge half : component.halfEdges()) {
        int here =
            rotations.computeIfAbsent(
                half, first -> target.port(first).turnTo(source.port(first)).quarters());
        int atTwin = here + source.path(half).turnSum() - target.path(half).turnSum();
        HalfEdge next = orders.clockwise(half);
        int atNext = here + target.clockwiseAngle(half, next) - source.clockwiseAngle(half, next);
        Contract.check(
            rotations.computeIfAbsent(half.twin(), unset -> atTwin) == atTwin
                && rotations.computeIfAbsent(next, unset -> atNext) == atNext,
            "rotations agree round every cycle");
      }
    }
    return new PortRotations(rotations);
  }

  /** Returns the rotation of a half-edge's first segment. */
  public int at(HalfEdge half) {
    return Optional.ofNullable(rotations.get(half)).orElseThrow();
  }
}
