package org.orthomorph.internal.wires;

import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.Segment;

/** A segment of an edge, or a link of a wire. */
public sealed /*@ pure @*/ interface Piece extends Segment permits EdgeSegment, Link {
  /** Returns the edge or wire that it is a part of. */
  Curve curve();

  /** Returns its place along that curve, from 0. */
  int index();

  @Override
  default GridPoint from() {
    return curve().path().point(index());
  }

  @Override
  default GridPoint to() {
    return curve().path().point(index() + 1);
  }
}
