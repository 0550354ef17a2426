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

  /*@ // Every point has its four coordinates. The checkers test that, so as to require nothing.
  @ public static model boolean whole(nullable ContactPoint a) {
  @   return a != null && a.x0 != null && a.y0 != null && a.x1 != null && a.y1 != null;
  @ }
  @
  @ public static model boolean during(int phase, \bigint p, \bigint q) {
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
  @   ensures \result ==> whole(a);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isWhole(/*@ nullable @*/ ContactPoint a) {
    return a != null && a.x0 != null && a.y0 != null && a.x1 != null && a.y1 != null;
  }

  /*@ normal_behavior
  @   requires whole(a);
  @   ensures \result == (axis == Validity.X ? a.x0 : a.y0);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ BigInteger start(ContactPoint a, int axis) {
    return axis == Validity.X ? a.x0 : a.y0;
  }

  /*@ normal_behavior
  @   requires whole(a);
  @   ensures \result == (axis == Validity.X ? a.x1 : a.y1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ BigInteger end(ContactPoint a, int axis) {
    return axis == Validity.X ? a.x1 : a.y1;
  }

  /** Compares two numbers, and with them their multiples by the weights p and q - p. */
  /*@ normal_behavior
  @   ensures (\forall \bigint p, q; \result <= 0 && p >= 0; p * a.value <= p * b.value);
  @   ensures (\forall \bigint p, q; \result < 0 && p > 0; p * a.value < p * b.value);
  @   ensures (\forall \bigint p, q; \result <= 0 && q >= p; (q - p) * a.value <= (q - p) * b.value);
  @   ensures (\forall \bigint p, q; \result < 0 && q > p; (q - p) * a.value < (q - p) * b.value);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int compare(BigInteger a, BigInteger b) {
    return a == b ? 0 : a.compareTo(b);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) <= Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean atMost(ContactPoint a, ContactPoint b, int axis, int phase) {
    return (phase == END || compare(start(a, axis), start(b, axis)) <= 0)
        && (phase == START || compare(end(a, axis), end(b, axis)) <= 0);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) < Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean less(ContactPoint a, ContactPoint b, int axis, int phase) {
    if (phase == END) {
      return compare(end(a, axis), end(b, axis)) < 0;
    }
    int first = compare(start(a, axis), start(b, axis));
    if (phase != BETWEEN) {
      return first < 0 && (phase == START || compare(end(a, axis), end(b, axis)) < 0);
    }
    // Between the ends, a tie at one of them does no harm.
    return first <= 0 && compare(end(a, axis), end(b, axis)) <= (first < 0 ? 0 : -1);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) == Validity.at(b, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean equal(ContactPoint a, ContactPoint b, int axis, int phase) {
    return atMost(a, b, axis, phase) && atMost(b, a, axis, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q); Validity.samePlace(a, b, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean together(ContactPoint a, ContactPoint b, int phase) {
    return equal(a, b, Validity.X, phase) && equal(a, b, Validity.Y, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); Validity.orthogonal(a, b, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean keepsItsAxis(ContactPoint a, ContactPoint b) {
    return equal(a, b, Validity.X, ALWAYS) || equal(a, b, Validity.Y, ALWAYS);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(low) && whole(high);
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
  @   requires whole(a) && whole(b) && whole(low) && whole(high);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q); beside(a, b, low, high, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isBeside(
      ContactPoint a, ContactPoint b, ContactPoint low, ContactPoint high, int axis, int phase) {
    return less(a, low, axis, phase) && less(b, low, axis, phase)
        || less(high, a, axis, phase) && less(high, b, axis, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(low) && whole(high);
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
  @   requires whole(a) && whole(b) && whole(low) && whole(high);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); clear(a, b, low, high, p, q));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean staysClear(
      ContactPoint a, ContactPoint b, ContactPoint low, ContactPoint high) {
    return isClear(a, b, low, high, ALWAYS)
        || isClear(a, b, low, high, BETWEEN)
            && isClear(a, b, low, high, START)
            && isClear(a, b, low, high, END);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.samePlace(a, b, p, q) ==> Validity.samePlace(a, c, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean meetsOnlyWith(
      ContactPoint a, ContactPoint b, ContactPoint c, int phase) {
    return isClear(a, a, b, b, phase) || together(a, c, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       Validity.samePlace(a, b, p, q) ==> Validity.samePlace(a, c, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean alwaysMeetsOnlyWith(ContactPoint a, ContactPoint b, ContactPoint c) {
    return meetsOnlyWith(a, b, c, BETWEEN)
        && meetsOnlyWith(a, b, c, START)
        && meetsOnlyWith(a, b, c, END);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       !(Validity.samePlace(a, b, p, q) && Validity.samePlace(a, c, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areApart(ContactPoint a, ContactPoint b, ContactPoint c, int phase) {
    return isClear(a, a, b, b, phase) || isClear(a, a, c, c, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       !(Validity.samePlace(a, b, p, q) && Validity.samePlace(a, c, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean stayApart(ContactPoint a, ContactPoint b, ContactPoint c) {
    return areApart(a, b, c, BETWEEN) && areApart(a, b, c, START) && areApart(a, b, c, END);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c) && whole(d);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) <= Validity.at(c, axis, p, q)
  @           && Validity.at(a, axis, p, q) <= Validity.at(d, axis, p, q)
  @           && Validity.at(b, axis, p, q) <= Validity.at(c, axis, p, q)
  @           && Validity.at(b, axis, p, q) <= Validity.at(d, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean precedes(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis, int phase) {
    return atMost(a, c, axis, phase)
        && atMost(a, d, axis, phase)
        && atMost(b, c, axis, phase)
        && atMost(b, d, axis, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c) && whole(d);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       Validity.at(a, axis, p, q) < Validity.at(c, axis, p, q)
  @           && Validity.at(a, axis, p, q) < Validity.at(d, axis, p, q)
  @           && Validity.at(b, axis, p, q) < Validity.at(c, axis, p, q)
  @           && Validity.at(b, axis, p, q) < Validity.at(d, axis, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean strictlyPrecedes(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis, int phase) {
    return less(a, c, axis, phase)
        && less(a, d, axis, phase)
        && less(b, c, axis, phase)
        && less(b, d, axis, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c) && whole(d);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       !Validity.cuts(Validity.at(a, axis, p, q), Validity.at(b, axis, p, q),
  @           Validity.at(c, axis, p, q), Validity.at(d, axis, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isUncut(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis, int phase) {
    return equal(a, b, axis, phase)
        || precedes(a, b, c, d, axis, phase)
        || precedes(c, d, a, b, axis, phase);
  }

  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c) && whole(d);
  @   ensures (\forall \bigint p, q; \result && during(phase, p, q);
  @       !Validity.meetsInside(a, b, c, d, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isOutside(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int phase) {
    return isUncut(a, b, c, d, Validity.X, phase) && isUncut(a, b, c, d, Validity.Y, phase)
        || strictlyPrecedes(a, b, c, d, Validity.X, phase)
        || strictlyPrecedes(c, d, a, b, Validity.X, phase)
        || strictlyPrecedes(a, b, c, d, Validity.Y, phase)
        || strictlyPrecedes(c, d, a, b, Validity.Y, phase);
  }

  /** Tells that cd stays out of the inside of ab. */
  /*@ normal_behavior
  @   requires whole(a) && whole(b) && whole(c) && whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       !Validity.meetsInside(a, b, c, d, p, q));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean staysOutside(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return isOutside(a, b, c, d, ALWAYS)
        || isOutside(a, b, c, d, BETWEEN)
            && isOutside(a, b, c, d, START)
            && isOutside(a, b, c, d, END);
  }
}
