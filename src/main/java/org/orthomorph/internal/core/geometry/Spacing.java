package org.orthomorph.internal.core.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Rational;

/** Short numbers: multiples of a power of two, which inherit no denominator from the input. */
public final /*@ pure @*/ class Spacing {
  /** The least number of units in a gap, which bounds how much rounding changes it. */
  private static final Rational UNITS_PER_GAP = Rational.of(8);

  private Spacing() {}

  /** Returns nearly evenly spaced values in the open interval. */
  /*@ requires count == 0 || low.compareTo(high) < 0;
  @ ensures \result.size() == count;
  @*/
  public static List<Rational> between(Rational low, Rational high, int count) {
    if (count == 0) {
      return List.of();
    }
    Rational unit = unitFor(high.subtract(low).divide(Rational.of(count + 1L)));
    BigInteger first = floor(low.negate(), unit).negate();
    BigInteger span = floor(high, unit).subtract(first);
    List<Rational> values = new ArrayList<>(count);
    for (long i = 1; i <= count; i++) {
      BigInteger units =
          span.multiply(BigInteger.valueOf(i)).divide(BigInteger.valueOf(count + 1L));
      values.add(Rational.of(first.add(units).multiply(unit.numerator()), unit.denominator()));
    }
    return values;
  }

  /** Returns a short number that is at most a value, and less than an eighth of a gap from it. */
  /*@ requires gap.signum() > 0;
  @ ensures \result.compareTo(value) <= 0 && value.subtract(\result).compareTo(gap) < 0;
  @*/
  public static Rational roundedDown(Rational value, Rational gap) {
    Rational unit = unitFor(gap);
    return Rational.of(floor(value, unit).multiply(unit.numerator()), unit.denominator());
  }

  /** Adds up lengths that are rounded down, since unrelated denominators would make a long sum. */
  public static Rational roundedSum(List<Rational> lengths) {
    return lengths.stream()
        .filter(length -> length.signum() > 0)
        .map(length -> roundedDown(length, length))
        .reduce(Rational.ZERO, Rational::add);
  }

  /** Returns a power of two that is below an eighth of the gap, and more than a quarter of that. */
  private static Rational unitFor(Rational gap) {
    Rational most = gap.divide(UNITS_PER_GAP);
    int exponent = most.numerator().bitLength() - most.denominator().bitLength() - 1;
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
  }

  /** Returns the greatest number of units that is at most a value. */
  private static BigInteger floor(Rational value, Rational unit) {
    BigInteger[] quotient =
        value
            .numerator()
            .multiply(unit.denominator())
            .divideAndRemainder(value.denominator().multiply(unit.numerator()));
    return quotient[1].signum() < 0 ? quotient[0].subtract(BigInteger.ONE) : quotient[0];
  }
}
