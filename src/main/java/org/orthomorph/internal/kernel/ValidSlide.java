package org.orthomorph.internal.kernel;

/**
 * The theorem that a zigzag-eliminating slide is a valid step. The zigzag's middle is vertical, and
 * joins the entries {@code left} and {@code right}, where its left and its right side begin. As in
 * {@link SimilarDrawings}, the methods only carry statements.
 */
final class ValidSlide {
  private ValidSlide() {}

  /*@ public static model \bigint x(ContactPoint[] path, int i) {
  @   return Validity.at(path[i], Validity.X, 0, 1);
  @ }
  @
  @ public static model \bigint y(ContactPoint[] path, int i) {
  @   return Validity.at(path[i], Validity.Y, 0, 1);
  @ }
  @
  @ // The entries before, left, right and after are consecutive in one edge, in either direction.
  @ public static model boolean zigzag(
  @     ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
  @   return edge.length == path.length
  @       && 0 <= before && before < path.length && 0 <= after && after < path.length
  @       && (left == before + 1 && right == before + 2 && after == before + 3
  @           || right == after + 1 && left == after + 2 && before == after + 3)
  @       && edge[before] == edge[left] && edge[left] == edge[right] && edge[right] == edge[after]
  @       && x(path, before) < x(path, left) && y(path, before) == y(path, left)
  @       && x(path, left) == x(path, right) && y(path, left) != y(path, right)
  @       && x(path, right) < x(path, after) && y(path, right) == y(path, after);
  @ }
  @
  @ // Segment i is the middle or one of its two sides, or else it does not touch the middle.
  @ public static model boolean keepsOff(ContactPoint[] path, int[] edge, int left, int right, int i) {
  @   return i == left || i == right || i + 1 == left || i + 1 == right
  @       || !Validity.meets(x(path, i), x(path, Validity.end(edge, i)), x(path, left), x(path, right))
  @       || !Validity.meets(y(path, i), y(path, Validity.end(edge, i)), y(path, left), y(path, right));
  @ }
  @
  @ // The step takes each point where SlideMap does.
  @ public static model boolean slides(ContactPoint[] path, int left, int right) {
  @   return (\forall int i; 0 <= i && i < path.length;
  @       Validity.at(path[i], Validity.X, 1, 1) == x(path, i)
  @           && Validity.at(path[i], Validity.Y, 1, 1) == SlideMap.heightAfter(
  @               x(path, i), y(path, i), x(path, left), y(path, left), y(path, right)));
  @ }
  @
  @ // Segment i is horizontal or vertical at time 0, and keeps off the middle.
  @ public static model boolean admitted(ContactPoint[] path, int[] edge, int left, int right, int i) {
  @   return 0 <= i && i < path.length && keepsOff(path, edge, left, right, i)
  @       && Validity.orthogonal(path[i], path[Validity.end(edge, i)], 0, 1);
  @ }
  @*/

  /*@ normal_behavior
  @   requires Validity.planar(path, edge, 0, 1) && zigzag(path, edge, before, left, right, after);
  @   requires (\forall int i; 0 <= i && i < path.length; keepsOff(path, edge, left, right, i));
  @   requires slides(path, left, right);
  @   ensures Validity.validStep(path, edge) && Validity.samePlace(path[left], path[right], 1, 1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void stepIsValid(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    middleVanishes(path, edge, before, left, right, after);
    segmentsKeepTheirAxes(path, edge, before, left, right, after);
    noEdgeCollapses(path, edge, before, left, right, after);
    pairsStayCompatible(path, edge, before, left, right, after);
  }

  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   ensures edge.length == path.length && Validity.samePlace(path[left], path[right], 1, 1);
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void middleVanishes(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {}

  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q);
  @       (\forall int i; admitted(path, edge, left, right, i);
  @           Validity.orthogonal(path[i], path[Validity.end(edge, i)], p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void segmentsKeepTheirAxes(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    SimilarDrawings.orderIsKept(path);
  }

  /** Two points meet only if they start in one place, or if both are on the middle. */
  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); SimilarDrawings.unsplit(path, p, q));
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); (\forall int i, j;
  @       admitted(path, edge, left, right, i) && admitted(path, edge, left, right, j)
  @           && Validity.samePlace(path[i], path[j], p, q);
  @       Validity.samePlace(path[i], path[j], 0, 1) || i == left && j == right || i == right && j == left));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void onlyTheBendsMeet(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    SimilarDrawings.orderIsKept(path);
  }

  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   requires (\forall int i; 0 <= i && i < path.length; admitted(path, edge, left, right, i));
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); (\forall int i; 0 <= i && i < path.length;
  @       Validity.collapsed(path, edge, i, p, q) ==> Validity.collapsed(path, edge, i, 0, 1)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void noEdgeCollapses(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    onlyTheBendsMeet(path, edge, before, left, right, after);
  }

  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); (\forall int i, j;
  @       admitted(path, edge, left, right, i) && admitted(path, edge, left, right, j)
  @           && Validity.meetsInside(
  @               path[i], path[Validity.end(edge, i)], path[j], path[Validity.end(edge, j)], p, q);
  @       Validity.meetsInside(
  @           path[i], path[Validity.end(edge, i)], path[j], path[Validity.end(edge, j)], 0, 1)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void nothingEntersASegment(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    SimilarDrawings.orderIsKept(path);
  }

  /*@ normal_behavior
  @   requires zigzag(path, edge, before, left, right, after) && slides(path, left, right);
  @   ensures (\forall \bigint p, q; Validity.isTime(p, q); (\forall int i, j;
  @       0 <= i && i < path.length && 0 <= j && j < path.length
  @           && admitted(path, edge, left, right, i) && admitted(path, edge, left, right, j);
  @       Validity.compatible(path, edge, i, j, 0, 1) ==> Validity.compatible(path, edge, i, j, p, q)));
  @   assignable \strictly_nothing;
  @*/
  static /*@ pure @*/ void pairsStayCompatible(
      ContactPoint[] path, int[] edge, int before, int left, int right, int after) {
    onlyTheBendsMeet(path, edge, before, left, right, after);
    nothingEntersASegment(path, edge, before, left, right, after);
    SimilarDrawings.nodesAreKept(path, edge);
  }
}
