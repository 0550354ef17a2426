package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * The proved checker of two drawings that should be one picture. Each is listed as in {@link
 * Validity}, and only time 0 counts. They are <i>the same picture</i> if both arise from one list
 * of corners by repeating points and by putting points, in order, on horizontal and vertical
 * segments.
 */
public final class PictureChecker {
  private PictureChecker() {}

  /*@ public static model \bigint x(ContactPoint a) {
  @   return BigInteger.numberOf(a.x0);
  @ }
  @
  @ public static model \bigint y(ContactPoint a) {
  @   return BigInteger.numberOf(a.y0);
  @ }
  @
  @ public static model boolean coincide(ContactPoint a, ContactPoint b) {
  @   return x(a) == x(b) && y(a) == y(b);
  @ }
  @
  @ public static model boolean monotone(\bigint a, \bigint b, \bigint c) {
  @   return a <= b && b <= c || c <= b && b <= a;
  @ }
  @
  @ // The point b lies on the horizontal or vertical segment ac.
  @ public static model boolean between(ContactPoint a, ContactPoint b, ContactPoint c) {
  @   return (x(a) == x(c) || y(a) == y(c))
  @       && monotone(x(a), x(b), x(c)) && monotone(y(a), y(b), y(c));
  @ }
  @
  @ // Entry i is the next corner, repeats the entry before it, or is on the way to the next corner.
  @ public static model boolean follows(ContactPoint[] path, int[] edge,
  @     ContactPoint[] corners, int[] cornerEdge, int[] passed, int i) {
  @   return 0 <= passed[i] && passed[i] < corners.length && cornerEdge[passed[i]] == edge[i]
  @       && (passed[i] == (i == 0 ? 0 : passed[i - 1] + 1) && coincide(path[i], corners[passed[i]])
  @           || i > 0 && passed[i] == passed[i - 1] && (coincide(path[i - 1], path[i])
  @               || passed[i] + 1 < corners.length && cornerEdge[passed[i] + 1] == edge[i]
  @                   && between(path[i - 1], path[i], corners[passed[i] + 1])));
  @ }
  @
  @ // passed[i] is the last corner that the path has reached at entry i.
  @ public static model boolean subdivides(ContactPoint[] path, int[] edge,
  @     ContactPoint[] corners, int[] cornerEdge, int[] passed) {
  @   return edge.length == path.length && passed.length == path.length
  @       && cornerEdge.length == corners.length
  @       && (\forall int k; 0 <= k && k < corners.length; Comparisons.whole(corners[k]))
  @       && (path.length == 0 ? -1 : passed[path.length - 1]) == corners.length - 1
  @       && (\forall int i; 0 <= i && i < path.length;
  @           follows(path, edge, corners, cornerEdge, passed, i));
  @ }
  @
  @ public static model boolean samePicture(
  @     ContactPoint[] path, int[] edge, ContactPoint[] otherPath, int[] otherEdge) {
  @   return (\exists nullable ContactPoint[] corners; corners != null; (\exists int[] cornerEdge;
  @       (\exists int[] passed; subdivides(path, edge, corners, cornerEdge, passed))
  @       && (\exists int[] passed; subdivides(otherPath, otherEdge, corners, cornerEdge, passed))));
  @ }
  @*/

  /**
   * Returns true only if the two are the same picture. The last four arguments are hints, and wrong
   * ones can only make it return false.
   */
  /*@ public normal_behavior
  @   ensures \result ==> samePicture(path, edge, otherPath, otherEdge);
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean accepts(
      ContactPoint[] path,
      int[] edge,
      ContactPoint[] otherPath,
      int[] otherEdge,
      ContactPoint[] corners,
      int[] cornerEdge,
      int[] passed,
      int[] otherPassed) {
    return isSubdivision(path, edge, corners, cornerEdge, passed)
        && isSubdivision(otherPath, otherEdge, corners, cornerEdge, otherPassed);
  }

  /*@ normal_behavior
  @   ensures \result ==> subdivides(path, edge, corners, cornerEdge, passed);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isSubdivision(
      ContactPoint[] path, int[] edge, ContactPoint[] corners, int[] cornerEdge, int[] passed) {
    if (edge.length != path.length
        || passed.length != path.length
        || cornerEdge.length != corners.length
        || !StepChecker.areComplete(path)
        || !StepChecker.areComplete(corners)) {
      return false;
    }
    int corner = -1;
    /*@ loop_invariant 0 <= n && n <= path.length && -1 <= corner && corner < corners.length;
    @ loop_invariant corner == (n == 0 ? -1 : passed[n - 1]) && (n > 0 ==> corner >= 0);
    @ loop_invariant (\forall int i; 0 <= i && i < n;
    @     follows(path, edge, corners, cornerEdge, passed, i));
    @ loop_modifies \strictly_nothing;
    @ decreases path.length - n;
    @*/
    for (int n = 0; n < path.length; n++) {
      if (!isNext(path, edge, corners, cornerEdge, passed, n, corner)) {
        return false;
      }
      corner = passed[n];
    }
    return corner == corners.length - 1;
  }

  /*@ normal_behavior
  @   requires edge.length == path.length && passed.length == path.length;
  @   requires cornerEdge.length == corners.length && 0 <= i && i < path.length;
  @   requires (\forall int k; 0 <= k && k < path.length; Comparisons.whole(path[k]));
  @   requires (\forall int k; 0 <= k && k < corners.length; Comparisons.whole(corners[k]));
  @   requires before == (i == 0 ? -1 : passed[i - 1]);
  @   ensures \result ==> 0 <= passed[i] && passed[i] < corners.length;
  @   ensures \result ==> follows(path, edge, corners, cornerEdge, passed, i);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isNext(
      ContactPoint[] path,
      int[] edge,
      ContactPoint[] corners,
      int[] cornerEdge,
      int[] passed,
      int i,
      int before) {
    int corner = passed[i];
    if (corner < 0 || corner >= corners.length || cornerEdge[corner] != edge[i]) {
      return false;
    }
    if (corner != before) {
      return corner - 1 == before && isAt(path[i], corners[corner]);
    }
    return isAt(path[i - 1], path[i])
        || corner + 1 < corners.length
            && cornerEdge[corner + 1] == edge[i]
            && liesBetween(path[i - 1], path[i], corners[corner + 1]);
  }

  /** Tells whether the two are in one place at time 0. */
  /*@ public normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b);
  @   ensures \result <==> coincide(a, b);
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean isAt(ContactPoint a, ContactPoint b) {
    return a.x0.compareTo(b.x0) == 0 && a.y0.compareTo(b.y0) == 0;
  }

  /** Tells whether ac is horizontal or vertical at time 0, with b on it. */
  /*@ public normal_behavior
  @   requires Comparisons.whole(a) && Comparisons.whole(b) && Comparisons.whole(c);
  @   ensures \result <==> between(a, b, c);
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean liesBetween(ContactPoint a, ContactPoint b, ContactPoint c) {
    return isMonotone(a.x0, b.x0, c.x0)
        && isMonotone(a.y0, b.y0, c.y0)
        && (a.x0.compareTo(c.x0) == 0 || a.y0.compareTo(c.y0) == 0);
  }

  /*@ normal_behavior
  @   ensures \result <==> monotone(a.value, b.value, c.value);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ boolean isMonotone(BigInteger a, BigInteger b, BigInteger c) {
    int first = a.compareTo(b);
    return first == 0 || first != c.compareTo(b);
  }
}
