package org.orthomorph.internal.render;

import java.util.List;
import java.util.function.ToLongFunction;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A drawing with small whole numbers for its coordinates.
 *
 * @param drawing where the names are
 * @param nodes x, y, x, y and so on, in the drawing's order
 * @param edges the same for each edge's whole polyline
 */
record Figure(Drawing drawing, long[] nodes, List<long[]> edges) {
  static Figure of(Drawing drawing, ToLongFunction<Rational> x, ToLongFunction<Rational> y) {
    return new Figure(
        drawing,
        flat(drawing.nodes().stream().map(Node::position).toList(), x, y),
        drawing.edges().stream().map(edge -> flat(drawing.polyline(edge), x, y)).toList());
  }

  private static long[] flat(
      List<Point> points, ToLongFunction<Rational> x, ToLongFunction<Rational> y) {
    long[] flat = new long[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      flat[2 * i] = x.applyAsLong(points.get(i).x());
      flat[2 * i + 1] = y.applyAsLong(points.get(i).y());
    }
    return flat;
  }

  long x(int node) {
    return nodes[2 * node];
  }

  long y(int node) {
    return nodes[2 * node + 1];
  }
}
