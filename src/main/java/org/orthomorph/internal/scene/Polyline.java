package org.orthomorph.internal.scene;

import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;

/** An immutable polyline on the integer grid. Segment i joins points i and i + 1. */
public final class Polyline {
  private final int[] xs;
  private final int[] ys;

  /** Takes the arrays as its own: the caller must not change them afterwards. */
  public Polyline(int[] xs, int[] ys) {
    if (xs.length != ys.length || xs.length < 2) {
      throw new IllegalArgumentException("a polyline needs two or more whole points");
    }
    this.xs = xs;
    this.ys = ys;
  }

  /** Returns the polyline through x, y, x, y and so on. */
  public static Polyline of(int... coordinates) {
    IntList xs = new IntList();
    IntList ys = new IntList();
    for (int i = 0; i + 1 < coordinates.length; i += 2) {
      xs.add(coordinates[i]);
      ys.add(coordinates[i + 1]);
    }
    return new Polyline(xs.toArray(), ys.toArray());
  }

  /** Returns the number of points, both ends included. */
  public int size() {
    return xs.length;
  }

  /** Returns the number of segments. */
  public int segments() {
    return xs.length - 1;
  }

  /** Returns a point's x. */
  public int x(int point) {
    return xs[point];
  }

  /** Returns a point's y. */
  public int y(int point) {
    return ys[point];
  }

  /** Returns a point's x for the horizontal axis, and its y for the vertical one. */
  public int coordinate(Axis axis, int point) {
    return axis == Axis.HORIZONTAL ? xs[point] : ys[point];
  }

  /** Tells whether a segment has positive length and lies along the axis. */
  public boolean runsAlong(Axis axis, int segment) {
    boolean sameX = x(segment) == x(segment + 1);
    boolean sameY = y(segment) == y(segment + 1);
    return axis == Axis.VERTICAL ? sameX && !sameY : sameY && !sameX;
  }

  /**
   * Returns the left turns less the right turns before each segment: for a wire, its links' levels.
   * They mean nothing unless the polyline is orthogonal and simplified.
   */
  public int[] levels() {
    int[] turns = new int[segments() - 1];
    int heading = direction(0);
    for (int bend = 0; bend < turns.length; bend++) {
      int next = direction(bend + 1);
      turns[bend] = Turns.turn(heading, next);
      heading = next;
    }
    return Spiralities.prefixSums(turns);
  }

  private int direction(int segment) {
    return Turns.direction(x(segment), y(segment), x(segment + 1), y(segment + 1));
  }

  /** Returns the same curve without repeated points and without points where it runs straight. */
  public Polyline simplified() {
    int[] keptX = new int[xs.length];
    int[] keptY = new int[xs.length];
    int kept = 0;
    for (int i = 0; i < xs.length; i++) {
      if (kept >= 2
          && isBetween(keptX[kept - 2], keptX[kept - 1], xs[i])
          && isBetween(keptY[kept - 2], keptY[kept - 1], ys[i])
          && (keptX[kept - 2] == xs[i] || keptY[kept - 2] == ys[i])) {
        kept--;
      }
      if (kept == 0 || keptX[kept - 1] != xs[i] || keptY[kept - 1] != ys[i]) {
        keptX[kept] = xs[i];
        keptY[kept++] = ys[i];
      }
    }
    return kept == xs.length
        ? this
        : new Polyline(Arrays.copyOf(keptX, kept), Arrays.copyOf(keptY, kept));
  }

  private static boolean isBetween(int first, int middle, int last) {
    return Math.min(first, last) <= middle && middle <= Math.max(first, last);
  }

  /** Turns by a quarter to the left, within a grid whose largest y is given. */
  Polyline turnedLeft(int largestY) {
    return new Polyline(reflected(ys, largestY), xs);
  }

  /** Turns by a quarter to the right, within a grid whose largest x is given. */
  Polyline turnedRight(int largestX) {
    return new Polyline(ys, reflected(xs, largestX));
  }

  private static int[] reflected(int[] values, int largest) {
    int[] result = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i] = largest - values[i];
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polyline that
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      text.append('(').append(xs[i]).append(", ").append(ys[i]).append(')');
    }
    return text.toString();
  }
}
