package org.orthomorph.internal.kernel;

/** Evaluates the {@link PathTerms}. */
final class PathGeometry {
  private PathGeometry() {}

  /*@ normal_behavior
  @   ensures \result <==> PathTerms.segment(x, y, path, i);
  @   ensures \result ==> 0 <= i && i < x.length - 1 && i < y.length - 1 && i < path.length - 1;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean segment(int[] x, int[] y, int[] path, int i) {
    return 0 <= i
        && i < x.length - 1
        && i < y.length - 1
        && i < path.length - 1
        && path[i] == path[i + 1];
  }

  /*@ normal_behavior
  @   requires 0 <= i && i < v.length - 1 && 0 <= j && j < v.length - 1;
  @   ensures \result <==> PathTerms.before(v, i, j);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean before(int[] v, int i, int j) {
    return v[i] < v[j] && v[i] < v[j + 1] && v[i + 1] < v[j] && v[i + 1] < v[j + 1];
  }

  /*@ normal_behavior
  @   ensures \result <==> PathTerms.crosses(x, y, path, wires, i, j);
  @   ensures \result ==> 0 <= i && i < x.length - 1 && i < y.length - 1
  @       && 0 <= j && j < x.length && j < y.length;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean crosses(int[] x, int[] y, int[] path, int wires, int i, int j) {
    if (!segment(x, y, path, i) || path[i] < wires || !segment(x, y, path, j)) {
      return false;
    }
    if (before(x, i, j) || before(x, j, i) || before(y, i, j) || before(y, j, i)) {
      return false;
    }
    return i + 1 < j || j + 1 < i;
  }

  /*@ normal_behavior
  @   ensures \result <==> PathTerms.crossed(x, y, path, wires, j);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean crossed(int[] x, int[] y, int[] path, int wires, int j) {
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k; !PathTerms.crosses(x, y, path, wires, i, j));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (crosses(x, y, path, wires, k, j)) {
        return true;
      }
    }
    return false;
  }

  /*@ normal_behavior
  @   requires 0 <= i && i < x.length - 1 && i < y.length - 1;
  @   requires 0 <= j && j < x.length - 1 && j < y.length - 1;
  @   ensures \result <==> PathTerms.left(x, y, i, j);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean left(int[] x, int[] y, int i, int j) {
    return x[i] < x[i + 1] & y[j] < y[j + 1]
        | y[i] < y[i + 1] & x[j] > x[j + 1]
        | x[i] > x[i + 1] & y[j] > y[j + 1]
        | y[i] > y[i + 1] & x[j] < x[j + 1];
  }

  /*@ normal_behavior
  @   ensures \result == PathTerms.turn(x, y, path, i, j) && -1 <= \result && \result <= 1;
  @   ensures \result != 0 ==> 0 <= i && i < path.length && 0 <= j && j < path.length;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ int turn(int[] x, int[] y, int[] path, int i, int j) {
    if (!segment(x, y, path, i) || !segment(x, y, path, j)) {
      return 0;
    }
    if (left(x, y, i, j)) {
      return 1;
    }
    return left(x, y, j, i) ? -1 : 0;
  }
}
