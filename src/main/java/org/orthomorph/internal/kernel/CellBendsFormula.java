package org.orthomorph.internal.kernel;

/** Lemma 12 and Theorem 15: in a cell, edges have about as many bends each, and few. */
public final class CellBendsFormula {
  private CellBendsFormula() {}

  /**
   * Returns -1 if the lemma holds with the given constants, and otherwise a number that breaks it.
   *
   * @param bends those of each edge in the cell of one vertex, or those of one edge in each cell
   * @param most how large each number may be
   * @param difference by how much two may differ
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==>
  @       (\forall int a; 0 <= a && a < bends.length; 0 <= bends[a] && bends[a] <= most)
  @       && (\forall int a; 0 <= a && a < bends.length;
  @           (\forall int b; 0 <= b && b < bends.length; bends[a] - bends[b] <= difference));
  @   ensures \result != -1 ==> 0 <= \result && \result < bends.length
  @       && (bends[\result] < 0 || bends[\result] > most
  @           || (\exists int b; 0 <= b && b < bends.length; bends[\result] - bends[b] > difference));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstTooLarge(int[] bends, int most, int difference) {
    if (bends.length == 0) {
      return -1;
    }
    int fewest = least(bends);
    if (bends[fewest] < 0) {
      return fewest;
    }
    /*@ loop_invariant 0 <= k && k <= bends.length;
    @ loop_invariant (\forall int a; 0 <= a && a < k;
    @     bends[a] <= most && bends[a] - bends[fewest] <= difference);
    @ loop_modifies \nothing;
    @ decreases bends.length - k;
    @*/
    for (int k = 0; k < bends.length; k++) {
      if (bends[k] > most) {
        return k;
      }
      if (bends[k] - bends[fewest] > difference) {
        return k;
      }
    }
    return -1;
  }

  /*@ normal_behavior
  @   requires 0 < value.length;
  @   ensures 0 <= \result && \result < value.length;
  @   ensures (\forall int a; 0 <= a && a < value.length; value[\result] <= value[a]);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ int least(int[] value) {
    int least = 0;
    /*@ loop_invariant 1 <= k && k <= value.length && 0 <= least && least < k;
    @ loop_invariant (\forall int a; 0 <= a && a < k; value[least] <= value[a]);
    @ loop_modifies \nothing;
    @ decreases value.length - k;
    @*/
    for (int k = 1; k < value.length; k++) {
      if (value[k] < value[least]) {
        least = k;
      }
    }
    return least;
  }
}
