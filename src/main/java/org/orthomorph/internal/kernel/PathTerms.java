package org.orthomorph.internal.kernel;

/**
 * The terms in which four lemmas are stated over coordinates. It has no code.
 *
 * <p>The points of all paths stand in one list: point i is (x[i], y[i]), and lies on the path with
 * the number path[i]. <i>Segment i</i> joins points i and i + 1 of one path. The paths from the
 * number {@code wires} on are wires, and their segments are links. The others are edges.
 */
public final class PathTerms {
  private PathTerms() {}

  /*@ public static model boolean segment(int[] x, int[] y, int[] path, \bigint i) {
  @   return 0 <= i && i < x.length - 1 && i < y.length - 1 && i < path.length - 1
  @       && path[i] == path[i + 1];
  @ }
  @*/

  // On the axis with the coordinates v, segment i lies wholly before segment j.
  /*@ public static model boolean before(int[] v, int i, int j) {
  @   return v[i] < v[j] && v[i] < v[j + 1] && v[i + 1] < v[j] && v[i + 1] < v[j + 1];
  @ }
  @*/

  // Link i has a point in common with segment j, which is neither itself nor its neighbour.
  /*@ public static model boolean crosses(int[] x, int[] y, int[] path, int wires, int i, int j) {
  @   return segment(x, y, path, i) && segment(x, y, path, j)
  @       && path[i] >= wires && (i + 1 < j || j + 1 < i)
  @       && !before(x, i, j) && !before(x, j, i) && !before(y, i, j) && !before(y, j, i);
  @ }
  @*/

  /*@ public static model boolean crossed(int[] x, int[] y, int[] path, int wires, int j) {
  @   return (\exists int i; 0 <= i && i < path.length; crosses(x, y, path, wires, i, j));
  @ }
  @*/

  // Segment j heads a quarter turn to the left of segment i.
  /*@ public static model boolean left(int[] x, int[] y, \bigint i, \bigint j) {
  @   return x[i] < x[i + 1] && y[j] < y[j + 1] || y[i] < y[i + 1] && x[j] > x[j + 1]
  @       || x[i] > x[i + 1] && y[j] > y[j + 1] || y[i] > y[i + 1] && x[j] < x[j + 1];
  @ }
  @*/

  // The turn from segment i to segment j: 1 for left, -1 for right, and otherwise 0.
  /*@ public static model int turn(int[] x, int[] y, int[] path, \bigint i, \bigint j) {
  @   return !segment(x, y, path, i) || !segment(x, y, path, j) ? 0
  @       : left(x, y, i, j) ? 1 : left(x, y, j, i) ? -1 : 0;
  @ }
  @*/
}
