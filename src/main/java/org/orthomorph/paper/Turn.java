package org.orthomorph.paper;

import java.util.List;
import java.util.Locale;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;

/** The orientation of a bend: the paper's b, which is 1 to the left and -1 to the right. */
public /*@ pure @*/ enum Turn {
  RIGHT(Turns.RIGHT),
  STRAIGHT(Turns.STRAIGHT),
  LEFT(Turns.LEFT),
  BACK(Turns.BACK);

  private final int quarters;

  Turn(int quarters) {
    this.quarters = quarters;
  }

  /** Returns the turn by so many quarters to the left. */
  /*@ requires -1 <= quarters && quarters <= 2;
  @ ensures \result.quarters() == quarters;
  @*/
  public static Turn of(int quarters) {
    return switch (quarters) {
      case Turns.RIGHT -> RIGHT;
      case Turns.STRAIGHT -> STRAIGHT;
      case Turns.LEFT -> LEFT;
      default -> BACK;
    };
  }

  /** Returns for each of a path's directions the left turns less the right turns before it. */
  /*@ requires !directions.isEmpty();
  @ ensures \result.length == directions.size() && \result[0] == 0;
  @*/
  public static int[] sumsAlong(List<Direction> directions) {
    int[] turns = new int[directions.size() - 1];
    for (int bend = 0; bend < turns.length; bend++) {
      turns[bend] = directions.get(bend).turnTo(directions.get(bend + 1)).quarters();
    }
    return Spiralities.prefixSums(turns);
  }

  /** Returns the quarters by which this turns to the left. */
  public int quarters() {
    return quarters;
  }

  /** Returns this turn as it is seen when the path is travelled the other way. */
  public Turn reversed() {
    return this == BACK ? BACK : of(-quarters);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
