package org.orthomorph.internal.connect;

import org.orthomorph.internal.kernel.Turns;

/**
 * A point on a grid that is much finer than the ranks of a drawing's coordinates. Obstacles lie on
 * even multiples of {@link #ROW}, and ties run in lanes just above its odd multiples.
 */
record Spot(long x, long y) {
  /** More than the number of lanes in any row, and of risers in any room. */
  static final long ROW = 1L << 26;

  /** The distance between neighbouring ranks. Times a rank, it stays below 2^62. */
  static final long RANK = 32 * ROW;

  Spot moved(int direction, long distance) {
    return switch (direction) {
      case Turns.EAST -> new Spot(x + distance, y);
      case Turns.NORTH -> new Spot(x, y + distance);
      case Turns.WEST -> new Spot(x - distance, y);
      default -> new Spot(x, y - distance);
    };
  }

  /** Turns counterclockwise about the origin. */
  Spot turned(int quarters) {
    return switch (Math.floorMod(quarters, 4)) {
      case 0 -> this;
      case 1 -> new Spot(-y, x);
      case 2 -> new Spot(-x, -y);
      default -> new Spot(y, -x);
    };
  }

  int directionTo(Spot other) {
    return Turns.direction(0, 0, Long.compare(other.x, x), Long.compare(other.y, y));
  }

  /** Returns the coordinate of a lane or a riser, counted from a multiple of {@link #ROW}. */
  static long lane(long base, int number) {
    if (number >= ROW) {
      throw new IllegalStateException("the ties need more than " + ROW + " lanes");
    }
    return base + number;
  }
}
