package org.orthomorph.internal.kernel;

/** Lemmas 2 and 9, over the coordinates of the paths. See {@link PathTerms}. */
public final class CrossingSpiralityOnPaths {
  private CrossingSpiralityOnPaths() {}

  // s[i] is the sum of the turns before segment i of its path. Only one array s fits.
  /*@ public static model boolean spiralities(int[] x, int[] y, int[] path, int[] s) {
  @   return s.length == path.length && (\forall int i; 0 <= i && i < s.length;
  @       PathTerms.segment(x, y, path, i - 1)
  @           ? s[i] == s[i - 1] + PathTerms.turn(x, y, path, i - 1, i) : s[i] == 0);
  @ }
  @*/

  // Each link that crosses segment j has the given spirality.
  /*@ public static model boolean crossedAt(
  @     int[] x, int[] y, int[] path, int wires, int[] s, int j, int spirality) {
  @   return (\forall int i; 0 <= i && i < s.length;
  @       PathTerms.crosses(x, y, path, wires, i, j) ==> s[i] == spirality);
  @ }
  @*/

  /** Lemma 2: tells whether s holds the spiralities, and links that cross have the same. */
  /*@ public normal_behavior
  @   ensures \result <==> spiralities(x, y, path, s)
  @       && (\forall int j; 0 <= j && j < path.length;
  @           path[j] >= wires ==> crossedAt(x, y, path, wires, s, j, s[j]));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean whereWiresCross(
      int[] x, int[] y, int[] path, int wires, int[] s) {
    if (s.length != path.length || !areSpiralities(x, y, path, s)) {
      return false;
    }
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int j; 0 <= j && j < k;
    @     path[j] >= wires ==> crossedAt(x, y, path, wires, s, j, s[j]));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (path[k] >= wires && !isCrossedAs(x, y, path, wires, s, k, k)) {
        return false;
      }
    }
    return true;
  }

  /** Lemma 9: likewise for the links that cross one segment of an edge. */
  /*@ public normal_behavior
  @   ensures \result <==> spiralities(x, y, path, s)
  @       && (\forall int j; 0 <= j && j < path.length;
  @           path[j] < wires ==> crossedAlike(x, y, path, wires, s, j));
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean alongSegments(
      int[] x, int[] y, int[] path, int wires, int[] s) {
    if (!areSpiralities(x, y, path, s)) {
      return false;
    }
    /*@ loop_invariant 0 <= k && k <= path.length;
    @ loop_invariant (\forall int j; 0 <= j && j < k;
    @     path[j] < wires ==> crossedAlike(x, y, path, wires, s, j));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - k;
    @*/
    for (int k = 0; k < path.length; k++) {
      if (path[k] < wires && !isCrossedAlike(x, y, path, wires, s, k)) {
        return false;
      }
    }
    return true;
  }

  /*@ public static model boolean crossedAlike(
  @     int[] x, int[] y, int[] path, int wires, int[] s, int j) {
  @   return (\forall int a; 0 <= a && a < s.length; (\forall int b; 0 <= b && b < s.length;
  @       PathTerms.crosses(x, y, path, wires, a, j) && PathTerms.crosses(x, y, path, wires, b, j)
  @       ==> s[a] == s[b]));
  @ }
  @*/

  /*@ normal_behavior
  @   ensures \result <==> crossedAlike(x, y, path, wires, s, j);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isCrossedAlike(
      int[] x, int[] y, int[] path, int wires, int[] s, int j) {
    /*@ loop_invariant 0 <= k && k <= s.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k; !PathTerms.crosses(x, y, path, wires, i, j));
    @ loop_modifies \strictly_nothing;
    @ decreases s.length - k;
    @*/
    for (int k = 0; k < s.length; k++) {
      if (PathGeometry.crosses(x, y, path, wires, k, j)) {
        return isCrossedAs(x, y, path, wires, s, j, k);
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   requires 0 <= link && link < s.length;
  @   ensures \result <==> crossedAt(x, y, path, wires, s, j, s[link]);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isCrossedAs(
      int[] x, int[] y, int[] path, int wires, int[] s, int j, int link) {
    /*@ loop_invariant 0 <= k && k <= s.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k;
    @     PathTerms.crosses(x, y, path, wires, i, j) ==> s[i] == s[link]);
    @ loop_modifies \strictly_nothing;
    @ decreases s.length - k;
    @*/
    for (int k = 0; k < s.length; k++) {
      if (s[k] != s[link] && PathGeometry.crosses(x, y, path, wires, k, j)) {
        return false;
      }
    }
    return true;
  }

  /*@ normal_behavior
  @   ensures \result <==> spiralities(x, y, path, s);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean areSpiralities(int[] x, int[] y, int[] path, int[] s) {
    if (s.length != path.length) {
      return false;
    }
    /*@ loop_invariant 0 <= k && k <= s.length && (k > 0 ==> -k < s[k - 1] && s[k - 1] < k);
    @ loop_invariant (\forall int i; 0 <= i && i < k; PathTerms.segment(x, y, path, i - 1)
    @     ? s[i] == s[i - 1] + PathTerms.turn(x, y, path, i - 1, i) : s[i] == 0);
    @ loop_modifies \strictly_nothing;
    @ decreases s.length - k;
    @*/
    for (int k = 0; k < s.length; k++) {
      int due = 0;
      if (PathGeometry.segment(x, y, path, k - 1) && k > 0) {
        due = s[k - 1] + PathGeometry.turn(x, y, path, k - 1, k);
      }
      if (s[k] != due) {
        return false;
      }
    }
    return true;
  }
}
