package org.orthomorph.internal.core.geometry;

import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;

/** An axis-parallel rectangle of positive area. */
public /*@ pure @*/ record Rectangle(int left, int bottom, int right, int top) {
  /*@ private invariant left < right && bottom < top; @*/

  /** Returns the side by which one leaves the rectangle with a heading. */
  /*@ ensures \result.heading() == heading; @*/
  public Portal exit(Direction heading) {
    return switch (heading) {
      case EAST -> new Portal(new GridPoint(right, bottom), new GridPoint(right, top), heading);
      case NORTH -> new Portal(new GridPoint(left, top), new GridPoint(right, top), heading);
      case WEST -> new Portal(new GridPoint(left, bottom), new GridPoint(left, top), heading);
      case SOUTH -> new Portal(new GridPoint(left, bottom), new GridPoint(right, bottom), heading);
    };
  }

  /** Returns the side by which one enters the rectangle with a heading. */
  /*@ ensures \result.heading() == heading; @*/
  public Portal entry(Direction heading) {
    return exit(heading.opposite()).reversed();
  }
}
