package org.orthomorph.internal.kernel;

/**
 * A hint that some segments stay in a box whose corners move at constant speed. They are those from
 * position {@code from} up to {@code to}, exclusive, in a certificate's order. A hull of several
 * segments consists of two parts: the next hull of the list, and the one that it names.
 */
public final class Hull {
  public final int from;
  public final int to;
  public final ContactPoint low;
  public final ContactPoint high;
  public final int secondPart;

  /** Takes the positions, the box's lower left and upper right corner, and the part's number. */
  public Hull(int first, int afterLast, ContactPoint lowerLeft, ContactPoint upperRight, int part) {
    from = first;
    to = afterLast;
    low = lowerLeft;
    high = upperRight;
    secondPart = part;
  }
}
