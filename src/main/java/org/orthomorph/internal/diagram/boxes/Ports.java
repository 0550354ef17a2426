package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Decimals;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** The visible part of each edge, and where it meets its boxes. */
public final class Ports {
  /** Where a half-edge leaves its box, and through which side. */
  record Port(HalfEdge half, Point at, Direction side) {
    /** Grows along the side, counterclockwise. */
    private Rational along() {
      Direction ahead = side.turned(1);
      Rational position = ahead.axis() == Axis.VERTICAL ? at.y() : at.x();
      return ahead.sign() > 0 ? position : position.negate();
    }
  }

  private final Graph graph;
  private final List<List<Point>> routes = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();

  /** Cuts the edges at the given boxes, or refuses one that is diagonal or never shows. */
  Ports(Layout layout, List<NodeBox> boxes) {
    graph = Graph.of(layout.drawing());
    for (GraphEdge edge : graph.edges()) {
      List<Point> route =
          visible(
              layout,
              edge.index(),
              boxes.get(edge.first().index()),
              boxes.get(edge.second().index()));
      routes.add(route);
      ports.add(leaving(edge.forward(), route));
      ports.add(leaving(edge.backward(), EdgeRoutes.reversed(route)));
    }
  }

  private static Port leaving(HalfEdge half, List<Point> route) {
    return new Port(half, route.get(0), Direction.between(route.get(0), route.get(1)));
  }

  Graph graph() {
    return graph;
  }

  Port port(HalfEdge half) {
    return ports.get(half.index());
  }

  /** Returns a half-edge's polyline from port to port. */
  List<Point> route(HalfEdge half) {
    List<Point> route = routes.get(half.edge().index());
    return half.isForward() ? route : EdgeRoutes.reversed(route);
  }

  /** Returns a node's ports counterclockwise, from the bottom of its right side. */
  List<Port> around(Vertex node) {
    return graph.leaving(node).stream()
        .map(this::port)
        .sorted(Comparator.comparing(Port::side).thenComparing(Port::along))
        .toList();
  }

  /** Returns the part of an edge between its boxes, or refuses it. */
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
