package org.orthomorph.internal.kernel;

import java.math.BigInteger;

/**
 * For each theorem, a step that meets its hypotheses. A theorem whose hypotheses contradict each
 * other can be proved and says nothing. An instance requires nothing, builds its step and calls the
 * theorem, so its proof closes only if that step meets them.
 */
final class TheoremInstances {
  private TheoremInstances() {}

  /*@ // The point is at (x, y) at time t, which is 0 or 1.
  @ public static model boolean isAt(ContactPoint a, int t, int x, int y) {
  @   return Validity.at(a, Validity.X, t, 1) == x && Validity.at(a, Validity.Y, t, 1) == y;
  @ }
  @
  @ // At time t the one edge goes right at one height, and on at another.
  @ public static model boolean hasHeights(ContactPoint[] path, int[] edge, int t, int left, int right) {
  @   return path.length == 4 && edge.length == 4
  @       && edge[0] == 0 && edge[1] == 0 && edge[2] == 0 && edge[3] == 0
  @       && isAt(path[0], t, 0, left) && isAt(path[1], t, 1, left)
  @       && isAt(path[2], t, 1, right) && isAt(path[3], t, 2, right);
  @ }
  @*/

  /** A zigzag whose middle grows from length 1 to length 2. */
  /*@ normal_behavior
  @   assignable \everything;
  @*/
  static void stretchedZigzag() {
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger one = BigInteger.valueOf(1);
    BigInteger two = BigInteger.valueOf(2);
    ContactPoint a = new ContactPoint(zero, zero, zero, zero);
    ContactPoint b = new ContactPoint(one, zero, one, zero);
    ContactPoint c = new ContactPoint(one, one, one, two);
    ContactPoint d = new ContactPoint(two, one, two, two);
    isSimilar(new ContactPoint[] {a, b, c, d}, new int[] {0, 0, 0, 0});
  }

  /*@ normal_behavior
  @   requires hasHeights(path, edge, 0, 0, 1) && hasHeights(path, edge, 1, 0, 2);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void isSimilar(ContactPoint[] path, int[] edge) {
    startsPlanar(path, edge);
    SimilarDrawings.stepIsValid(path, edge);
  }

  /** The same zigzag, whose left side rises to the height of its right side. */
  /*@ normal_behavior
  @   assignable \everything;
  @*/
  static void flattenedZigzag() {
    BigInteger zero = BigInteger.valueOf(0);
    BigInteger one = BigInteger.valueOf(1);
    BigInteger two = BigInteger.valueOf(2);
    ContactPoint a = new ContactPoint(zero, zero, zero, one);
    ContactPoint b = new ContactPoint(one, zero, one, one);
    ContactPoint c = new ContactPoint(one, one, one, one);
    ContactPoint d = new ContactPoint(two, one, two, one);
    isSlide(new ContactPoint[] {a, b, c, d}, new int[] {0, 0, 0, 0});
  }

  /*@ normal_behavior
  @   requires hasHeights(path, edge, 0, 0, 1) && hasHeights(path, edge, 1, 1, 1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void isSlide(ContactPoint[] path, int[] edge) {
    startsPlanar(path, edge);
    onlyTheSidesTouch(path, edge);
    ValidSlide.stepIsValid(path, edge, 0, 1, 2, 3);
  }

  /*@ normal_behavior
  @   requires hasHeights(path, edge, 0, 0, 1);
  @   ensures Validity.planar(path, edge, 0, 1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void startsPlanar(ContactPoint[] path, int[] edge) {
    startsCompatible(path, edge);
  }

  /*@ normal_behavior
  @   requires hasHeights(path, edge, 0, 0, 1);
  @   ensures (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length && i != j;
  @       Validity.compatible(path, edge, i, j, 0, 1));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void startsCompatible(ContactPoint[] path, int[] edge) {}

  /*@ normal_behavior
  @   requires hasHeights(path, edge, 0, 0, 1);
  @   ensures (\forall int i; 0 <= i && i < path.length; ValidSlide.keepsOff(path, edge, 1, 2, i));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void onlyTheSidesTouch(ContactPoint[] path, int[] edge) {}
}
