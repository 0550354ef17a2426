package org.orthomorph.paper;

import java.util.List;
import java.util.Locale;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Point;

/** Where a segment heads, with y pointing up. The order is counterclockwise, as in the kernel. */
public /*@ pure @*/ enum Direction {
  EAST,
  NORTH,
  WEST,
  SOUTH;

  private static final List<Direction> COUNTERCLOCKWISE = List.of(values());

  /** Returns the direction of a horizontal or vertical segment of positive length. */
  /*@ requires (from.x() == to.x()) != (from.y() == to.y()); @*/
  public static Direction between(GridPoint from, GridPoint to) {
    return COUNTERCLOCKWISE.get(Turns.direction(from.x(), from.y(), to.x(), to.y()));
  }

  /** Returns the same for a segment in the user's coordinates. */
  /*@ requires from.x().equals(to.x()) != from.y().equals(to.y()); @*/
  public static Direction between(Point from, Point to) {
    return COUNTERCLOCKWISE.get(
        Turns.direction(0, 0, to.x().compareTo(from.x()), to.y().compareTo(from.y())));
  }

  /** Returns the axis along which this direction runs. */
  public Axis axis() {
    return this == EAST || this == WEST ? Axis.HORIZONTAL : Axis.VERTICAL;
  }

  /** Returns 1 if the coordinate grows in this direction, and -1 if it falls. */
  public int sign() {
    return this == EAST || this == NORTH ? 1 : -1;
  }

  /** Returns this direction after so many left turns, or right turns if the number is negative. */
  public Direction turned(int quarters) {
    return COUNTERCLOCKWISE.get(Math.floorMod(ordinal() + quarters, 4));
  }

  /** Returns this direction after a turn. */
  public Direction turned(Turn turn) {
    return turned(turn.quarters());
  }

  /** Returns the reverse of this direction. */
  public Direction opposite() {
    return turned(Turn.BACK);
  }

  /** Returns the turn that leads from this direction to the next. */
  /*@ ensures turned(\result) == next; @*/
  public Turn turnTo(Direction next) {
    return Turn.of(Turns.turn(ordinal(), next.ordinal()));
  }

  /** Returns the counterclockwise angle to another direction, from 0 to 3 quarters. */
  public int angleTo(Direction other) {
    return Math.floorMod(turnTo(other).quarters(), 4);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
