package org.orthomorph.internal.verify;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Gives {@link NodePositions#crossSign} for many pairs of nodes at a bounded cost. Most signs
 * follow from coordinates that are rounded down to 30 bits, since the error of that is known. The
 * others take long multiplications, of which only so many are made.
 */
final class CrossSigns {
  private static final int BITS = 30;

  /** An exact test counts as the square of the bits of the longest coordinate. */
  private static final long EXACT_WORK = 1L << 36;

  private static final int EXACT_TESTS_PER_NODE = 4;

  private final NodePositions before;
  private final NodePositions after;

  /** The rounded coordinates: at [0] those before, and at [1] those after. */
  private final long[][] x;

  private final long[][] y;
  private long exactTestsLeft;

  CrossSigns(NodePositions before, NodePositions after) {
    this.before = before;
    this.after = after;
    List<List<Point>> frames = List.of(before.points(), after.points());
    x = rounded(frames, Point::x);
    y = rounded(frames, Point::y);
    long bits =
        frames.stream()
            .flatMap(List::stream)
            .mapToInt(point -> Math.max(bits(point.x()), bits(point.y())))
            .max()
            .orElse(1);
    exactTestsLeft = EXACT_WORK / bits / bits + (long) EXACT_TESTS_PER_NODE * x[0].length;
  }

  /** Returns the sign, or nothing if it needs an exact test and none is left. */
  OptionalInt of(int u, int v) {
    long ax = x[0][v] - x[0][u];
    long ay = y[0][v] - y[0][u];
    long bx = x[1][v] - x[1][u];
    long by = y[1][v] - y[1][u];
    long cross = ax * by - ay * bx;
    // Each of the four differences is off by less than 1.
    if (Math.abs(cross) >= Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by) + 2) {
      return OptionalInt.of(Long.signum(cross));
    }
    return exactTestsLeft-- > 0
        ? OptionalInt.of(before.crossSign(after, u, v))
        : OptionalInt.empty();
  }

  /** Tells whether every sign that was asked for was given. */
  boolean gaveAll() {
    return exactTestsLeft >= 0;
  }

  /** Moving a frame, or stretching both along one axis, changes no sign. */
  private static long[][] rounded(List<List<Point>> frames, Function<Point, Rational> axis) {
    List<List<Rational>> values = frames.stream().map(f -> f.stream().map(axis).toList()).toList();
    Rational extent = extent(values.get(0)).max(extent(values.get(1)));
    int shift = BITS - 1 - extent.numerator().bitLength() + extent.denominator().bitLength();
    long[][] rounded = new long[values.size()][];
    for (int frame = 0; frame < rounded.length; frame++) {
      List<BigInteger> floors = values.get(frame).stream().map(v -> floor(v, shift)).toList();
      rounded[frame] =
          floors.stream()
              .mapToLong(floor -> floor.subtract(floors.get(0)).intValueExact())
              .toArray();
    }
    return rounded;
  }

  private static Rational extent(List<Rational> values) {
    return values.isEmpty()
        ? Rational.ZERO
        : Collections.max(values).subtract(Collections.min(values));
  }

  /** Returns the value times 2 to the power of the shift, rounded down. */
  private static BigInteger floor(Rational value, int shift) {
    BigInteger numerator = value.numerator().shiftLeft(shift);
    return numerator.subtract(numerator.mod(value.denominator())).divide(value.denominator());
  }

  private static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }
}
