package org.orthomorph.internal.render;

import java.util.List;
import org.orthomorph.model.Node;

/**
 * The part of an SVG image that shows one view. Lengths are in pixels, and y points down.
 *
 * @param centreX where the middle of the view is
 * @param centreY the same along y
 * @param side the view's side
 * @param radius a node's radius
 */
record SvgPanel(double centreX, double centreY, double side, double radius) {
  static SvgPanel of(Storyboard board, double centreX, double centreY, double side) {
    double radius = Math.max(0.9, Math.min(side / 70, 0.09 * side / board.density()));
    return new SvgPanel(centreX, centreY, side, Math.min(6, radius));
  }

  /** Returns a point of the grid as "x y". */
  String point(long x, long y) {
    return number(left(x)) + " " + number(top(y));
  }

  double left(long x) {
    return centreX + side * x / View.GRID;
  }

  double top(long y) {
    return centreY - side * y / View.GRID;
  }

  /** Returns path data with one point for each of the polyline's, so that it can be animated. */
  String path(List<PicturePoint> points) {
    StringBuilder data = new StringBuilder();
    for (PicturePoint point : points) {
      data.append(data.isEmpty() ? 'M' : 'L').append(point(point.x(), point.y()));
    }
    return data.toString();
  }

  String path(Figure figure) {
    StringBuilder data = new StringBuilder();
    figure.edges().forEach(edge -> data.append(path(edge)));
    return data.toString();
  }

  /** Returns the start of a path element, which the caller closes. */
  String openPath(String kind, double weight, String data) {
    return "<path class=\"%s\" stroke-width=\"%s\" d=\"%s\""
        .formatted(kind, number(weight * Math.max(0.6, 0.3 * radius)), data);
  }

  /** Returns a group that holds a node's disc and label. The caller closes it. */
  String openNode(Figure figure, int index, String colour, boolean labelled) {
    Node node = figure.drawing().nodes().get(index);
    String offset = number(radius + 1);
    return "<g transform=\"translate(%s)\"><circle r=\"%s\" fill=\"%s\"><title>%s</title></circle>"
            .formatted(
                point(figure.x(index), figure.y(index)),
                number(radius),
                colour,
                Texts.xml(node.id().text()))
        + (labelled
            ? "<text x=\"%s\" y=\"-%s\">%s</text>"
                .formatted(offset, offset, Texts.xml(Texts.label(node)))
            : "");
  }

  static String number(double value) {
    return Texts.decimal(value, 2);
  }
}
