package org.orthomorph.internal.diagram.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.orthomorph.model.Rational;

/** Writes fractions the way that other programs and their users do. */
public final class Decimals {
  private static final int LONGEST_PLAIN = 20;

  private Decimals() {}

  /** Returns twelve significant digits, which is enough to find a place in a file. */
  public static String nearest(Rational value) {
    return text(rounded(value, new MathContext(12)));
  }

  /** Returns two significant digits that do not understate the value. */
  public static String upperBound(Rational value) {
    return text(rounded(value, new MathContext(2, RoundingMode.UP)));
  }

  /** Returns a short decimal if that is exact, else the fraction. */
  public static String exact(Rational value) {
    BigDecimal decimal = rounded(value, MathContext.DECIMAL64);
    return Rational.of(decimal).equals(value) ? text(decimal) : value.toString();
  }

  public static BigDecimal rounded(Rational value, MathContext digits) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), digits);
  }

  public static BigDecimal rounded(Rational value, int places) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), places, RoundingMode.HALF_EVEN);
  }

  private static String text(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.scale()) < LONGEST_PLAIN
        ? stripped.toPlainString()
        : stripped.toString();
  }
}
