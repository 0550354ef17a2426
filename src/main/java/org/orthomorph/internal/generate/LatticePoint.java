package org.orthomorph.internal.generate;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;

/** A point of the integer grid. Sizes are limited, so coordinates stay far below overflow. */
record LatticePoint(long x, long y) {
  static final LatticePoint ORIGIN = new LatticePoint(0, 0);

  LatticePoint plus(long dx, long dy) {
    return new LatticePoint(x + dx, y + dy);
  }

  LatticePoint scaled(long factor) {
    return new LatticePoint(x * factor, y * factor);
  }

  LatticePoint moved(Direction direction, long distance) {
    LatticePoint shift = new LatticePoint(distance, 0).turned(Direction.EAST.angleTo(direction));
    return plus(shift.x, shift.y);
  }

  /** Turns counterclockwise about the origin. */
  LatticePoint turned(int quarters) {
    return switch (Math.floorMod(quarters, 4)) {
      case 0 -> this;
      case 1 -> new LatticePoint(-y, x);
      case 2 -> new LatticePoint(-x, -y);
      default -> new LatticePoint(y, -x);
    };
  }

  LatticePoint mirrored() {
    return new LatticePoint(x, -y);
  }

  Direction directionTo(LatticePoint other) {
    GridPoint signs = new GridPoint(Long.compare(other.x, x), Long.compare(other.y, y));
    return Direction.between(new GridPoint(0, 0), signs);
  }

  @Override
  public int hashCode() {
    // A record's own hash sends the cells of a grid to few buckets.
    return Long.hashCode(x * 1_000_003 + y);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LatticePoint that && x == that.x && y == that.y;
  }
}
