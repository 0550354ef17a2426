package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/** The closed interval of times from firstP/firstQ to lastP/lastQ. */
public final class ContactTimes {
  public final BigInteger firstP;
  public final BigInteger firstQ;
  public final BigInteger lastP;
  public final BigInteger lastQ;

  private ContactTimes(BigInteger p0, BigInteger q0, BigInteger p1, BigInteger q1) {
    firstP = p0;
    firstQ = q0;
    lastP = p1;
    lastQ = q1;
  }

  static ContactTimes whileAtMost(BigInteger a0, BigInteger a1, BigInteger b0, BigInteger b1) {
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger one = BigInteger.valueOf(1);
    BigInteger gap0 = b0.subtract(a0);
    BigInteger gap1 = b1.subtract(a1);
    if (gap0.signum() >= 0) {
      return gap1.signum() >= 0
          ? new ContactTimes(zero, one, one, one)
          : new ContactTimes(zero, one, gap0, gap0.subtract(gap1));
    }
    return gap1.signum() >= 0
        ? new ContactTimes(gap0.negate(), gap1.subtract(gap0), one, one)
        : new ContactTimes(one, one, zero, one);
  }

  ContactTimes and(ContactTimes other) {
    ContactTimes later = atMost(firstP, firstQ, other.firstP, other.firstQ) ? other : this;
    ContactTimes sooner = atMost(lastP, lastQ, other.lastP, other.lastQ) ? this : other;
    return new ContactTimes(later.firstP, later.firstQ, sooner.lastP, sooner.lastQ);
  }

  public boolean isEmpty() {
    return !atMost(firstP, firstQ, lastP, lastQ);
  }

  static boolean atMost(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).compareTo(r.multiply(q)) <= 0;
  }
}
