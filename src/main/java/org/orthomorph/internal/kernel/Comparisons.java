package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * What follows for a whole step from the order of coordinates at its two ends. A claim may be for
 * one <i>phase</i> of the step: its start, its end, the times strictly between, or all of it.
 */
public final class Comparisons {
  static final int START = 0;
  static final int BETWEEN = 1;
  static final int END = 2;
  static final int ALWAYS = 3;

  private Comparisons() {}

  /*@ public static model boolean during(int phase, \bigint p, \bigint q) {
  @   return Validity.isTime(p, q) && (phase == START ==> p == 0) && (phase == END ==> p == q)
  @       && (phase == BETWEEN ==> 0 < p && p < q);
  @ }
  @
  @ // The point a is nowhere above or right of b.
  @ public static model boolean below(ContactPoint a, ContactPoint b, \bigint p, \bigint q) {
  @   return Validity.at(a, Validity.X, p, q) <= Validity.at(b, Validity.X, p, q)
  @       && Validity.at(a, Validity.Y, p, q) <= Validity.at(b, Validity.Y, p, q);
  @ }
  @
  @ // Along the axis, a and b are both less than low or both greater than high.
  @ public static model boolean beside(ContactPoint a, ContactPoint b,
  @     ContactPoint low, ContactPoint high, int axis, \bigint p, \bigint q) {
  @   return Validity.at(a, axis, p, q) < Validity.at(low, axis, p, q)
  @           && Validity.at(b, axis, p, q) < Validity.at(low, axis, p, q)
  @       || Validity.at(high, axis, p, q) < Validity.at(a, axis, p, q)
  @           && Validity.at(high, axis, p, q) < Validity.at(b, axis, p, q);
  @ }
  @
  @ // The segment ab has length zero between two points, or it misses the box from low to high.
  @ public static model boolean clear(ContactPoint a, ContactPoint b,
  @     ContactPoint low, ContactPoint high, \bigint p, \bigint q) {
  @   return a != b && Validity.samePlace(a, b, p, q)
  @       || beside(a, b, low, high, Validity.X, p, q) || beside(a, b, low, high, Validity.Y, p, q);
  @ }
  @*/

  /*@ normal_behavior
  @   requires \invariant_for(a);
  @   ensures \result == (axis == Validity.X ? a.x0 : a.y0);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ BigInteger start(ContactPoint a, int axis) {
    return axis == Validity.X ? a.x0 : a.y0;
  }

  /*@ normal_behavior
  @   requires \invariant_for(a);
  @   ensures \result == (axis == Validity.X ? a.x1 : a.y1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ BigInteger end(ContactPoint a, int axis) {
    return axis == Validity.X ? a.x1 : a.y1;
  }

  /** Tells that a, moving from a0 to a1, is at most b during the phase. */
  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       (q - p) * a0.value + p * a1.value <= (q - p) * b0.value + p * b1.value);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean staysAtMost(
      BigInteger a0, BigInteger a1, BigInteger b0, BigInteger b1, int phase) {
    return (phase == END || a0.compareTo(b0) <= 0) && (phase == START || a1.compareTo(b1) <= 0);
  }

  /** Between the ends, a tie at one of them does no harm. */
  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       (q - p) * a0.value + p * a1.value < (q - p) * b0.value + p * b1.value);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean staysLess(
      BigInteger a0, BigInteger a1, BigInteger b0, BigInteger b1, int phase) {
    if (phase == START) {
      return a0.compareTo(b0) < 0;
    }
    if (phase == END) {
      return a1.compareTo(b1) < 0;
    }
    int first = a0.compareTo(b0);
    return phase == BETWEEN && first <= 0 && a1.compareTo(b1) <= (first < 0 ? 0 : -1);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) <= Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean atMost(ContactPoint a, ContactPoint b, int axis, int phase) {
    return staysAtMost(start(a, axis), end(a, axis), start(b, axis), end(b, axis), phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) < Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean less(ContactPoint a, ContactPoint b, int axis, int phase) {
    return staysLess(start(a, axis), end(a, axis), start(b, axis), end(b, axis), phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) == Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean equal(ContactPoint a, ContactPoint b, int axis, int phase) {
    return atMost(a, b, axis, phase) && atMost(b, a, axis, phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q); Validity.samePlace(a, b, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean together(ContactPoint a, ContactPoint b, int phase) {
    return equal(a, b, Validity.X, phase) && equal(a, b, Validity.Y, phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); Validity.orthogonal(a, b, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean keepsItsAxis(ContactPoint a, ContactPoint b) {
    return equal(a, b, Validity.X, ALWAYS) || equal(a, b, Validity.Y, ALWAYS);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(low) && \invariant_for(high);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       below(low, a, p, q) && below(a, high, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean staysInBox(ContactPoint a, ContactPoint low, ContactPoint high) {
    return atMost(low, a, Validity.X, ALWAYS)
        && atMost(low, a, Validity.Y, ALWAYS)
        && atMost(a, high, Validity.X, ALWAYS)
        && atMost(a, high, Validity.Y, ALWAYS);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(low) && \invariant_for(high);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q); beside(a, b, low, high, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isBeside(
      ContactPoint a, ContactPoint b, ContactPoint low, ContactPoint high, int axis, int phase) {
    return less(a, low, axis, phase) && less(b, low, axis, phase)
        || less(high, a, axis, phase) && less(high, b, axis, phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(low) && \invariant_for(high);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q); clear(a, b, low, high, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isClear(
      ContactPoint a, ContactPoint b, ContactPoint low, ContactPoint high, int phase) {
    return isBeside(a, b, low, high, Validity.X, phase)
        || isBeside(a, b, low, high, Validity.Y, phase)
        || a != b && together(a, b, phase);
  }

  /** Tells that the segment ab stays clear of a box, which may be on another side in each phase. */
  /*@ public normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(low) && \invariant_for(high);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); clear(a, b, low, high, p, q));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean staysClear(
      ContactPoint a, ContactPoint b, ContactPoint low, ContactPoint high) {
    return isClear(a, b, low, high, BETWEEN)
        && isClear(a, b, low, high, START)
        && isClear(a, b, low, high, END);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.samePlace(a, b, p, q) ==> Validity.samePlace(a, c, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean meetsOnlyWith(
      ContactPoint a, ContactPoint b, ContactPoint c, int phase) {
    return isClear(a, a, b, b, phase) || together(a, c, phase);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       Validity.at(a, axis, p, q) <= Validity.at(c, axis, p, q)
  @           && Validity.at(a, axis, p, q) <= Validity.at(d, axis, p, q)
  @           && Validity.at(b, axis, p, q) <= Validity.at(c, axis, p, q)
  @           && Validity.at(b, axis, p, q) <= Validity.at(d, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean precedes(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis) {
    return atMost(a, c, axis, ALWAYS)
        && atMost(a, d, axis, ALWAYS)
        && atMost(b, c, axis, ALWAYS)
        && atMost(b, d, axis, ALWAYS);
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       !Validity.cuts(Validity.at(a, axis, p, q), Validity.at(b, axis, p, q),
  @           Validity.at(c, axis, p, q), Validity.at(d, axis, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean staysUncut(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis) {
    return equal(a, b, axis, ALWAYS) || precedes(a, b, c, d, axis) || precedes(c, d, a, b, axis);
  }
}
