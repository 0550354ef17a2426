package org.orthomorph.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.kernel.Fraction;

/** An exact fraction in lowest terms, with a positive denominator. */
public final /*@ pure @*/ class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  // Comparison and arithmetic are the kernel's, where they are proved.
  private final Fraction fraction;

  private Rational(Fraction fraction) {
    this.fraction = fraction;
  }

  /** Returns the given integer. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns the given integer. */
  public static Rational of(BigInteger value) {
    return new Rational(Fraction.whole(value));
  }

  /** Returns the quotient, or throws {@link ArithmeticException} for a zero denominator. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the quotient, or throws {@link ArithmeticException} for a zero denominator. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("zero denominator");
    }
    return new Rational(Fraction.quotient(numerator, denominator));
  }

  /** Returns the decimal's exact value. */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return fraction.numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return fraction.denominator;
  }

  /** Returns the sum. */
  public Rational add(Rational other) {
    return new Rational(fraction.plus(other.fraction));
  }

  /** Returns the difference. */
  public Rational subtract(Rational other) {
    return new Rational(fraction.minus(other.fraction));
  }

  /** Returns the product. */
  public Rational multiply(Rational other) {
    return new Rational(fraction.times(other.fraction));
  }

  /** Returns the quotient, or throws {@link ArithmeticException} for a zero divisor. */
  public Rational divide(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("zero denominator");
    }
    return new Rational(fraction.over(other.fraction));
  }

  /** Returns the number of the opposite sign. */
  public Rational negate() {
    return new Rational(fraction.negated());
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the smaller of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the larger of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns -1, 0 or 1 for a negative number, zero or a positive number. */
  public int signum() {
    return numerator().signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return denominator().equals(BigInteger.ONE);
  }

  /** Returns a nearby double. It serves pictures and must not decide anything. */
  public double doubleValue() {
    return new BigDecimal(numerator())
        .divide(new BigDecimal(denominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return fraction.compare(other.fraction);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator().equals(that.numerator())
        && denominator().equals(that.denominator());
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }

  /** Returns {@code p} for an integer and {@code p/q} otherwise. */
  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
