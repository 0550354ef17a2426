package org.orthomorph.paper.lemmas;

/** How far an iteration has come. The paper's statements are about the first of these. */
enum Moment {
  /** At the start, or after a whole iteration. */
  BETWEEN_ITERATIONS(0),
  /** Some edges have had this iteration's two new bends, and others not yet. */
  WITHIN_AN_ITERATION(1),
  /**
   * From the offset of Lemma 14, which bends edges next to their vertex, to the iteration's end.
   */
  AFTER_THE_OFFSET(2);

  private final int extraBends;

  Moment(int extraBends) {
    this.extraBends = extraBends;
  }

  /** Returns how many bends an edge may have gained in one cell in this iteration. */
  int extraBends() {
    return extraBends;
  }

  /** Returns how many bends next to a vertex may turn against the others on their side. */
  int counterBends() {
    return this == AFTER_THE_OFFSET ? 1 : 0;
  }
}
