package org.orthomorph.internal.kernel;

/** Lemma 7: no horizontal piece of a drawing overtakes one that was above it. */
public final class Heights {
  private Heights() {}

  /** Tells whether, for each k, piece {@code lower[k]} is strictly below piece {@code upper[k]}. */
  /*@ public normal_behavior
  @   ensures \result <==> lower.length == upper.length
  @       && (\forall int k; 0 <= k && k < lower.length;
  @           0 <= lower[k] && lower[k] < height.length
  @           && 0 <= upper[k] && upper[k] < height.length
  @           && height[lower[k]] < height[upper[k]]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean respect(int[] height, int[] lower, int[] upper) {
    if (lower.length != upper.length) {
      return false;
    }
    /*@ loop_invariant 0 <= i && i <= lower.length;
    @ loop_invariant (\forall int k; 0 <= k && k < i;
    @     0 <= lower[k] && lower[k] < height.length
    @     && 0 <= upper[k] && upper[k] < height.length
    @     && height[lower[k]] < height[upper[k]]);
    @ loop_modifies \nothing;
    @ decreases lower.length - i;
    @*/
    for (int i = 0; i < lower.length; i++) {
      int below = lower[i];
      int above = upper[i];
      if (below < 0 || below >= height.length || above < 0 || above >= height.length) {
        return false;
      }
      if (height[below] >= height[above]) {
        return false;
      }
    }
    return true;
  }
}
