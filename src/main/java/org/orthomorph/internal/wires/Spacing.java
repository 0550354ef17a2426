package org.orthomorph.internal.wires;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.model.Rational;

/**
 * Nearly even spacing with short numbers. The values are multiples of one power of two, so they do
 * not inherit the denominators of the interval's ends.
 */
public final class Spacing {
  /** The least number of units in a gap, which bounds how uneven the gaps can be. */
  private static final long UNITS_PER_GAP = 8;

  private Spacing() {}

  /**
   * Returns increasing values in the closed interval: one in its middle, or more from end to end.
   */
  public static List<Rational> across(Rational low, Rational high, int count) {
    Contract.check(low.compareTo(high) < 0, "an interval to be filled has positive length");
    if (count == 1) {
      return between(low, high, 1);
    }
    Rational unit = powerOfTwoBelow(high.subtract(low).divide(Rational.of(UNITS_PER_GAP * count)));
    BigInteger first = floor(low.negate().divide(unit)).negate();
    BigInteger span = floor(high.divide(unit)).subtract(first);
    List<Rational> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      BigInteger units = span.multiply(BigInteger.valueOf(i)).divide(BigInteger.valueOf(count - 1));
      values.add(Rational.of(first.add(units)).multiply(unit));
    }
    return values;
  }

  /** Returns increasing values in the open interval. */
  public static List<Rational> between(Rational low, Rational high, int count) {
    return across(low, high, count + 2).subList(1, count + 1);
  }

  /** Returns a power of two that is below the value and more than a quarter of it. */
  private static Rational powerOfTwoBelow(Rational value) {
    int exponent = value.numerator().bitLength() - value.denominator().bitLength() - 1;
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
  }

  private static BigInteger floor(Rational value) {
    BigInteger numerator = value.numerator();
    return numerator.subtract(numerator.mod(value.denominator())).divide(value.denominator());
  }
}
