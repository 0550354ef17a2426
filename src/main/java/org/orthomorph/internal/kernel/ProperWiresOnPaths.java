package org.orthomorph.internal.kernel;

/**
 * The three properties of proper wires, over the coordinates of a drawing (x, y, path) and of the
 * target (tx, ty, tpath). See {@link PathTerms}. Both give a path the same number.
 */
public final class ProperWiresOnPaths {
  private ProperWiresOnPaths() {}

  /**
   * Property 1, for one family: tells whether each vertex lies between the same wires as in the
   * target. The vertices are the first points of both lists, and the other names are those of
   * {@link NearestWire}.
   */
  /*@ public normal_behavior
  @   ensures \result <==> (\forall int p; 0 <= p && p < vertices;
  @       (\forall int i; -1 <= i && i < path.length; (\forall int j; -1 <= j && j < tpath.length;
  @           NearestWire.nearest(u, v, path, from, to, p, i)
  @           && NearestWire.nearest(tu, tv, tpath, from, to, p, j)
  @           ==> NearestWire.wireAbove(u, path, from, rising, i)
  @               == NearestWire.wireAbove(tu, tpath, from, rising, j))));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean keepVertices(
      int[] u,
      int[] v,
      int[] path,
      int[] tu,
      int[] tv,
      int[] tpath,
      int vertices,
      int from,
      int to,
      boolean rising) {
    /*@ loop_invariant 0 <= k && (k <= vertices || k == 0);
    @ loop_invariant (\forall int p; 0 <= p && p < k;
    @     (\forall int i; -1 <= i && i < path.length; (\forall int j; -1 <= j && j < tpath.length;
    @         NearestWire.nearest(u, v, path, from, to, p, i)
    @         && NearestWire.nearest(tu, tv, tpath, from, to, p, j)
    @         ==> NearestWire.wireAbove(u, path, from, rising, i)
    @             == NearestWire.wireAbove(tu, tpath, from, rising, j))));
    @ loop_modifies \strictly_nothing;
    @ decreases vertices < 0 ? 0 : vertices - k;
    @*/
    for (int k = 0; k < vertices; k++) {
      if (NearestWire.above(u, v, path, from, to, rising, k)
          != NearestWire.above(tu, tv, tpath, from, to, rising, k)) {
        return false;
      }
    }
    return true;
  }

  // Link i and segment j are on the same paths as ti and tj in the target, and cross the same way.
  /*@ public static model boolean alike(int[] x, int[] y, int[] path, int i, int j,
  @     int[] tx, int[] ty, int[] tpath, int ti, int tj) {
  @   return PathTerms.turn(x, y, path, i, j) != 0
  @       && PathTerms.turn(x, y, path, i, j) == PathTerms.turn(tx, ty, tpath, ti, tj)
  @       && path[i] == tpath[ti] && path[j] == tpath[tj];
  @ }
  @*/

  /**
   * Properties 2 and 3: tells whether the two {@link CrossingList}s are right, and each wire
   * crosses the same wires and edges as in the target, in the same order and from the same sides.
   */
  /*@ public normal_behavior
  @   ensures \result <==> link.length == tlink.length
  @       && CrossingList.crossings(x, y, path, wires, link, other)
  @       && CrossingList.crossings(tx, ty, tpath, wires, tlink, tother)
  @       && (\forall int k; 0 <= k && k < link.length;
  @           alike(x, y, path, link[k], other[k], tx, ty, tpath, tlink[k], tother[k]));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean keepCrossings(
      int[] x,
      int[] y,
      int[] path,
      int[] link,
      int[] other,
      int[] tx,
      int[] ty,
      int[] tpath,
      int[] tlink,
      int[] tother,
      int wires) {
    if (link.length != tlink.length
        || link.length != other.length
        || link.length != tother.length) {
      return false;
    }
    if (!CrossingList.holds(x, y, path, wires, link, other)
        || !CrossingList.holds(tx, ty, tpath, wires, tlink, tother)) {
      return false;
    }
    /*@ loop_invariant 0 <= n && n <= link.length;
    @ loop_invariant (\forall int k; 0 <= k && k < n;
    @     alike(x, y, path, link[k], other[k], tx, ty, tpath, tlink[k], tother[k]));
    @ loop_modifies \strictly_nothing;
    @ decreases link.length - n;
    @*/
    for (int n = 0; n < link.length; n++) {
      if (!areAlike(x, y, path, link[n], other[n], tx, ty, tpath, tlink[n], tother[n])) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> alike(x, y, path, i, j, tx, ty, tpath, ti, tj);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areAlike(
      int[] x, int[] y, int[] path, int i, int j, int[] tx, int[] ty, int[] tpath, int ti, int tj) {
    int turn = PathGeometry.turn(x, y, path, i, j);
    if (turn == 0 || turn != PathGeometry.turn(tx, ty, tpath, ti, tj)) {
      return false;
    }
    return path[i] == tpath[ti] && path[j] == tpath[tj];
  }
}
