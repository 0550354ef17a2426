package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Whether two drawings are the same picture: equal but for repeated and collinear bends. */
final class SamePicture {
  private SamePicture() {}

  /**
   * Returns the expected drawing in the order and the edge directions of the frame.
   *
   * @throws FaultFound with a difference, of the given kind and named by the frame's elements
   */
  static Drawing align(Drawing frame, Drawing expected, FaultKind kind, String name)
      throws FaultFound {
    List<EdgeBundle> bundles;
    try {
      bundles = EdgeBundle.of(frame, expected, name);
    } catch (FaultFound e) {
      Fault cause = e.fault();
      throw new FaultFound(
          new Fault(kind.code(), cause.message(), cause.elements(), cause.point()));
    }
    List<Node> nodes = frame.nodes().stream().map(node -> expected.node(node.id())).toList();
    for (int i = 0; i < nodes.size(); i++) {
      Point actual = frame.nodes().get(i).position();
      Point place = nodes.get(i).position();
      if (!actual.equals(place)) {
        Element element = Element.node(frame, i);
        String message = element + " is at " + actual + ", but at " + place + " in " + name;
        throw new FaultFound(kind.fault(message, actual, element));
      }
    }
    List<Edge> edges = new ArrayList<>(frame.edges());
    for (EdgeBundle bundle : bundles) {
      bundle.place(onSameRoutes(frame, bundle, kind, name), edges);
    }
    return new Drawing(nodes, edges);
  }

  /** Returns the pairing whose routes agree, or blames the one that comes closest. */
  private static List<Edge> onSameRoutes(
      Drawing frame, EdgeBundle bundle, FaultKind kind, String name) throws FaultFound {
    List<Fault> fewest = List.of();
    for (List<Edge> partners : bundle.pairings()) {
      List<Fault> faults = otherRoutes(frame, bundle.own(), partners, kind, name);
      if (faults.isEmpty()) {
        return partners;
      }
      if (fewest.isEmpty() || faults.size() < fewest.size()) {
        fewest = faults;
      }
    }
    throw new FaultFound(fewest.get(0));
  }

  private static List<Fault> otherRoutes(
      Drawing frame, List<Integer> own, List<Edge> partners, FaultKind kind, String name) {
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      otherRoute(frame, own.get(i), partners.get(i), kind, name).ifPresent(faults::add);
    }
    return faults;
  }

  private static Optional<Fault> otherRoute(
      Drawing frame, int index, Edge partner, FaultKind kind, String name) {
    List<Point> actual = corners(frame.polyline(frame.edges().get(index)));
    List<Point> expected = corners(frame.polyline(partner));
    if (actual.equals(expected)) {
      return Optional.empty();
    }
    int last = Math.min(actual.size(), expected.size()) - 1;
    int i = 0;
    while (i < last && actual.get(i).equals(expected.get(i))) {
      i++;
    }
    Element element = Element.edge(frame, index);
    String message = element + " takes another route than in " + name + ", by " + actual.get(i);
    return Optional.of(kind.fault(message, actual.get(i), element));
  }

  /** Drops the points that repeat or that the line runs straight through. A U-turn's tip stays. */
  static List<Point> corners(List<Point> polyline) {
    List<Point> corners = new ArrayList<>();
    for (Point point : polyline) {
      int last = corners.size() - 1;
      if (last >= 1 && liesBetween(corners.get(last - 1), corners.get(last), point)) {
        corners.set(last, point);
      } else if (last < 0 || !corners.get(last).equals(point)) {
        corners.add(point);
      }
    }
    return corners;
  }

  /** Tells whether the three lie on one horizontal or vertical line. */
  static boolean inLine(Point a, Point b, Point c) {
    return a.x().equals(b.x()) && b.x().equals(c.x()) || a.y().equals(b.y()) && b.y().equals(c.y());
  }

  private static boolean liesBetween(Point a, Point b, Point c) {
    return inLine(a, b, c) && monotone(a.x(), b.x(), c.x()) && monotone(a.y(), b.y(), c.y());
  }

  private static boolean monotone(Rational a, Rational b, Rational c) {
    return a.compareTo(b) * b.compareTo(c) >= 0;
  }
}
