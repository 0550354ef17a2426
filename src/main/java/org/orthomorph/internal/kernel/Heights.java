package org.orthomorph.internal.kernel;

/** Lemma 7: no horizontal piece of a drawing overtakes one that was above it. */
public final class Heights {
  private Heights() {}

  /**
   * Returns -1 if each piece {@code lower[k]} is strictly below {@code upper[k]}, and else a k for
   * which it is not.
   */
  /*@ public normal_behavior
  @   ensures \result == -1 <==> lower.length == upper.length
  @       && (\forall int k; 0 <= k && k < lower.length;
  @           0 <= lower[k] && lower[k] < height.length
  @           && 0 <= upper[k] && upper[k] < height.length
  @           && height[lower[k]] < height[upper[k]]);
  @   ensures \result != -1 && lower.length == upper.length ==>
  @       0 <= \result && \result < lower.length
  @       && !(0 <= lower[\result] && lower[\result] < height.length
  @           && 0 <= upper[\result] && upper[\result] < height.length
  @           && height[lower[\result]] < height[upper[\result]]);
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ int firstOvertaking(int[] height, int[] lower, int[] upper) {
    if (lower.length != upper.length) {
      return 0;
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
        return i;
      }
      if (height[below] >= height[above]) {
        return i;
      }
    }
    return -1;
  }
}
