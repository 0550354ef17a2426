package org.orthomorph.internal.diagram.animate;

import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The {@link Turns} directions of an orthogonal polyline that repeats no point at once. */
final class Headings {
  private Headings() {}

  /** Returns the direction of each segment. */
  static List<Integer> of(List<Point> polyline) {
    return IntStream.range(1, polyline.size())
        .mapToObj(i -> EdgeRoutes.direction(polyline.get(i - 1), polyline.get(i)))
        .toList();
  }

  /** Returns the turn at each bend. */
  static List<Integer> turns(List<Point> polyline) {
    List<Integer> headings = of(polyline);
    return IntStream.range(1, headings.size())
        .mapToObj(i -> Turns.turn(headings.get(i - 1), headings.get(i)))
        .toList();
  }

  /** Returns the direction in which the polyline leaves its first point, or else its last. */
  static int leaving(List<Point> polyline, boolean atStart) {
    int last = polyline.size() - 1;
    return atStart
        ? EdgeRoutes.direction(polyline.get(0), polyline.get(1))
        : EdgeRoutes.direction(polyline.get(last), polyline.get(last - 1));
  }

  /** Returns a point moved in a direction, which counts modulo 4. */
  static Point moved(Point point, int direction, Rational distance) {
    return switch (Math.floorMod(direction, 4)) {
      case Turns.EAST -> new Point(point.x().add(distance), point.y());
      case Turns.NORTH -> new Point(point.x(), point.y().add(distance));
      case Turns.WEST -> new Point(point.x().subtract(distance), point.y());
      default -> new Point(point.x(), point.y().subtract(distance));
    };
  }
}
