package org.orthomorph.paper.operations;

import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;

/**
 * A point while an operation moves it. The paper's "small enough ε" is exact here: a unit of the
 * grid is 2³² ε. Every offset in ε counts pieces of the drawing, so it stays below half a unit.
 */
public final class MovablePoint {
  private static final long EPSILONS_PER_UNIT = 1L << Integer.SIZE;

  private final GridPoint start;
  private long x;
  private long y;

  /** Makes a point that has not moved yet. */
  public MovablePoint(GridPoint start) {
    this.start = start;
    this.x = start.x() * EPSILONS_PER_UNIT;
    this.y = start.y() * EPSILONS_PER_UNIT;
  }

  /** Returns where it was before the operation. */
  public /*@ pure @*/ GridPoint start() {
    return start;
  }

  /** Returns its coordinate on an axis, in ε. */
  public /*@ pure @*/ long on(Axis axis) {
    return axis == Axis.HORIZONTAL ? x : y;
  }

  /** Moves it by so many ε, and returns it. */
  public MovablePoint offset(Direction direction, long epsilons) {
    set(direction.axis(), on(direction.axis()) + direction.sign() * epsilons);
    return this;
  }

  /** Gives it a new coordinate, in a unit that the operation uses for all points on that axis. */
  public void set(Axis axis, long coordinate) {
    if (axis == Axis.HORIZONTAL) {
      x = coordinate;
    } else {
      y = coordinate;
    }
  }
}
