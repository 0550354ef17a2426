package org.orthomorph.internal.kernel;

/**
 * Lemmas 12 and 14, over the coordinates of the paths. See {@link PathTerms}. Each edge is listed
 * twice, once from either vertex, so a cell's edges are the paths that start at its vertex.
 */
public final class CellBendsOnPaths {
  private CellBendsOnPaths() {}

  // An edge starts at point i.
  /*@ public static model boolean start(int[] x, int[] y, int[] path, int wires, int i) {
  @   return PathTerms.segment(x, y, path, i) && !PathTerms.segment(x, y, path, i - 1)
  @       && path[i] < wires;
  @ }
  @*/

  // From point i on, the path first meets a wire in segment c, after c - i bends; or it ends at c.
  /*@ public static model boolean exit(int[] x, int[] y, int[] path, int wires, int i, int c) {
  @   return i <= c && (PathTerms.segment(x, y, path, c) ==> PathTerms.crossed(x, y, path, wires, c))
  @       && (\forall int p; i <= p && p < c;
  @           PathTerms.segment(x, y, path, p) && !PathTerms.crossed(x, y, path, wires, p));
  @ }
  @*/

  // No edge at the vertex at point i falls short of so many bends by more than the difference.
  /*@ public static model boolean nearly(
  @     int[] x, int[] y, int[] path, int wires, int i, \bigint bends, int difference) {
  @   return (\forall int j; 0 <= j && j < path.length; (\forall int d; 0 <= d && d <= path.length;
  @       start(x, y, path, wires, j) && x[j] == x[i] && y[j] == y[i]
  @       && exit(x, y, path, wires, j, d) ==> bends - (d - j) <= difference));
  @ }
  @*/

  /**
   * Tells whether each edge leaves the cell of its vertex after few bends, and about as many as the
   * other edges there.
   *
   * @param most how many bends an edge may have in the cell
   * @param difference by how much the bends of two edges in one cell may differ
   */
  /*@ public normal_behavior
  @   ensures \result <==> (\forall int i; 0 <= i && i < path.length;
  @       (\forall int c; 0 <= c && c <= path.length;
  @           start(x, y, path, wires, i) && exit(x, y, path, wires, i, c)
  @           ==> PathTerms.segment(x, y, path, c) && c - i <= most
  @               && nearly(x, y, path, wires, i, c - i, difference)));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean holds(
      int[] x, int[] y, int[] path, int wires, int most, int difference) {
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k; (\forall int c; 0 <= c && c <= path.length;
    @     start(x, y, path, wires, i) && exit(x, y, path, wires, i, c)
    @     ==> PathTerms.segment(x, y, path, c) && c - i <= most
    @         && nearly(x, y, path, wires, i, c - i, difference)));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (isStart(x, y, path, wires, k)) {
        int last = firstCrossed(x, y, path, wires, k);
        if (!PathGeometry.segment(x, y, path, last)
            || last - k > most
            || !bendNearly(x, y, path, wires, k, last - k, difference)) {
          return false;
        }
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires 0 <= i && i < x.length && i < y.length && 0 <= bends;
  @   ensures \result <==> nearly(x, y, path, wires, i, bends, difference);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean bendNearly(
      int[] x, int[] y, int[] path, int wires, int i, int bends, int difference) {
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int j; 0 <= j && j < k; (\forall int d; 0 <= d && d <= path.length;
    @     start(x, y, path, wires, j) && x[j] == x[i] && y[j] == y[i]
    @     && exit(x, y, path, wires, j, d) ==> bends - (d - j) <= difference));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (isStart(x, y, path, wires, k) && x[k] == x[i] && y[k] == y[i]) {
        int others = firstCrossed(x, y, path, wires, k) - k;
        if (bends - others > difference) {
          return false;
        }
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> start(x, y, path, wires, i);
  @   ensures \result ==> 0 <= i && i < x.length && i < y.length;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isStart(int[] x, int[] y, int[] path, int wires, int i) {
    return PathGeometry.segment(x, y, path, i)
        && path[i] < wires
        && !PathGeometry.segment(x, y, path, i - 1);
  }

  /*@ normal_behavior
  @   requires 0 <= i && i <= path.length;
  @   ensures i <= \result && \result <= path.length && exit(x, y, path, wires, i, \result);
  @   ensures (\forall int c; exit(x, y, path, wires, i, c) ==> c == \result);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int firstCrossed(int[] x, int[] y, int[] path, int wires, int i) {
    int k = i;
    /*@ loop_invariant i <= k && k <= path.length;
    @ loop_invariant (\forall int p; i <= p && p < k;
    @     PathTerms.segment(x, y, path, p) && !PathTerms.crossed(x, y, path, wires, p));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    while (PathGeometry.segment(x, y, path, k) && !PathGeometry.crossed(x, y, path, wires, k)) {
      k++;
    }
    return k;
  }
}
