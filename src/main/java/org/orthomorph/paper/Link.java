package org.orthomorph.paper;

/** A horizontal or vertical segment of a wire (Section 3). */
public /*@ pure @*/ record Link(Wire wire, int index) implements Piece {
  /*@ private invariant 0 <= index && index < wire.path().segmentCount(); @*/

  /** Returns the wire's left turns less its right turns before this link. */
  public int spirality() {
    return wire.path().turnSumBefore(index);
  }

  @Override
  public Wire curve() {
    return wire;
  }

  @Override
  public String toString() {
    return wire + " from " + from() + " to " + to();
  }
}
