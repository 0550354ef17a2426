package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Exact facts about polylines. */
public final class EdgeRoutes {
  private EdgeRoutes() {}

  public static boolean isDiagonal(Point from, Point to) {
    return !from.x().equals(to.x()) && !from.y().equals(to.y());
  }

  /** Returns the most by which a segment is out of true; 0 if the polyline is orthogonal. */
  public static Rational slant(List<Point> polyline) {
    return NodeBox.segments(polyline).stream()
        .map(segment -> segment.width().min(segment.height()))
        .reduce(Rational.ZERO, Rational::max);
  }

  /**
   * Returns the points between a polyline's ends, but not those that it repeats or runs through.
   */
  public static List<Point> bends(List<Point> polyline) {
    List<Point> kept = IdleBends.drop(polyline);
    return kept.size() < 2 ? List.of() : kept.subList(1, kept.size() - 1);
  }

  /** Returns the same picture, in which an edge turns at each of its bends. */
  public static Drawing tidied(Drawing drawing) {
    return new Drawing(
        drawing.nodes(),
        drawing.edges().stream()
            .map(edge -> edge.withBends(bends(drawing.polyline(edge))))
            .toList());
  }

  /**
   * Tells whether a curve is a horizontal or vertical segment, to within the tolerance. It stays in
   * the hull of its control points, so it is if they all lie on the segment between its ends.
   */
  public static boolean isStraight(List<Point> controls, Rational tolerance) {
    NodeBox ends = NodeBox.hull(List.of(controls.get(0), controls.get(controls.size() - 1)));
    NodeBox hull = NodeBox.hull(controls);
    return hull.width().min(hull.height()).compareTo(tolerance) <= 0
        && controls.stream().allMatch(ends.grown(tolerance, tolerance)::contains);
  }

  public static List<Point> reversed(List<Point> polyline) {
    List<Point> reversed = new ArrayList<>(polyline);
    Collections.reverse(reversed);
    return reversed;
  }

  public static List<Point> nodesAndBends(Drawing drawing) {
    List<Point> points = new ArrayList<>();
    drawing.nodes().forEach(node -> points.add(node.position()));
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return points;
  }

  /** Returns the least distance between two different x or two different y coordinates. */
  public static Optional<Rational> smallestGap(List<Point> points) {
    return Stream.concat(gaps(points, Point::x), gaps(points, Point::y)).min(Rational::compareTo);
  }

  private static Stream<Rational> gaps(List<Point> points, Function<Point, Rational> axis) {
    List<Rational> values = points.stream().map(axis).distinct().sorted().toList();
    return IntStream.range(1, values.size())
        .mapToObj(i -> values.get(i).subtract(values.get(i - 1)));
  }

  /** Returns the polyline's share of the shoelace sum: twice the area to its left, if closed. */
  public static Rational shoelace(List<Point> polyline) {
    Rational sum = Rational.ZERO;
    for (int i = 1; i < polyline.size(); i++) {
      Point a = polyline.get(i - 1);
      Point b = polyline.get(i);
      sum = sum.add(a.x().multiply(b.y())).subtract(b.x().multiply(a.y()));
    }
    return sum;
  }

  /** Tells whether a closed polyline surrounds a point that is not on it. */
  public static boolean surrounds(List<Point> ring, Point point) {
    boolean inside = false;
    for (int i = 1; i < ring.size(); i++) {
      Point a = ring.get(i - 1);
      Point b = ring.get(i);
      boolean rising = b.y().compareTo(point.y()) > 0;
      if (a.y().compareTo(point.y()) > 0 != rising) {
        inside ^= shoelace(List.of(a, b, point, a)).signum() > 0 == rising;
      }
    }
    return inside;
  }
}
