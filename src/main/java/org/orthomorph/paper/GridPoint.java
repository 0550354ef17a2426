package org.orthomorph.paper;

/**
 * A point with integer coordinates. Planarity depends only on the order of coordinates, so the
 * algorithm works with their ranks.
 */
public /*@ pure @*/ record GridPoint(int x, int y) {
  /** Returns the point that has one coordinate along an axis, and the other across it. */
  /*@ ensures \result.on(axis) == along && \result.on(axis.other()) == across; @*/
  public static GridPoint of(Axis axis, int along, int across) {
    return axis == Axis.HORIZONTAL ? new GridPoint(along, across) : new GridPoint(across, along);
  }

  /** Returns x for the horizontal axis, and y for the vertical one. */
  public int on(Axis axis) {
    return axis == Axis.HORIZONTAL ? x : y;
  }

  /** Returns a coordinate that grows in the given direction. */
  public int towards(Direction direction) {
    return direction.sign() * on(direction.axis());
  }

  /** Returns the point at a distance in a direction. */
  public GridPoint moved(Direction direction, int distance) {
    Axis axis = direction.axis();
    return of(axis, on(axis) + direction.sign() * distance, on(axis.other()));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
