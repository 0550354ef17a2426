package org.orthomorph.internal.kernel;

/**
 * Exact tests of up to four moving points, for all times of a step. Each tries {@link Comparisons}
 * first. Only with {@code arithmetic} does it go on to find the times at which the points meet.
 *
 * <p>The tests create objects, so their claims are about the state before the call. They change
 * nothing that existed then.
 */
public final class Meetings {
  private Meetings() {}

  /*@ // If a and c are the lower left ends of the segments ab and cd, then these meet.
  @ public static model boolean overlap(
  @     ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, \bigint p, \bigint q) {
  @   return Comparisons.below(a, d, p, q) && Comparisons.below(c, b, p, q);
  @ }
  @
  @ // Along the axis, cd stays out of the inside of ab, if a and c are their lesser ends.
  @ public static model boolean abut(ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d,
  @     int axis, \bigint p, \bigint q) {
  @   return Validity.at(b, axis, p, q) <= Validity.at(a, axis, p, q)
  @       || Validity.at(d, axis, p, q) <= Validity.at(a, axis, p, q)
  @       || Validity.at(b, axis, p, q) <= Validity.at(c, axis, p, q);
  @ }
  @*/

  /** Tells that u is at most v along the axis whenever ab and cd overlap. */
  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   requires Comparisons.whole(u) && Comparisons.whole(v);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); \old(overlap(a, b, c, d, p, q)
  @       ==> Validity.at(u, axis, p, q) <= Validity.at(v, axis, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean overlapOrders(
      ContactPoint a,
      ContactPoint b,
      ContactPoint c,
      ContactPoint d,
      ContactPoint u,
      ContactPoint v,
      int axis) {
    return Contact.overlapImplies(
        a,
        b,
        c,
        d,
        Comparisons.start(u, axis),
        Comparisons.end(u, axis),
        Comparisons.start(v, axis),
        Comparisons.end(v, axis));
  }

  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(overlap(a, b, c, d, p, q) ==> abut(a, b, c, d, axis, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean abutAlong(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, int axis) {
    return overlapOrders(a, b, c, d, b, a, axis)
        || overlapOrders(a, b, c, d, d, a, axis)
        || overlapOrders(a, b, c, d, b, c, axis);
  }

  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); \old(overlap(a, b, c, d, p, q)
  @       ==> abut(a, b, c, d, Validity.X, p, q) && abut(a, b, c, d, Validity.Y, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean onlyAbut(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return abutAlong(a, b, c, d, Validity.X) && abutAlong(a, b, c, d, Validity.Y);
  }

  /** Tries each choice of the lower left ends. */
  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(!Validity.meetsInside(a, b, c, d, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverInside(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, boolean arithmetic) {
    if (Comparisons.staysOutside(a, b, c, d)) {
      return true;
    }
    return arithmetic
        && Comparisons.keepsItsAxis(a, b)
        && Comparisons.keepsItsAxis(c, d)
        && onlyAbut(a, b, c, d)
        && onlyAbut(b, a, c, d)
        && onlyAbut(a, b, d, c)
        && onlyAbut(b, a, d, c);
  }

  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q); \old(!overlap(a, b, c, d, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverOverlap(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return Contact.neverOverlap(a, b, c, d);
  }

  /** Tries each end of ab as the lower left one, unless the other is that throughout. */
  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(!overlap(a, b, c, d, p, q) && !overlap(b, a, c, d, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverOverlapEitherWay(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    if (Comparisons.staysInBox(a, a, b)) {
      return neverOverlap(a, b, c, d);
    }
    return (Comparisons.staysInBox(b, b, a) || neverOverlap(a, b, c, d))
        && neverOverlap(b, a, c, d);
  }

  /** Tells that ab and cd never have a point in common. It takes arithmetic. */
  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c) && Comparisons.whole(d);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(!Validity.samePlace(a, c, p, q)
  @           && !Validity.meetsInside(a, b, c, d, p, q) && !Validity.meetsInside(c, d, a, b, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverTouch(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    if (!Comparisons.keepsItsAxis(a, b) || !Comparisons.keepsItsAxis(c, d)) {
      return false;
    }
    if (Comparisons.staysInBox(c, c, d)) {
      return neverOverlapEitherWay(a, b, c, d);
    }
    return (Comparisons.staysInBox(d, d, c) || neverOverlapEitherWay(a, b, c, d))
        && neverOverlapEitherWay(a, b, d, c);
  }

  /** Tells that c is there too whenever a and b are in one place. */
  /*@ normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(Validity.samePlace(a, b, p, q) ==> Validity.samePlace(a, c, p, q)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean meetOnlyWith(
      ContactPoint a, ContactPoint b, ContactPoint c, boolean arithmetic) {
    if (Comparisons.alwaysMeetsOnlyWith(a, b, c)) {
      return true;
    }
    return arithmetic
        && overlapOrders(a, a, b, b, a, c, Validity.X)
        && overlapOrders(a, a, b, b, c, a, Validity.X)
        && overlapOrders(a, a, b, b, a, c, Validity.Y)
        && overlapOrders(a, a, b, b, c, a, Validity.Y);
  }

  /** Tells that a, b and c are never all in one place. */
  /*@ public normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       \old(!(Validity.samePlace(a, b, p, q) && Validity.samePlace(a, c, p, q))));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean neverAllMeet(
      ContactPoint a, ContactPoint b, ContactPoint c, boolean arithmetic) {
    return Comparisons.stayApart(a, b, c) || arithmetic && Contact.neverCoincide(a, b, c);
  }
}
