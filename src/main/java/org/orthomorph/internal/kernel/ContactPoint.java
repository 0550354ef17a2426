package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/** A point that moves at constant speed from (x0, y0) at time 0 to (x1, y1) at time 1. */
public final class ContactPoint {
  public final BigInteger x0;
  public final BigInteger y0;
  public final BigInteger x1;
  public final BigInteger y1;

  /** Takes the coordinates at time 0 and at time 1. */
  /*@ public normal_behavior
  @   ensures x0 == startX && y0 == startY && x1 == endX && y1 == endY;
  @   assignable \nothing;
  @*/
  public /*@ pure @*/ ContactPoint(
      BigInteger startX, BigInteger startY, BigInteger endX, BigInteger endY) {
    x0 = startX;
    y0 = startY;
    x1 = endX;
    y1 = endY;
  }
}
