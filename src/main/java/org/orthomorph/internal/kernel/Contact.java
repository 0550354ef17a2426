package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * When two moving horizontal or vertical segments meet. In the contracts a time is p/q, and a
 * coordinate at that time is written times q, as (q - p) x0 + p x1.
 */
public final class Contact {
  private Contact() {}

  /**
   * Apart at both ends implies apart throughout. The arguments are the ranks of two coordinates a
   * and b at times 0 and 1; u and v stand for any coordinates that are ordered as those ranks are.
   * One end may be a tie, so the claim is about the times strictly between, gone/(gone + left).
   */
  /*@ public normal_behavior
  @   ensures \result <==> a0 <= b0 && a1 <= b1 && (a0 < b0 || a1 < b1);
  @   ensures \result ==> (\forall \bigint u0, u1, v0, v1, gone, left;
  @       (a0 <= b0 ==> u0 <= v0) && (a0 < b0 ==> u0 < v0)
  @           && (a1 <= b1 ==> u1 <= v1) && (a1 < b1 ==> u1 < v1) && gone > 0 && left > 0;
  @       left * u0 + gone * u1 < left * v0 + gone * v1);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean staysLess(int a0, int a1, int b0, int b1) {
    return a0 <= b0 && a1 <= b1 && (a0 < b0 || a1 < b1);
  }

  /**
   * Returns four intervals, one for each choice of the segments' lower left ends. A time at which
   * ab and cd are each horizontal or vertical lies in one of them exactly if it is in [0, 1] and
   * the segments then meet. Such a segment is its own bounding box, so two of them meet unless one
   * lies wholly to one side of the other: that is the last four lines of the postcondition.
   */
  /*@ public normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures \result.length == 4;
  @   ensures \invariant_for(\result[0]) && \invariant_for(\result[1])
  @       && \invariant_for(\result[2]) && \invariant_for(\result[3]);
  @   ensures (\forall \bigint p, q, ax, ay, bx, by, cx, cy, dx, dy; q > 0
  @       && ax == (q - p) * a.x0.value + p * a.x1.value
  @       && ay == (q - p) * a.y0.value + p * a.y1.value
  @       && bx == (q - p) * b.x0.value + p * b.x1.value
  @       && by == (q - p) * b.y0.value + p * b.y1.value
  @       && cx == (q - p) * c.x0.value + p * c.x1.value
  @       && cy == (q - p) * c.y0.value + p * c.y1.value
  @       && dx == (q - p) * d.x0.value + p * d.x1.value
  @       && dy == (q - p) * d.y0.value + p * d.y1.value
  @       && (ax == bx || ay == by) && (cx == dx || cy == dy);
  @       \result[0].firstP.value * q <= p * \result[0].firstQ.value
  @           && p * \result[0].lastQ.value <= \result[0].lastP.value * q
  @       || \result[1].firstP.value * q <= p * \result[1].firstQ.value
  @           && p * \result[1].lastQ.value <= \result[1].lastP.value * q
  @       || \result[2].firstP.value * q <= p * \result[2].firstQ.value
  @           && p * \result[2].lastQ.value <= \result[2].lastP.value * q
  @       || \result[3].firstP.value * q <= p * \result[3].firstQ.value
  @           && p * \result[3].lastQ.value <= \result[3].lastP.value * q
  @       <==> 0 <= p && p <= q
  @           && (ax <= cx || ax <= dx || bx <= cx || bx <= dx)
  @           && (cx <= ax || cx <= bx || dx <= ax || dx <= bx)
  @           && (ay <= cy || ay <= dy || by <= cy || by <= dy)
  @           && (cy <= ay || cy <= by || dy <= ay || dy <= by));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ ContactTimes[] times(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return new ContactTimes[] {
      overlap(a, b, c, d), overlap(b, a, c, d), overlap(a, b, d, c), overlap(b, a, d, c)
    };
  }

  /** Returns the times at which a is nowhere above or right of d, and c nowhere of b. */
  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures \fresh(\result) && \invariant_for(\result);
  @   ensures (\forall \bigint p, q; q > 0;
  @       \result.firstP.value * q <= p * \result.firstQ.value
  @           && p * \result.lastQ.value <= \result.lastP.value * q
  @       <==> 0 <= p && p <= q
  @           && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * d.x0.value + p * d.x1.value
  @           && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * d.y0.value + p * d.y1.value
  @           && (q - p) * c.x0.value + p * c.x1.value <= (q - p) * b.x0.value + p * b.x1.value
  @           && (q - p) * c.y0.value + p * c.y1.value <= (q - p) * b.y0.value + p * b.y1.value);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ ContactTimes overlap(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return dominated(a, d).and(dominated(c, b));
  }

  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b);
  @   ensures \fresh(\result) && \invariant_for(\result);
  @   ensures (\forall \bigint p, q; q > 0;
  @       \result.firstP.value * q <= p * \result.firstQ.value
  @           && p * \result.lastQ.value <= \result.lastP.value * q
  @       <==> 0 <= p && p <= q
  @           && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * b.x0.value + p * b.x1.value
  @           && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * b.y0.value + p * b.y1.value);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ ContactTimes dominated(ContactPoint a, ContactPoint b) {
    return ContactTimes.whileAtMost(a.x0, a.x1, b.x0, b.x1)
        .and(ContactTimes.whileAtMost(a.y0, a.y1, b.y0, b.y1));
  }

  /** Tells that u, moving from u0 to u1, is at most v at all times of {@link #overlap}. */
  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures (\forall \bigint p, q; \result && q > 0 && \old(0 <= p && p <= q
  @       && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * d.x0.value + p * d.x1.value
  @       && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * d.y0.value + p * d.y1.value
  @       && (q - p) * c.x0.value + p * c.x1.value <= (q - p) * b.x0.value + p * b.x1.value
  @       && (q - p) * c.y0.value + p * c.y1.value <= (q - p) * b.y0.value + p * b.y1.value);
  @       \old((q - p) * u0.value + p * u1.value <= (q - p) * v0.value + p * v1.value));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean overlapImplies(
      ContactPoint a,
      ContactPoint b,
      ContactPoint c,
      ContactPoint d,
      BigInteger u0,
      BigInteger u1,
      BigInteger v0,
      BigInteger v1) {
    return overlap(a, b, c, d).isWithin(ContactTimes.whileAtMost(u0, u1, v0, v1));
  }

  /** Tells that there is no time of {@link #overlap}. */
  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c) && \invariant_for(d);
  @   ensures (\forall \bigint p, q; \result && q > 0; !\old(0 <= p && p <= q
  @       && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * d.x0.value + p * d.x1.value
  @       && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * d.y0.value + p * d.y1.value
  @       && (q - p) * c.x0.value + p * c.x1.value <= (q - p) * b.x0.value + p * b.x1.value
  @       && (q - p) * c.y0.value + p * c.y1.value <= (q - p) * b.y0.value + p * b.y1.value));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverOverlap(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return overlap(a, b, c, d).isEmpty();
  }

  /** Tells that a is never in one place with both b and c. */
  /*@ normal_behavior
  @   requires \invariant_for(a) && \invariant_for(b) && \invariant_for(c);
  @   ensures (\forall \bigint p, q; \result && q > 0; !\old(0 <= p && p <= q
  @       && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * b.x0.value + p * b.x1.value
  @       && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * b.y0.value + p * b.y1.value
  @       && (q - p) * b.x0.value + p * b.x1.value <= (q - p) * a.x0.value + p * a.x1.value
  @       && (q - p) * b.y0.value + p * b.y1.value <= (q - p) * a.y0.value + p * a.y1.value
  @       && (q - p) * a.x0.value + p * a.x1.value <= (q - p) * c.x0.value + p * c.x1.value
  @       && (q - p) * a.y0.value + p * a.y1.value <= (q - p) * c.y0.value + p * c.y1.value
  @       && (q - p) * c.x0.value + p * c.x1.value <= (q - p) * a.x0.value + p * a.x1.value
  @       && (q - p) * c.y0.value + p * c.y1.value <= (q - p) * a.y0.value + p * a.y1.value));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean neverCoincide(ContactPoint a, ContactPoint b, ContactPoint c) {
    return overlap(a, a, b, b).and(overlap(a, a, c, c)).isEmpty();
  }
}
