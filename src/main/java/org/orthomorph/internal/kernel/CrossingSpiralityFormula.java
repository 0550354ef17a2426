package org.orthomorph.internal.kernel;

/** Lemmas 2 and 9: the two links of each given pair have the same spirality. */
public final class CrossingSpiralityFormula {
  private CrossingSpiralityFormula() {}

  /**
   * Tells whether the lemma holds.
   *
   * @param spirality the spirality of each link
   * @param one for each pair, one of its links
   * @param other for each pair, its other link
   */
  /*@ public normal_behavior
  @   ensures \result <==> one.length == other.length
  @       && (\forall int k; 0 <= k && k < one.length;
  @           0 <= one[k] && one[k] < spirality.length
  @           && 0 <= other[k] && other[k] < spirality.length
  @           && spirality[one[k]] == spirality[other[k]]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean holds(int[] spirality, int[] one, int[] other) {
    if (one.length != other.length) {
      return false;
    }
    /*@ loop_invariant 0 <= i && i <= one.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i;
    @     0 <= one[k] && one[k] < spirality.length
    @     && 0 <= other[k] && other[k] < spirality.length
    @     && spirality[one[k]] == spirality[other[k]]);
    @ loop_modifies \nothing;
    @ decreases one.length - i;
    @*/
    for (int i = 0; i < one.length; i++) {
      int first = one[i];
      int second = other[i];
      if (first < 0 || first >= spirality.length || second < 0 || second >= spirality.length) {
        return false;
      }
      if (spirality[first] != spirality[second]) {
        return false;
      }
    }
    return true;
  }
}
