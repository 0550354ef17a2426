package org.orthomorph.internal.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * Reads each number as the IEEE 754 double that is nearest to it, with ties to even. The rounding
 * is done on integers, and its result is an exact number like any other.
 */
public final class Doubles {
  private static final int SIGNIFICAND_BITS = 53;
  private static final int LEAST_EXPONENT = -1074;
  private static final Rational TOO_LARGE = powerOfTwo(1024);

  private Doubles() {}

  /** Rounds both frames. */
  public static Step nearest(Step step) {
    return new Step(nearest(step.from()), nearest(step.to()));
  }

  /** Rounds every coordinate. */
  public static Drawing nearest(Drawing drawing) {
    return drawing.mapPoints(point -> new Point(nearest(point.x()), nearest(point.y())));
  }

  /** Throws {@link InputException} for a number that would round to infinity. */
  public static Rational nearest(Rational number) {
    BigInteger magnitude = number.numerator().abs();
    if (number.isInteger() && magnitude.bitLength() <= SIGNIFICAND_BITS) {
      return number;
    }
    int leadingBit = magnitude.bitLength() - number.denominator().bitLength();
    leadingBit -= number.abs().compareTo(powerOfTwo(leadingBit)) < 0 ? 1 : 0;
    Rational unit = powerOfTwo(Math.max(LEAST_EXPONENT, leadingBit - SIGNIFICAND_BITS + 1));
    Rational units = number.divide(unit);
    BigDecimal whole =
        new BigDecimal(units.numerator())
            .divide(new BigDecimal(units.denominator()), 0, RoundingMode.HALF_EVEN);
    Rational rounded = Rational.of(whole).multiply(unit);
    if (rounded.abs().compareTo(TOO_LARGE) >= 0) {
      throw new InputException(Numbers.quote(number.toString()) + " is too large for a double");
    }
    return rounded;
  }

  private static Rational powerOfTwo(int exponent) {
    return Rational.of(
        BigInteger.ONE.shiftLeft(Math.max(0, exponent)),
        BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }
}
