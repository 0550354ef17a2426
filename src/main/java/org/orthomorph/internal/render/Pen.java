package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Reflection;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;

/**
 * Turns the parts of a diagram into the polylines of a {@link Sprite}.
 *
 * @param fontSize the usual one, on the view's grid
 */
record Pen(Reflection mirror, View view, double fontSize) {
  static final double DOT_RADIUS = 0.28;

  private static final double ARROW_LENGTH = 0.64;
  private static final double ARROW_HALF_WIDTH = 0.24;

  /** The font size's share of the shorter side of a box, as in Graphviz. */
  private static final double FONT_IN_BOX = 14.0 / 36;

  /** Returns a font size that fits most of the boxes, or suits a drawing that has none. */
  static double fontSize(List<DiagramNode> nodes, View view) {
    List<Double> sizes = new ArrayList<>();
    for (DiagramNode node : nodes) {
      double width = View.onGrid(node.box().width().divide(view.side()));
      double height = View.onGrid(node.box().height().divide(view.side()));
      if (width > 0 && height > 0) {
        double fit = Lettering.fit(Lettering.lines(node), width, height);
        sizes.add(Math.min(fit, FONT_IN_BOX * Math.min(width, height)));
      }
    }
    sizes.sort(Double::compare);
    double sparse = View.GRID / (30 + 5 * Math.sqrt(nodes.size()));
    return sizes.isEmpty() ? sparse : Math.max(sparse / 10, sizes.get(sizes.size() / 3));
  }

  double[] polyline(List<Point> points) {
    return points.stream()
        .map(mirror::apply)
        .flatMapToDouble(
            it -> DoubleStream.of(view.x(it.x()) / fontSize, view.y(it.y()) / fontSize))
        .toArray();
  }

  double[] box(NodeBox box) {
    return polyline(
        Stream.of(Direction.values()).limit(box.isPoint() ? 1 : 4).map(box::cornerAfter).toList());
  }

  /** Returns a label's centre and font size: inside a box, or to the upper right of a point. */
  double[] label(List<String> lines, NodeBox box) {
    double[] at = box(box);
    if (box.isPoint()) {
      double height = Lettering.LINE_HEIGHT * lines.size();
      return new double[] {
        at[0] + DOT_RADIUS + Lettering.width(lines) / 2, at[1] + DOT_RADIUS + height / 2, 1
      };
    }
    double fit = Lettering.fit(lines, Math.abs(at[4] - at[0]), Math.abs(at[5] - at[1]));
    return new double[] {(at[0] + at[4]) / 2, (at[1] + at[5]) / 2, Math.min(1, fit)};
  }

  /** Returns the triangle whose tip is the first point of a route. */
  double[] arrowhead(List<Point> route) {
    Point tip = mirror.apply(route.get(0));
    Point next =
        route.stream().map(mirror::apply).filter(it -> !it.equals(tip)).findFirst().orElse(tip);
    int alongX = Integer.signum(next.x().compareTo(tip.x()));
    int alongY = Integer.signum(next.y().compareTo(tip.y()));
    double[] at = polyline(route.subList(0, 1));
    double baseX = at[0] + ARROW_LENGTH * alongX;
    double baseY = at[1] + ARROW_LENGTH * alongY;
    // In a mirror the two wings change places, so that each flips to its own image.
    double wing = mirror == Reflection.NONE ? ARROW_HALF_WIDTH : -ARROW_HALF_WIDTH;
    return new double[] {
      at[0],
      at[1],
      baseX - wing * alongY,
      baseY + wing * alongX,
      baseX + wing * alongY,
      baseY - wing * alongX
    };
  }
}
