package org.orthomorph.internal.generate;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.kernel.Turns;

/** A point of the integer grid. Sizes are limited, so coordinates stay far below overflow. */
record Cell(long x, long y) {
  static final Cell ORIGIN = new Cell(0, 0);

  Cell plus(long dx, long dy) {
    return new Cell(x + dx, y + dy);
  }

  Cell scaled(long factor) {
    return new Cell(x * factor, y * factor);
  }

  /** Moves in a direction of {@link Turns}, taken modulo 4. */
  Cell moved(int direction, long distance) {
    Cell shift = new Cell(distance, 0).turned(direction);
    return plus(shift.x, shift.y);
  }

  /** Turns counterclockwise about the origin. */
  Cell turned(int quarters) {
    return switch (Math.floorMod(quarters, 4)) {
      case 0 -> this;
      case 1 -> new Cell(-y, x);
      case 2 -> new Cell(-x, -y);
      default -> new Cell(y, -x);
    };
  }

  Cell mirrored() {
    return new Cell(x, -y);
  }

  int directionTo(Cell other) {
    return Turns.direction(0, 0, Long.compare(other.x, x), Long.compare(other.y, y));
  }

  @Override
  public int hashCode() {
    // A record's own hash sends the cells of a grid to few buckets.
    return Long.hashCode(x * 1_000_003 + y);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell that && x == that.x && y == that.y;
  }
}
