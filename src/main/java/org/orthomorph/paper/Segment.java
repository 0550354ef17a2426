package org.orthomorph.paper;

import java.util.stream.Stream;

/** Whatever is drawn as a closed horizontal or vertical line segment, or as a single point. */
public /*@ pure @*/ interface Segment {
  /** Returns where it starts. */
  GridPoint from();

  /** Returns where it ends. */
  GridPoint to();

  /** Returns the coordinate at which it starts on an axis. */
  default int start(Axis axis) {
    return from().on(axis);
  }

  /** Returns the coordinate at which it ends on an axis. */
  default int end(Axis axis) {
    return to().on(axis);
  }

  /** Tells whether it has length zero. */
  default boolean isPoint() {
    return !runsAlong(Axis.HORIZONTAL) && !runsAlong(Axis.VERTICAL);
  }

  /** Tells whether it has positive length along an axis. */
  default boolean runsAlong(Axis axis) {
    return start(axis) != end(axis);
  }

  /** Returns where it heads, unless it is a point. */
  default Direction direction() {
    return Direction.between(from(), to());
  }

  /** Returns its axis, unless it is a point. */
  default Axis axis() {
    return runsAlong(Axis.HORIZONTAL) ? Axis.HORIZONTAL : Axis.VERTICAL;
  }

  /** Returns its least coordinate on an axis. */
  default int low(Axis axis) {
    return Math.min(start(axis), end(axis));
  }

  /** Returns its greatest coordinate on an axis. */
  default int high(Axis axis) {
    return Math.max(start(axis), end(axis));
  }

  /** Tells whether the two have a point in common. */
  default boolean meets(Segment other) {
    return Stream.of(Axis.values())
        .allMatch(axis -> low(axis) <= other.high(axis) && other.low(axis) <= high(axis));
  }

  /** Tells whether the two are at right angles and have a point in common that ends neither. */
  default boolean crosses(Segment other) {
    return axis() != other.axis()
        && Stream.of(Axis.values())
            .allMatch(axis -> low(axis) < other.high(axis) && other.low(axis) < high(axis));
  }
}
