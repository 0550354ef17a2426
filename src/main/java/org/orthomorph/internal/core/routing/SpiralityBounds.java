package org.orthomorph.internal.core.routing;

/** The bounds of proofs-notes/wires.md on the initial wires, for a unified graph of n vertices. */
public final /*@ pure @*/ class SpiralityBounds {
  private SpiralityBounds() {}

  /** Returns the bound on the absolute rotations, which is lower if the winding centres them. */
  public static long rotation(long n, boolean centred) {
    return centred ? n + 1 : 2 * n - 2;
  }

  /** Returns the bound on s, given the largest absolute rotation. */
  public static long spirality(long n, long rotation) {
    return rotation + 2 * n + 3;
  }

  /** Returns Lemma 5's bound, 4n + 4, which covers both windings. */
  public static long spirality(long n) {
    return spirality(n, 2 * n + 1);
  }
}
