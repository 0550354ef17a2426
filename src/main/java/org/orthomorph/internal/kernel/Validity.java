package org.orthomorph.internal.kernel;

/**
 * The definition of a planar orthogonal frame and of a valid step.
 *
 * <p>{@code path} lists each edge as its source, its bends and its target, and each isolated node
 * alone. {@code edge[i]} numbers the edge or isolated node that entry i belongs to. A node is the
 * same object wherever it is listed. <i>Segment i</i> leads from entry i to the next entry of its
 * edge; at an edge's last entry, and at an isolated node, it is just that point.
 *
 * <p>Coordinates are integers, the numerators over a common denominator. A time is p/q, and a
 * coordinate at that time is written times q.
 */
public final class Validity {
  public static final int X = 0;
  public static final int Y = 1;

  private Validity() {}

  /*@ public static model boolean isTime(\bigint p, \bigint q) {
  @   return 0 <= p && p <= q && 0 < q;
  @ }
  @
  @ // Each point moves at constant speed.
  @ public static model \bigint at(ContactPoint a, int axis, \bigint p, \bigint q) {
  @   return (q - p) * java.math.BigInteger.numberOf(axis == X ? a.x0 : a.y0)
  @       + p * java.math.BigInteger.numberOf(axis == X ? a.x1 : a.y1);
  @ }
  @
  @ public static model boolean samePlace(ContactPoint a, ContactPoint b, \bigint p, \bigint q) {
  @   return at(a, X, p, q) == at(b, X, p, q) && at(a, Y, p, q) == at(b, Y, p, q);
  @ }
  @
  @ public static model boolean orthogonal(ContactPoint a, ContactPoint b, \bigint p, \bigint q) {
  @   return at(a, X, p, q) == at(b, X, p, q) || at(a, Y, p, q) == at(b, Y, p, q);
  @ }
  @
  @ // The closed interval between a and b meets the closed interval between c and d.
  @ public model_behavior ensures \result <==>
  @     (a <= c || a <= d || b <= c || b <= d) && (c <= a || c <= b || d <= a || d <= b);
  @ public static no_state model boolean meets(\bigint a, \bigint b, \bigint c, \bigint d);
  @
  @ // The open interval between a and b meets the closed interval between c and d.
  @ public model_behavior ensures \result <==>
  @     a != b && (a < c || a < d || b < c || b < d) && (c < a || c < b || d < a || d < b);
  @ public static no_state model boolean cuts(\bigint a, \bigint b, \bigint c, \bigint d);
  @
  @ // The orthogonal segment ab, without its ends, has a point of the orthogonal segment cd.
  @ public static model boolean meetsInside(
  @     ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d, \bigint p, \bigint q) {
  @   return cuts(at(a, X, p, q), at(b, X, p, q), at(c, X, p, q), at(d, X, p, q))
  @           && meets(at(a, Y, p, q), at(b, Y, p, q), at(c, Y, p, q), at(d, Y, p, q))
  @       || cuts(at(a, Y, p, q), at(b, Y, p, q), at(c, Y, p, q), at(d, Y, p, q))
  @           && meets(at(a, X, p, q), at(b, X, p, q), at(c, X, p, q), at(d, X, p, q));
  @ }
  @
  @ // The entry at which segment i ends.
  @ public static model int end(int[] edge, int i) {
  @   return i + 1 < edge.length && edge[i + 1] == edge[i] ? i + 1 : i;
  @ }
  @
  @ // Segment i has length zero. The frame is then judged without it.
  @ public static model boolean repeated(ContactPoint[] path, int[] edge, int i, \bigint p, \bigint q) {
  @   return end(edge, i) != i && samePlace(path[i], path[end(edge, i)], p, q);
  @ }
  @
  @ // Only segments of length zero lie between the entries i and e of one edge.
  @ public static model boolean joined(
  @     ContactPoint[] path, int[] edge, int i, int e, \bigint p, \bigint q) {
  @   return (\forall int k; i <= k && k <= e || e <= k && k <= i;
  @       edge[k] == edge[i] && samePlace(path[i], path[k], p, q));
  @ }
  @
  @ public static model boolean sameNode(
  @     ContactPoint[] path, int[] edge, int i, int j, \bigint p, \bigint q) {
  @   return (\exists int e, f; 0 <= e && e < path.length && 0 <= f && f < path.length;
  @       path[e] == path[f] && joined(path, edge, i, e, p, q) && joined(path, edge, j, f, p, q));
  @ }
  @
  @ // Segment j stays out of the inside of segment i, and they start in one place only at a node.
  @ public static model boolean compatible(
  @     ContactPoint[] path, int[] edge, int i, int j, \bigint p, \bigint q) {
  @   return repeated(path, edge, i, p, q) || repeated(path, edge, j, p, q)
  @       || !meetsInside(path[i], path[end(edge, i)], path[j], path[end(edge, j)], p, q)
  @           && (samePlace(path[i], path[j], p, q) ==> sameNode(path, edge, i, j, p, q));
  @ }
  @
  @ // An edge starts at entry i, and all of it lies in one place.
  @ public static model boolean collapsed(ContactPoint[] path, int[] edge, int i, \bigint p, \bigint q) {
  @   return (i == 0 || edge[i - 1] != edge[i]) && end(edge, i) != i
  @       && (\forall int k; 0 <= k && k < path.length && edge[k] == edge[i];
  @           samePlace(path[i], path[k], p, q));
  @ }
  @
  @ // The frame at time p/q is a planar orthogonal drawing.
  @ public static model boolean planar(ContactPoint[] path, int[] edge, \bigint p, \bigint q) {
  @   return (\forall int i; 0 <= i && i < path.length; orthogonal(path[i], path[end(edge, i)], p, q))
  @       && (\forall int i; 0 <= i && i < path.length; !collapsed(path, edge, i, p, q))
  @       && (\forall int i, j; 0 <= i && i < path.length && 0 <= j && j < path.length && i != j;
  @           compatible(path, edge, i, j, p, q));
  @ }
  @
  @ public static model boolean validStep(ContactPoint[] path, int[] edge) {
  @   return edge.length == path.length
  @       && (\forall \bigint p, q; isTime(p, q); planar(path, edge, p, q));
  @ }
  @*/

  /** Returns the entry at which segment i ends. */
  /*@ public normal_behavior
  @   requires 0 <= i && i < edge.length;
  @   ensures \result == end(edge, i) && i <= \result && \result < edge.length;
  @   assignable \strictly_nothing;
  @*/
  public static /*@ pure @*/ int endOf(int[] edge, int i) {
    return i < edge.length - 1 && edge[i + 1] == edge[i] ? i + 1 : i;
  }
}
