package org.orthomorph.internal.verify;

import java.math.BigInteger;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The nodes of one frame, numbered, and the directions of the vectors between them. */
final class NodePositions {
  /** By the signs of x and of y, each from -1 to 1. No two nodes are in one place. */
  private static final int[] COMPASS = {5, 4, 3, 6, -1, 2, 7, 0, 1};

  private final List<Point> points;
  private final int[] rankX;
  private final int[] rankY;

  NodePositions(Drawing frame, List<Id> nodes) {
    List<Point> placed = nodes.stream().map(id -> frame.node(id).position()).toList();
    points = placed;
    rankX = Suspects.ranks(placed.size(), i -> placed.get(i).x());
    rankY = Suspects.ranks(placed.size(), i -> placed.get(i).y());
  }

  /**
   * Returns 0 if v is due east of u, 1 if it is anywhere between east and north, 2 if it is due
   * north, and so on to 7.
   */
  int compassPoint(int u, int v) {
    int east = Integer.signum(rankX[v] - rankX[u]);
    int north = Integer.signum(rankY[v] - rankY[u]);
    return COMPASS[3 * east + north + 4];
  }

  /**
   * Returns the first node from v on whose compass point from u differs in the other, or the end.
   */
  int firstTurned(NodePositions other, int u, int v, int end) {
    int x = rankX[u];
    int y = rankY[u];
    int otherX = other.rankX[u];
    int otherY = other.rankY[u];
    int node = v;
    while (node < end
        && Integer.signum(rankX[node] - x) == Integer.signum(other.rankX[node] - otherX)
        && Integer.signum(rankY[node] - y) == Integer.signum(other.rankY[node] - otherY)) {
      node++;
    }
    return node;
  }

  List<Point> points() {
    return points;
  }

  Point vector(int u, int v) {
    Point from = points.get(u);
    Point to = points.get(v);
    return new Point(to.x().subtract(from.x()), to.y().subtract(from.y()));
  }

  /**
   * Returns 1 if the vector in the other frame points to the left of this one's, -1 to the right.
   */
  int crossSign(NodePositions other, int u, int v) {
    BigInteger[] a = direction(u, v);
    BigInteger[] b = other.direction(u, v);
    return a[0].multiply(b[1]).compareTo(a[1].multiply(b[0]));
  }

  /** Returns a positive multiple of the vector in integers, which spares reducing fractions. */
  private BigInteger[] direction(int u, int v) {
    Point from = points.get(u);
    Point to = points.get(v);
    return new BigInteger[] {
      gap(from.x(), to.x()).multiply(from.y().denominator()).multiply(to.y().denominator()),
      gap(from.y(), to.y()).multiply(from.x().denominator()).multiply(to.x().denominator())
    };
  }

  /** Returns the difference times both denominators. */
  private static BigInteger gap(Rational from, Rational to) {
    return to.numerator()
        .multiply(from.denominator())
        .subtract(from.numerator().multiply(to.denominator()));
  }
}
