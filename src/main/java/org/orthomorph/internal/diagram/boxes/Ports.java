package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Decimals;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;

/**
 * The visible part of each edge, and where it meets its boxes. Dart 2e is the end of edge e at its
 * source, and dart 2e + 1 the end at its target.
 */
public final class Ports {
  /** Where a dart leaves its box, and in which direction. */
  record Port(int dart, Point at, int side) {
    /** Grows along the side, counterclockwise. */
    private Rational along() {
      Rational position = side == Turns.EAST || side == Turns.WEST ? at.y() : at.x();
      return side == Turns.EAST || side == Turns.SOUTH ? position : position.negate();
    }
  }

  private final List<List<Point>> routes = new ArrayList<>();
  private final List<List<Port>> around = new ArrayList<>();

  /** Cuts the edges at the given boxes, or refuses one that is diagonal or never shows. */
  Ports(Layout layout, List<NodeBox> boxes) {
    Drawing drawing = layout.drawing();
    for (int node = 0; node < boxes.size(); node++) {
      around.add(new ArrayList<>());
    }
    for (int e = 0; e < drawing.edges().size(); e++) {
      int source = drawing.indexOf(drawing.edges().get(e).source());
      int target = drawing.indexOf(drawing.edges().get(e).target());
      List<Point> route = visible(layout, e, boxes.get(source), boxes.get(target));
      routes.add(route);
      around.get(source).add(port(2 * e, route));
      around.get(target).add(port(2 * e + 1, EdgeRoutes.reversed(route)));
    }
    for (List<Port> ports : around) {
      ports.sort(Comparator.comparingInt(Port::side).thenComparing(Port::along));
    }
  }

  /** Returns an edge's polyline from port to port. */
  List<Point> route(int edge) {
    return routes.get(edge);
  }

  /** Returns a node's ports counterclockwise, from the bottom of its right side. */
  List<Port> around(int node) {
    return around.get(node);
  }

  private static Port port(int dart, List<Point> route) {
    return new Port(dart, route.get(0), EdgeRoutes.direction(route.get(0), route.get(1)));
  }

  public static List<Point> visible(Layout layout, int edge, NodeBox source, NodeBox target) {
    List<Point> points = layout.drawing().polyline(layout.drawing().edges().get(edge));
    int first = 0;
    while (first + 1 < points.size() && source.contains(points.get(first + 1))) {
      first++;
    }
    int last = points.size() - 1;
    while (last > 0 && target.contains(points.get(last - 1))) {
      last--;
    }
    for (int i = first; i < last; i++) {
      if (EdgeRoutes.isDiagonal(points.get(i), points.get(i + 1))) {
        throw diagonal(layout, edge, points.get(i), points.get(i + 1));
      }
    }
    if (first < last) {
      List<Point> route = new ArrayList<>(points.subList(first, last + 1));
      route.set(0, source.nearest(points.get(first + 1)));
      route.set(last - first, target.nearest(points.get(last - 1)));
      if (!target.contains(route.get(0)) || source.equals(target) && last - first > 1) {
        return route;
      }
    }
    Element element = Element.edge(layout.drawing(), edge);
    Point at = points.get(0);
    String message =
        element + " from " + at + " has no part outside its nodes, which touch, overlap or are one";
    throw layout.refusal(new Fault("zero-length-edge", message, List.of(element), Optional.of(at)));
  }

  private static RefusalException diagonal(Layout layout, int edge, Point from, Point to) {
    Element element = Element.edge(layout.drawing(), edge);
    Rational off = from.x().subtract(to.x()).abs().min(from.y().subtract(to.y()).abs());
    String message =
        "%s runs diagonally from %s to %s: it is off by %s, and --snap allows %s%s"
            .formatted(
                element,
                from,
                layout.file().place(to),
                Decimals.upperBound(off),
                Decimals.exact(layout.file().tolerance()),
                layout.file().routingAdvice().map(advice -> "; " + advice).orElse(""));
    return layout.refusal(new Fault("diagonal", message, List.of(element), Optional.of(from)));
  }
}
