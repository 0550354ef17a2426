package org.orthomorph.paper;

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

  @Override
  default Direction direction() {
    return curve().path().direction(index());
  }

  @Override
  default int start(Axis axis) {
    return curve().path().coordinate(index(), axis);
  }

  @Override
  default int end(Axis axis) {
    return curve().path().coordinate(index() + 1, axis);
  }
}
