package org.orthomorph.internal.core.connect;

import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;

/** A point of a connector. */
/*@ pure @*/ record FinePoint(FineCoordinate x, FineCoordinate y) {
  static FinePoint of(GridPoint point) {
    return new FinePoint(FineCoordinate.of(point.x()), FineCoordinate.of(point.y()));
  }

  /** Turns counterclockwise about the origin. */
  FinePoint turned(int quarters) {
    return quarters % 4 == 0 ? this : new FinePoint(y.negated(), x).turned(quarters - 1);
  }

  /*@ requires x().equals(other.x()) != y().equals(other.y()); @*/
  Direction directionTo(FinePoint other) {
    GridPoint signs = new GridPoint(other.x.compareTo(x), other.y.compareTo(y));
    return Direction.between(new GridPoint(0, 0), signs);
  }
}
