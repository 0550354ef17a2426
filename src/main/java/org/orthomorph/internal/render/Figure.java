package org.orthomorph.internal.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A drawing with small whole numbers for its coordinates.
 *
 * @param drawing where the names are
 * @param nodes where the nodes are, in the drawing's order
 * @param edges each edge's whole polyline
 */
record Figure(Drawing drawing, List<PicturePoint> nodes, List<List<PicturePoint>> edges) {
  static Figure of(Drawing drawing, ToLongFunction<Rational> x, ToLongFunction<Rational> y) {
    Function<Point, PicturePoint> place =
        point -> new PicturePoint(x.applyAsLong(point.x()), y.applyAsLong(point.y()));
    return new Figure(
        drawing,
        drawing.nodes().stream().map(Node::position).map(place).toList(),
        drawing.edges().stream()
            .map(edge -> drawing.polyline(edge).stream().map(place).toList())
            .toList());
  }

  long x(int node) {
    return nodes.get(node).x();
  }

  long y(int node) {
    return nodes.get(node).y();
  }
}
