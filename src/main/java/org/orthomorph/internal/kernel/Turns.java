package org.orthomorph.internal.kernel;

/** The four directions, numbered counterclockwise with y pointing up, and turns between them. */
public final class Turns {
  public static final int EAST = 0;
  public static final int NORTH = 1;
  public static final int WEST = 2;
  public static final int SOUTH = 3;

  public static final int RIGHT = -1;
  public static final int STRAIGHT = 0;
  public static final int LEFT = 1;
  public static final int BACK = 2;

  private Turns() {}

  /** Returns the direction of a horizontal or vertical segment of positive length. */
  /*@ public normal_behavior
  @   requires (x0 == x1) != (y0 == y1);
  @   ensures \result == EAST <==> x0 < x1;
  @   ensures \result == NORTH <==> y0 < y1;
  @   ensures \result == WEST <==> x0 > x1;
  @   ensures \result == SOUTH <==> y0 > y1;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int direction(int x0, int y0, int x1, int y1) {
    if (y0 == y1) {
      return x0 < x1 ? EAST : WEST;
    }
    return y0 < y1 ? NORTH : SOUTH;
  }

  /** Returns the counterclockwise quarter turns, -1 to 2, that take one direction to another. */
  /*@ public normal_behavior
  @   requires EAST <= from && from <= SOUTH && EAST <= to && to <= SOUTH;
  @   ensures RIGHT <= \result && \result <= BACK;
  @   ensures (from + \result + 4) % 4 == to;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int turn(int from, int to) {
    int counterclockwise = to < from ? to - from + 4 : to - from;
    return counterclockwise == 3 ? RIGHT : counterclockwise;
  }
}
