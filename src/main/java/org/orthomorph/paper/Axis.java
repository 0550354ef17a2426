package org.orthomorph.paper;

import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The two lines along which a segment may lie and a slide may move. */
public /*@ pure @*/ enum Axis {
  HORIZONTAL,
  VERTICAL;

  /** Returns the axis at right angles to this one. */
  public Axis other() {
    return this == HORIZONTAL ? VERTICAL : HORIZONTAL;
  }

  /** Returns the direction in which this axis's coordinate grows. */
  public Direction increasing() {
    return this == HORIZONTAL ? Direction.EAST : Direction.NORTH;
  }

  /** Returns x for the horizontal axis, and y for the vertical one. */
  public Rational of(Point point) {
    return this == HORIZONTAL ? point.x() : point.y();
  }
}
