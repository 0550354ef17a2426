package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * The arithmetic behind {@code Rational}. The contracts state p/q = r/s as p s = r q over the
 * unbounded integers, and lowest terms by Bezout's identity.
 */
public final class Fraction {
  public final BigInteger numerator;
  public final BigInteger denominator;

  /*@ public invariant denominator.value > 0; @*/

  /*@ private normal_behavior
  @   requires q.value > 0;
  @   ensures numerator == p && denominator == q;
  @   assignable \nothing;
  @*/
  private /*@ pure @*/ Fraction(BigInteger p, BigInteger q) {
    numerator = p;
    denominator = q;
  }

  /** Returns the given integer. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value == p.value && \result.denominator.value == 1;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ Fraction whole(BigInteger p) {
    return new Fraction(p, BigInteger.valueOf(1));
  }

  /** Returns p/q in lowest terms. */
  /*@ public normal_behavior
  @   requires q.value != 0;
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * q.value == p.value * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ Fraction quotient(BigInteger p, BigInteger q) {
    return q.signum() > 0 ? reduced(p, q) : reduced(p.negate(), q.negate());
  }

  /*@ normal_behavior
  @   requires q.value > 0;
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * q.value == p.value * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ Fraction reduced(BigInteger p, BigInteger q) {
    if (q.compareTo(BigInteger.valueOf(1)) == 0) {
      return whole(p);
    }
    BigInteger divisor = p.gcd(q);
    return new Fraction(p.divide(divisor), q.divide(divisor));
  }

  /** Returns the sum in lowest terms. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * (denominator.value * other.denominator.value)
  @       == (numerator.value * other.denominator.value + other.numerator.value * denominator.value)
  @           * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ Fraction plus(Fraction other) {
    if (denominator.compareTo(other.denominator) == 0) {
      return reduced(numerator.add(other.numerator), denominator);
    }
    return reduced(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference in lowest terms. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * (denominator.value * other.denominator.value)
  @       == (numerator.value * other.denominator.value - other.numerator.value * denominator.value)
  @           * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ Fraction minus(Fraction other) {
    return plus(other.negated());
  }

  /** Returns the product in lowest terms. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * (denominator.value * other.denominator.value)
  @       == (numerator.value * other.numerator.value) * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ Fraction times(Fraction other) {
    return reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the quotient in lowest terms. */
  /*@ public normal_behavior
  @   requires \invariant_for(other) && other.numerator.value != 0;
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value * (denominator.value * other.numerator.value)
  @       == (numerator.value * other.denominator.value) * \result.denominator.value;
  @   ensures \result.denominator.value == 1 || (\exists \bigint x, y;
  @       x * \result.numerator.value + y * \result.denominator.value == 1);
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ Fraction over(Fraction other) {
    return quotient(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns the number of the opposite sign, with the same denominator. */
  /*@ public normal_behavior
  @   ensures \invariant_for(\result);
  @   ensures \result.numerator.value == -numerator.value;
  @   ensures \result.denominator.value == denominator.value;
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  /** Returns -1, 0 or 1 as this number is less than, equal to or greater than the other. */
  /*@ public normal_behavior
  @   requires \invariant_for(other);
  @   ensures -1 <= \result && \result <= 1;
  @   ensures \result < 0 <==>
  @       numerator.value * other.denominator.value < other.numerator.value * denominator.value;
  @   ensures \result > 0 <==>
  @       numerator.value * other.denominator.value > other.numerator.value * denominator.value;
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ int compare(Fraction other) {
    if (denominator.compareTo(other.denominator) == 0) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
