package org.orthomorph.internal.lemmas;

/** How far a round has come. The paper's statements are about scenes between rounds. */
enum Phase {
  /** At the start, or after a whole round. */
  BETWEEN_ROUNDS(0),
  /** Some edges have had this round's two new bends and others not yet. */
  BENDING(1),
  /** From a twist to the end of its round: a vertex may have a counter-bend on each edge. */
  TWISTED(2);

  private final int extraBends;

  Phase(int extraBends) {
    this.extraBends = extraBends;
  }

  /** Returns how many bends an end of an edge may have gained in this round. */
  int extraBends() {
    return extraBends;
  }
}
