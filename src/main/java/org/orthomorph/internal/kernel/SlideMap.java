package org.orthomorph.internal.kernel;

/**
 * Where one zigzag-eliminating slide takes a point (the paper's Section 2). The zigzag's middle is
 * vertical, at {@code middleX}. Its curve leaves it to the left at the height {@code leftY}, and to
 * the right at {@code rightY}. No x changes. {@link ValidSlide} proves that the step is valid.
 */
public final class SlideMap {
  private SlideMap() {}

  /*@ public static model boolean lifted(
  @     \bigint x, \bigint y, \bigint middleX, \bigint leftY, \bigint rightY) {
  @   return leftY < rightY
  @       ? y > rightY || x < middleX && y >= leftY || x == middleX && y == leftY
  @       : y > leftY || x > middleX && y >= rightY || x == middleX && y == rightY;
  @ }
  @
  @ public static model \bigint heightAfter(
  @     \bigint x, \bigint y, \bigint middleX, \bigint leftY, \bigint rightY) {
  @   return !lifted(x, y, middleX, leftY, rightY) ? y
  @       : leftY < rightY ? y + rightY - leftY : y + leftY - rightY;
  @ }
  @*/

  /** Tells whether a point is in the paper's set V of those that move up. */
  /*@ public normal_behavior
  @   ensures \result <==> lifted(x, y, middleX, leftY, rightY);
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ boolean moves(int x, int y, int middleX, int leftY, int rightY) {
    if (leftY < rightY) {
      return y > rightY || x < middleX && y >= leftY || x == middleX && y == leftY;
    }
    return y > leftY || x > middleX && y >= rightY || x == middleX && y == rightY;
  }

  /** Returns a point's height after the slide: those that move rise by the middle's length. */
  /*@ public normal_behavior
  @   ensures \result == heightAfter(x, y, middleX, leftY, rightY);
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ long height(int x, int y, int middleX, int leftY, int rightY) {
    long length = leftY < rightY ? (long) rightY - leftY : (long) leftY - rightY;
    return moves(x, y, middleX, leftY, rightY) ? y + length : y;
  }
}
