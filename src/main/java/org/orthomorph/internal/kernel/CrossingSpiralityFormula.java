package org.orthomorph.internal.kernel;

/** Lemmas 2 and 9: the links that cross one link, or one segment, all have one spirality. */
public final class CrossingSpiralityFormula {
  private CrossingSpiralityFormula() {}

  /**
   * Returns -1 if the lemma holds there, and otherwise a link that has another spirality.
   *
   * @param spirality that of each crossing link
   * @param due the spirality that all should have
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> (\forall int k; 0 <= k && k < spirality.length; spirality[k] == due);
  @   ensures \result != -1 ==> 0 <= \result && \result < spirality.length
  @       && spirality[\result] != due;
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstOther(int[] spirality, int due) {
    /*@ loop_invariant 0 <= i && i <= spirality.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i; spirality[k] == due);
    @ loop_modifies \nothing;
    @ decreases spirality.length - i;
    @*/
    for (int i = 0; i < spirality.length; i++) {
      if (spirality[i] != due) {
        return i;
      }
    }
    return -1;
  }
}
