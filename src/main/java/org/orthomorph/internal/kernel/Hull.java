package org.orthomorph.internal.kernel;

/**
 * A hint that some segments stay in a box whose corners move at constant speed. They are those from
 * position {@code from} up to {@code to}, exclusive, in a certificate's order.
 */
public final class Hull {
  public final int from;
  public final int to;
  public final ContactPoint low;
  public final ContactPoint high;

  /** Takes the positions, and the box's lower left and upper right corner. */
  public Hull(int first, int afterLast, ContactPoint lowerLeft, ContactPoint upperRight) {
    from = first;
    to = afterLast;
    low = lowerLeft;
    high = upperRight;
  }
}
