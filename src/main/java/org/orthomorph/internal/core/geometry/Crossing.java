package org.orthomorph.internal.core.geometry;

import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;

/** A horizontal and a vertical segment with a point in common that ends neither. */
public /*@ pure @*/ record Crossing<S extends Segment>(S horizontal, S vertical) {
  /*@ private invariant horizontal.axis() == Axis.HORIZONTAL && horizontal.crosses(vertical); @*/

  /** Returns the crossing of two segments, given in either order. */
  public static <S extends Segment> Crossing<S> of(S one, S other) {
    return one.runsAlong(Axis.HORIZONTAL) ? new Crossing<>(one, other) : new Crossing<>(other, one);
  }

  /** Returns where they cross. */
  public GridPoint point() {
    return new GridPoint(vertical.from().x(), horizontal.from().y());
  }

  /** Returns the one of the two that runs along an axis. */
  public S along(Axis axis) {
    return axis == Axis.HORIZONTAL ? horizontal : vertical;
  }

  @Override
  public String toString() {
    return "the crossing of " + horizontal + " with " + vertical;
  }
}
