package org.orthomorph.internal.kernel;

/**
 * Checks a proposed list of all crossings, in order along the wires: crossing k is that of the link
 * link[k] with the segment other[k]. See {@link PathTerms}.
 */
public final class CrossingList {
  private CrossingList() {}

  // On the axis with the coordinates v, link i heads from segment a towards segment b.
  /*@ public static model boolean heads(int[] v, int i, int a, int b) {
  @   return v[i] < v[i + 1] && v[a] < v[b] || v[i] > v[i + 1] && v[a] > v[b];
  @ }
  @*/

  // Entry k is a crossing, and comes after the entry before it.
  /*@ public static model boolean inOrder(
  @     int[] x, int[] y, int[] path, int wires, int[] link, int[] other, int k) {
  @   return PathTerms.crosses(x, y, path, wires, link[k], other[k])
  @       && (k == 0 || link[k - 1] < link[k]
  @           || link[k - 1] == link[k] && PathTerms.segment(x, y, path, other[k - 1])
  @               && (heads(x, link[k], other[k - 1], other[k])
  @                   || heads(y, link[k], other[k - 1], other[k])));
  @ }
  @*/

  /*@ public static model boolean listed(int[] link, int[] other, int i, int j) {
  @   return (\exists int k; 0 <= k && k < link.length && k < other.length;
  @       link[k] == i && other[k] == j);
  @ }
  @*/

  /*@ public static model boolean complete(
  @     int[] x, int[] y, int[] path, int wires, int[] link, int[] other) {
  @   return (\forall int i; 0 <= i && i < path.length; (\forall int j; 0 <= j && j < path.length;
  @       PathTerms.crosses(x, y, path, wires, i, j) ==> listed(link, other, i, j)));
  @ }
  @*/

  /*@ public static model boolean crossings(
  @     int[] x, int[] y, int[] path, int wires, int[] link, int[] other) {
  @   return link.length == other.length && complete(x, y, path, wires, link, other)
  @       && (\forall int k; 0 <= k && k < link.length; inOrder(x, y, path, wires, link, other, k));
  @ }
  @*/

  /*@ normal_behavior
  @   ensures \result <==> crossings(x, y, path, wires, link, other);
  @   ensures \result ==> link.length == other.length && (\forall int e; 0 <= e && e < link.length;
  @       0 <= link[e] && link[e] < path.length && 0 <= other[e] && other[e] < path.length);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean holds(
      int[] x, int[] y, int[] path, int wires, int[] link, int[] other) {
    if (link.length != other.length) {
      return false;
    }
    /*@ loop_invariant 0 <= n && n <= link.length;
    @ loop_invariant (\forall int k; 0 <= k && k < n; inOrder(x, y, path, wires, link, other, k));
    @ loop_invariant (\forall int e; 0 <= e && e < n;
    @     0 <= link[e] && link[e] < path.length && 0 <= other[e] && other[e] < path.length);
    @ loop_modifies \strictly_nothing;
    @ decreases link.length - n;
    @*/
    for (int n = 0; n < link.length; n++) {
      if (!isInOrder(x, y, path, wires, link, other, n)) {
        return false;
      }
    }
    return isComplete(x, y, path, wires, link, other);
  }

  /*@ normal_behavior
  @   requires 0 <= k && k < link.length && k < other.length;
  @   ensures \result <==> inOrder(x, y, path, wires, link, other, k);
  @   ensures \result ==> 0 <= link[k] && link[k] < path.length
  @       && 0 <= other[k] && other[k] < path.length;
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isInOrder(
      int[] x, int[] y, int[] path, int wires, int[] link, int[] other, int k) {
    int i = link[k];
    int b = other[k];
    if (i < 0 || i >= path.length || b < 0 || b >= path.length) {
      return false;
    }
    if (!PathGeometry.crosses(x, y, path, wires, i, b)) {
      return false;
    }
    if (k == 0 || link[k - 1] != i) {
      return k == 0 || link[k - 1] < i;
    }
    int a = other[k - 1];
    if (a < 0 || a >= path.length || !PathGeometry.segment(x, y, path, a)) {
      return false;
    }
    return isHeading(x, i, a, b) || isHeading(y, i, a, b);
  }

  /*@ normal_behavior
  @   requires 0 <= i && i < v.length - 1 && 0 <= a && a < v.length && 0 <= b && b < v.length;
  @   ensures \result <==> heads(v, i, a, b);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isHeading(int[] v, int i, int a, int b) {
    return v[i] < v[i + 1] ? v[a] < v[b] : v[i] > v[i + 1] && v[a] > v[b];
  }

  /*@ normal_behavior
  @   ensures \result <==> complete(x, y, path, wires, link, other);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isComplete(
      int[] x, int[] y, int[] path, int wires, int[] link, int[] other) {
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall int i; 0 <= i && i < n; (\forall int j; 0 <= j && j < path.length;
    @     PathTerms.crosses(x, y, path, wires, i, j) ==> listed(link, other, i, j)));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (!listsAllOf(x, y, path, wires, link, other, n)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> (\forall int j; 0 <= j && j < path.length;
  @       PathTerms.crosses(x, y, path, wires, i, j) ==> listed(link, other, i, j));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean listsAllOf(
      int[] x, int[] y, int[] path, int wires, int[] link, int[] other, int i) {
    /*@ loop_invariant 0 <= n && n <= path.length;
    @ loop_invariant (\forall int j; 0 <= j && j < n;
    @     PathTerms.crosses(x, y, path, wires, i, j) ==> listed(link, other, i, j));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (PathGeometry.crosses(x, y, path, wires, i, n) && !isListed(link, other, i, n)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> listed(link, other, i, j);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isListed(int[] link, int[] other, int i, int j) {
    /*@ loop_invariant 0 <= n && n <= link.length;
    @ loop_invariant (\forall int k; 0 <= k && k < n; link[k] != i || other[k] != j);
    @ loop_modifies \strictly_nothing;
    @ decreases link.length - n;
    @*/
    for (int n = 0; n < link.length && n < other.length; n++) {
      if (link[n] == i && other[n] == j) {
        return true;
      }
    }
    return false;
  }
}
