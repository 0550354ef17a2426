package org.orthomorph.internal.morph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.model.Rational;

/**
 * Spacing with short numbers. The values are multiples of one power of two, so they do not inherit
 * the denominators of the interval's ends.
 */
public final class Spacing {
  /** The least number of units in a gap, which bounds how uneven the gaps can be. */
  private static final long UNITS_PER_GAP = 8;

  private Spacing() {}

  /**
   * Returns values in the closed interval that are spaced nearly as some marks are.
   *
   * @param marks two or more, increasing from 0; the last stands for the interval's upper end
   */
  public static List<Rational> like(long[] marks, Rational low, Rational high) {
    Contract.check(low.compareTo(high) < 0, "an interval to be filled has positive length");
    if (marks.length < 2) {
      throw Contract.broken("an interval has a mark at each end");
    }
    long whole = marks[marks.length - 1];
    long leastGap = whole;
    for (int i = 1; i < marks.length; i++) {
      leastGap = Math.min(leastGap, marks[i] - marks[i - 1]);
    }
    Rational unit =
        powerOfTwoBelow(high.subtract(low).multiply(Rational.of(leastGap, UNITS_PER_GAP * whole)));
    BigInteger first = floor(low.negate().divide(unit)).negate();
    BigInteger span = floor(high.divide(unit)).subtract(first);
    List<Rational> values = new ArrayList<>(marks.length);
    for (long mark : marks) {
      BigInteger units = span.multiply(BigInteger.valueOf(mark)).divide(BigInteger.valueOf(whole));
      values.add(Rational.of(first.add(units)).multiply(unit));
    }
    return values;
  }

  /** Returns nearly evenly spaced values in the open interval. */
  public static List<Rational> between(Rational low, Rational high, int count) {
    return count == 0
        ? List.of()
        : like(LongStream.range(0, count + 2).toArray(), low, high).subList(1, count + 1);
  }

  /** Returns a power of two that is below the value and more than a quarter of it. */
  private static Rational powerOfTwoBelow(Rational value) {
    int exponent = value.numerator().bitLength() - value.denominator().bitLength() - 1;
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
  }

  /** Rounds down. */
  public static BigInteger floor(Rational value) {
    BigInteger numerator = value.numerator();
    return numerator.subtract(numerator.mod(value.denominator())).divide(value.denominator());
  }
}
