package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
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

  /** Returns a difference as a fault of the given kind, which names elements of the frame. */
  static Optional<Fault> difference(Drawing frame, Drawing expected, Kind kind, String name) {
    List<Bundle> bundles;
    try {
      bundles = Bundle.of(frame, expected, name);
    } catch (Mismatch e) {
      Fault cause = e.fault();
      return Optional.of(new Fault(kind.code(), cause.message(), cause.elements(), cause.point()));
    }
    for (int i = 0; i < frame.nodes().size(); i++) {
      Node node = frame.nodes().get(i);
      Point place = expected.node(node.id()).position();
      if (!node.position().equals(place)) {
        Element element = Element.node(frame, i);
        String message =
            element + " is at " + node.position() + ", but at " + place + " in " + name;
        return Optional.of(kind.fault(message, node.position(), element));
      }
    }
    for (Bundle bundle : bundles) {
      List<Fault> fewest =
          bundle.pairings().stream()
              .map(partners -> otherRoutes(frame, bundle.own(), partners, kind, name))
              .min(Comparator.comparingInt(List::size))
              .orElseThrow();
      if (!fewest.isEmpty()) {
        return Optional.of(fewest.get(0));
      }
    }
    return Optional.empty();
  }

  private static List<Fault> otherRoutes(
      Drawing frame, List<Integer> own, List<Edge> partners, Kind kind, String name) {
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      otherRoute(frame, own.get(i), partners.get(i), kind, name).ifPresent(faults::add);
    }
    return faults;
  }

  private static Optional<Fault> otherRoute(
      Drawing frame, int index, Edge partner, Kind kind, String name) {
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
