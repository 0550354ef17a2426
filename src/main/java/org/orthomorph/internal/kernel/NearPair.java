package org.orthomorph.internal.kernel;

/** A hint that two segments are to be tested exactly, and why their starts may be in one place. */
public final class NearPair {
  /** The starts are never in one place. */
  public static final int NEVER = -1;

  /** The first segment has length zero whenever they are. */
  public static final int FIRST_VANISHES = -2;

  /** The second segment has length zero whenever they are. */
  public static final int SECOND_VANISHES = -3;

  /** The two segments never touch at all. */
  public static final int APART = -4;

  public final int first;
  public final int second;

  /** One of the four constants, or else the entry of a node that the first start is joined to. */
  public final int reason;

  /** If the reason is a node: its entry in the second segment's edge. */
  public final int sameNode;

  /** Takes the two segments and the reason. */
  public NearPair(int firstSegment, int secondSegment, int why, int nodeOfSecond) {
    first = firstSegment;
    second = secondSegment;
    reason = why;
    sameNode = nodeOfSecond;
  }
}
