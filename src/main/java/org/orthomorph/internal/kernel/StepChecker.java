package org.orthomorph.internal.kernel;

/**
 * The proved checker of a step. {@link Validity} says how a step is listed and when it is valid.
 */
public final class StepChecker {
  private StepChecker() {}

  /**
   * Returns true only if the step is valid. All arguments after the first two are hints, and wrong
   * ones can only make it return false.
   *
   * @param order the segments, in the order that the hulls and covers refer to
   * @param place the position of each segment in that order
   * @param covers the cover of each position, see {@link Pruning}
   * @param away with {@code alsoAway}, for the first entry of each edge, two entries of that edge
   *     that are never both at its place
   * @param arithmetic if false, the only use of coordinates is to compare two of one axis
   */
  /*@ public normal_behavior
  @   ensures \result ==> \old(Validity.validStep(path, edge));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean accepts(
      ContactPoint[] path,
      int[] edge,
      int[] order,
      int[] place,
      Hull[] hulls,
      NearPair[] near,
      int[][] covers,
      int[] away,
      int[] alsoAway,
      boolean arithmetic) {
    return areComplete(path)
        && edge.length == path.length
        && keepTheirAxes(path, edge)
        && areCompatible(path, edge, order, place, hulls, near, covers, arithmetic)
        && ExactChecks.noEdgeCollapses(path, edge, away, alsoAway, arithmetic);
  }

  /*@ normal_behavior
  @   ensures \result ==> (\forall int i; 0 <= i && i < path.length;
  @       Comparisons.whole(path[i]) && ExactChecks.created(path[i]));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areComplete(ContactPoint[] path) {
    /*@ loop_invariant 0 <= n && n <= path.length;
      @ loop_invariant (\forall int i; 0 <= i && i < n;
    @       Comparisons.whole(path[i]) && ExactChecks.created(path[i]));
      @ loop_modifies \strictly_nothing;
      @ decreases path.length - n;
      @*/
    for (int n = 0; n < path.length; n++) {
      if (!Comparisons.isWhole(path[n])) {
        return false;
      }
    }
    return true;
  }

  /** Tells that each segment is horizontal throughout or vertical throughout. */
  /*@ public normal_behavior
  @   requires ExactChecks.complete(path, edge);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       (\forall int i; 0 <= i && i < path.length;
  @           Validity.orthogonal(path[i], path[Validity.end(edge, i)], p, q)));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean keepTheirAxes(ContactPoint[] path, int[] edge) {
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall \bigint p, q; Validity.isTime(p, q); (\forall int i; 0 <= i && i < n;
    @     Validity.orthogonal(path[i], path[Validity.end(edge, i)], p, q)));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (!Comparisons.keepsItsAxis(path[n], path[Validity.endOf(edge, n)])) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires ExactChecks.complete(path, edge);
  @   ensures (\forall \bigint p, q; \result && Validity.isTime(p, q);
  @       (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length && i != j;
  @           \old(Validity.compatible(path, edge, i, j, p, q))));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean areCompatible(
      ContactPoint[] path,
      int[] edge,
      int[] order,
      int[] place,
      Hull[] hulls,
      NearPair[] near,
      int[][] covers,
      boolean arithmetic) {
    return Pruning.isPermutation(path, order, place)
        && Pruning.areCovers(path, edge, order, hulls, near, covers)
        && ExactChecks.settleAll(path, edge, near, arithmetic);
  }
}
