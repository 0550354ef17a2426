package org.orthomorph.internal.kernel;

/** Lemma 11, over the coordinates of the paths. See {@link PathTerms}. */
public final class BendSeparationOnPaths {
  private BendSeparationOnPaths() {}

  // How an edge turns before the wires. With a rotation of 0 it has no bends.
  /*@ public static model int way(int rotation) {
  @   return rotation > 0 ? -1 : rotation < 0 ? 1 : 0;
  @ }
  @*/

  // Point p is a bend next to a vertex, and another bend lies between it and segment c.
  /*@ public static model boolean outermost(int[] x, int[] y, int[] path, int c, int p) {
  @   return p < c && !PathTerms.segment(x, y, path, p - 2)
  @       || p - 1 > c && !PathTerms.segment(x, y, path, p + 1);
  @ }
  @*/

  // Bend p turns the given way if it comes before segment c, and the other way if it comes after.
  /*@ public static model boolean turnsDuly(
  @     int[] x, int[] y, int[] path, int c, int p, int way, boolean counterBends) {
  @   return way != 0 && (PathTerms.turn(x, y, path, p - 1, p) == (p <= c ? way : -way)
  @       || counterBends && outermost(x, y, path, c, p)
  @           && PathTerms.turn(x, y, path, p - 1, p) == (p <= c ? -way : way));
  @ }
  @*/

  // No other segment of the edge of segment c is crossed, and all of its bends turn duly.
  /*@ public static model boolean parts(
  @     int[] x, int[] y, int[] path, int wires, int c, int way, boolean counterBends) {
  @   return (\forall int p; 0 <= p && p < path.length && path[p] == path[c];
  @       (p != c ==> !PathTerms.crossed(x, y, path, wires, p))
  @       && (PathTerms.segment(x, y, path, p - 1) && PathTerms.segment(x, y, path, p)
  @           ==> turnsDuly(x, y, path, c, p, way, counterBends)));
  @ }
  @*/

  /**
   * Tells whether, on each edge, the wires cross one segment, which parts the left bends from the
   * right ones.
   *
   * @param rotations for each point of an edge, the spirality of the initial wires across it
   * @param counterBends whether an outermost bend may turn the wrong way, as it does after the
   *     offset of Lemma 14; false gives the paper's claim
   */
  /*@ public normal_behavior
  @   ensures \result <==> rotations.length == path.length
  @       && (\forall int c; 0 <= c && c < path.length;
  @           path[c] < wires && PathTerms.crossed(x, y, path, wires, c)
  @           ==> parts(x, y, path, wires, c, way(rotations[c]), counterBends));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean holds(
      int[] x, int[] y, int[] path, int wires, int[] rotations, boolean counterBends) {
    if (rotations.length != path.length) {
      return false;
    }
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int c; 0 <= c && c < k;
    @     path[c] < wires && PathTerms.crossed(x, y, path, wires, c)
    @     ==> parts(x, y, path, wires, c, way(rotations[c]), counterBends));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      int way = rotations[k] > 0 ? -1 : rotations[k] < 0 ? 1 : 0;
      if (path[k] < wires
          && PathGeometry.crossed(x, y, path, wires, k)
          && !isSeparating(x, y, path, wires, k, way, counterBends)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires 0 <= c && c < path.length;
  @   ensures \result <==> parts(x, y, path, wires, c, way, counterBends);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isSeparating(
      int[] x, int[] y, int[] path, int wires, int c, int way, boolean counterBends) {
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int p; 0 <= p && p < k && path[p] == path[c];
    @     (p != c ==> !PathTerms.crossed(x, y, path, wires, p))
    @     && (PathTerms.segment(x, y, path, p - 1) && PathTerms.segment(x, y, path, p)
    @         ==> turnsDuly(x, y, path, c, p, way, counterBends)));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (path[k] == path[c]) {
        if (k != c && PathGeometry.crossed(x, y, path, wires, k)) {
          return false;
        }
        if (!isDueOrNoBend(x, y, path, c, k, way, counterBends)) {
          return false;
        }
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> (PathTerms.segment(x, y, path, p - 1) && PathTerms.segment(x, y, path, p)
  @       ==> turnsDuly(x, y, path, c, p, way, counterBends));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isDueOrNoBend(
      int[] x, int[] y, int[] path, int c, int p, int way, boolean counterBends) {
    if (!PathGeometry.segment(x, y, path, p) || !PathGeometry.segment(x, y, path, p - 1)) {
      return true;
    }
    int turn = PathGeometry.turn(x, y, path, p - 1, p);
    int asIfBefore = p <= c ? turn : -turn;
    if (way == 0 || asIfBefore == way) {
      return way != 0;
    }
    if (!counterBends || -asIfBefore != way) {
      return false;
    }
    return p < c
        ? !PathGeometry.segment(x, y, path, p - 2)
        : p - 1 > c && !PathGeometry.segment(x, y, path, p + 1);
  }
}
