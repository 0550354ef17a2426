package org.orthomorph.internal.kernel;

/** Equal crossing spirality ({@code lem:sameSpirality}): links that cross have the same level. */
public final class CrossingSpirality {
  private CrossingSpirality() {}

  /**
   * Tells whether the lemma holds.
   *
   * @param level the level of every link of every wire
   * @param one for each crossing of two wires, one of its links
   * @param other for each crossing, its other link
   */
  /*@ public normal_behavior
  @   ensures \result <==> one.length == other.length
  @       && (\forall int k; 0 <= k && k < one.length;
  @           0 <= one[k] && one[k] < level.length
  @           && 0 <= other[k] && other[k] < level.length
  @           && level[one[k]] == level[other[k]]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean holds(int[] level, int[] one, int[] other) {
    if (one.length != other.length) {
      return false;
    }
    /*@ loop_invariant 0 <= i && i <= one.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i;
    @     0 <= one[k] && one[k] < level.length
    @     && 0 <= other[k] && other[k] < level.length
    @     && level[one[k]] == level[other[k]]);
    @ loop_modifies \nothing;
    @ decreases one.length - i;
    @*/
    for (int i = 0; i < one.length; i++) {
      int first = one[i];
      int second = other[i];
      if (first < 0 || first >= level.length || second < 0 || second >= level.length) {
        return false;
      }
      if (level[first] != level[second]) {
        return false;
      }
    }
    return true;
  }
}
