package org.orthomorph.internal.kernel;

/**
 * Finds between which two wires of a family a point lies. See {@link PathTerms}. The family has the
 * path numbers from {@code from} to just before {@code to}. The words are for the lr-wires, with u
 * for x and v for y.
 */
public final class NearestWire {
  private NearestWire() {}

  // A ray that runs down, just left of point p, hits link i.
  /*@ public static model boolean under(
  @     int[] u, int[] v, int[] path, int from, int to, int p, int i) {
  @   return PathTerms.segment(u, v, path, i) && from <= path[i] && path[i] < to
  @       && 0 <= p && p < u.length && p < v.length
  @       && v[i] < v[p] && (u[i] < u[p] <==> u[i + 1] >= u[p]);
  @ }
  @*/

  // Link i is the first that the ray hits, or -1 if it hits none.
  /*@ public static model boolean nearest(
  @     int[] u, int[] v, int[] path, int from, int to, int p, int i) {
  @   return (i == -1 || 0 <= i && i < path.length && under(u, v, path, from, to, p, i))
  @       && (\forall int j; 0 <= j && j < path.length && under(u, v, path, from, to, p, j);
  @           i != -1 && (v[j] < v[i] || v[j] == v[i] && i <= j));
  @ }
  @*/

  // The first wire above a point whose nearest link is i. A point is above a link that heads on.
  /*@ public static model \bigint wireAbove(
  @     int[] u, int[] path, int from, boolean rising, int i) {
  @   return i == -1 ? from : (u[i] < u[i + 1] <==> rising) ? path[i] + 1 : path[i];
  @ }
  @*/

  /**
   * Returns the number of the first wire above a point.
   *
   * @param rising whether u rises along a straight wire
   */
  /*@ normal_behavior
  @   ensures (\exists int m; -1 <= m && m < path.length; nearest(u, v, path, from, to, p, m));
  @   ensures (\forall int n; -1 <= n && n < path.length; nearest(u, v, path, from, to, p, n)
  @       ==> \result == wireAbove(u, path, from, rising, n));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int above(
      int[] u, int[] v, int[] path, int from, int to, boolean rising, int p) {
    int i = nearestLink(u, v, path, from, to, p);
    if (!PathGeometry.segment(u, v, path, i)) {
      return from;
    }
    return u[i] < u[i + 1] == rising ? path[i] + 1 : path[i];
  }

  /*@ normal_behavior
  @   ensures -1 <= \result && \result < path.length && nearest(u, v, path, from, to, p, \result);
  @   ensures (\forall int i; -1 <= i && i < path.length;
  @       nearest(u, v, path, from, to, p, i) ==> i == \result);
  @   ensures \result == -1
  @       || PathTerms.segment(u, v, path, \result) && from <= path[\result] && path[\result] < to;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int nearestLink(int[] u, int[] v, int[] path, int from, int to, int p) {
    int best = -1;
    int height = 0;
    /*@ loop_invariant 0 <= k && k <= path.length && -1 <= best && best < k;
    @ loop_invariant best == -1 || under(u, v, path, from, to, p, best) && height == v[best]
    @     && PathTerms.segment(u, v, path, best) && from <= path[best] && path[best] < to;
    @ loop_invariant (\forall int j; 0 <= j && j < k && under(u, v, path, from, to, p, j);
    @     best != -1 && (v[j] < height || v[j] == height && best <= j));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (isUnder(u, v, path, from, to, p, k) && (best == -1 || v[k] > height)) {
        best = k;
        height = v[k];
      }
    }
    return best;
  }

  /*@ normal_behavior
  @   ensures \result <==> under(u, v, path, from, to, p, i);
  @   ensures \result ==> PathTerms.segment(u, v, path, i) && i < v.length
  @       && from <= path[i] && path[i] < to;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isUnder(
      int[] u, int[] v, int[] path, int from, int to, int p, int i) {
    if (p < 0 || p >= u.length || p >= v.length || !PathGeometry.segment(u, v, path, i)) {
      return false;
    }
    return from <= path[i] && path[i] < to && v[i] < v[p] && u[i] < u[p] == u[i + 1] >= u[p];
  }
}
