package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * The closed interval of times from firstP/firstQ to lastP/lastQ, which is empty if the first is
 * the later. In the contracts a time is p/q with q > 0, and it lies in the interval if {@code
 * firstP q <= p firstQ} and {@code p lastQ <= lastP q}.
 */
public final class ContactTimes {
  public final BigInteger firstP;
  public final BigInteger firstQ;
  public final BigInteger lastP;
  public final BigInteger lastQ;

  /*@ public invariant firstQ.value > 0 && lastQ.value > 0; @*/

  /*@ private normal_behavior
  @   requires q0.value > 0 && q1.value > 0;
  @   ensures firstP == p0 && firstQ == q0 && lastP == p1 && lastQ == q1;
  @   assignable \nothing;
  @*/
  private /*@ pure @*/ ContactTimes(BigInteger p0, BigInteger q0, BigInteger p1, BigInteger q1) {
    firstP = p0;
    firstQ = q0;
    lastP = p1;
    lastQ = q1;
  }

  /** Returns the times in [0, 1] at which a, moving from a0 to a1, is at most b. */
  /*@ normal_behavior
  @   ensures \fresh(\result) && \invariant_for(\result);
  @   ensures (\forall \bigint p, q; q > 0;
  @       \result.firstP.value * q <= p * \result.firstQ.value
  @           && p * \result.lastQ.value <= \result.lastP.value * q
  @       <==> 0 <= p && p <= q
  @           && (q - p) * a0.value + p * a1.value <= (q - p) * b0.value + p * b1.value);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ ContactTimes whileAtMost(
      BigInteger a0, BigInteger a1, BigInteger b0, BigInteger b1) {
    return whileNotNegative(b0.subtract(a0), b1.subtract(a1));
  }

  /*@ normal_behavior
  @   ensures \fresh(\result) && \invariant_for(\result);
  @   ensures (\forall \bigint p, q; q > 0;
  @       \result.firstP.value * q <= p * \result.firstQ.value
  @           && p * \result.lastQ.value <= \result.lastP.value * q
  @       <==> 0 <= p && p <= q && (q - p) * gap0.value + p * gap1.value >= 0);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ ContactTimes whileNotNegative(BigInteger gap0, BigInteger gap1) {
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger one = BigInteger.valueOf(1);
    if (gap0.signum() >= 0) {
      return gap1.signum() >= 0
          ? new ContactTimes(zero, one, one, one)
          : new ContactTimes(zero, one, gap0, gap0.subtract(gap1));
    }
    return gap1.signum() >= 0
        ? new ContactTimes(gap0.negate(), gap1.subtract(gap0), one, one)
        : new ContactTimes(one, one, zero, one);
  }

  /** Returns the times that lie in both intervals. */
  /*@ normal_behavior
  @   requires \invariant_for(other);
  @   ensures \fresh(\result) && \invariant_for(\result);
  @   ensures (\forall \bigint p, q; q > 0;
  @       \result.firstP.value * q <= p * \result.firstQ.value
  @       <==> firstP.value * q <= p * firstQ.value
  @           && other.firstP.value * q <= p * other.firstQ.value);
  @   ensures (\forall \bigint p, q; q > 0;
  @       p * \result.lastQ.value <= \result.lastP.value * q
  @       <==> p * lastQ.value <= lastP.value * q
  @           && p * other.lastQ.value <= other.lastP.value * q);
  @   assignable \nothing;
  @*/
  /*@ pure @*/ ContactTimes and(ContactTimes other) {
    ContactTimes later = atMost(firstP, firstQ, other.firstP, other.firstQ) ? other : this;
    ContactTimes sooner = atMost(lastP, lastQ, other.lastP, other.lastQ) ? this : other;
    return new ContactTimes(later.firstP, later.firstQ, sooner.lastP, sooner.lastQ);
  }

  /** Tells whether the interval holds no time. If it holds any, it holds its first. */
  /*@ public normal_behavior
  @   ensures (\forall \bigint p, q; \result && q > 0;
  @       !(firstP.value * q <= p * firstQ.value && p * lastQ.value <= lastP.value * q));
  @   ensures !\result ==> firstP.value * lastQ.value <= lastP.value * firstQ.value;
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ boolean isEmpty() {
    return !atMost(firstP, firstQ, lastP, lastQ);
  }

  /** Tells that each time of this interval lies in the other. */
  /*@ normal_behavior
  @   requires \invariant_for(other);
  @   ensures (\forall \bigint p, q; \result && q > 0
  @       && firstP.value * q <= p * firstQ.value && p * lastQ.value <= lastP.value * q;
  @       other.firstP.value * q <= p * other.firstQ.value);
  @   ensures (\forall \bigint p, q; \result && q > 0
  @       && firstP.value * q <= p * firstQ.value && p * lastQ.value <= lastP.value * q;
  @       p * other.lastQ.value <= other.lastP.value * q);
  @   assignable \nothing;
  @*/
  /*@ pure @*/ boolean isWithin(ContactTimes other) {
    return !atMost(firstP, firstQ, lastP, lastQ)
        || atMost(other.firstP, other.firstQ, firstP, firstQ)
            && atMost(lastP, lastQ, other.lastP, other.lastQ);
  }

  /*@ normal_behavior
  @   ensures \result <==> p.value * s.value <= r.value * q.value;
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean atMost(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).compareTo(r.multiply(q)) <= 0;
  }
}
