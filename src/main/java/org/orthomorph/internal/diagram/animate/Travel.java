package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/** How far points move against each other. A shift of the whole picture is no travel. */
public final class Travel {
  private Travel() {}

  /** Returns the median of the moves along each axis, or no move if there are no points. */
  public static Point shift(List<Point> from, List<Point> to) {
    return new Point(median(from, to, Axis.HORIZONTAL), median(from, to, Axis.VERTICAL));
  }

  private static Rational median(List<Point> from, List<Point> to, Axis axis) {
    return IntStream.range(0, from.size())
        .mapToObj(i -> axis.of(to.get(i)).subtract(axis.of(from.get(i))))
        .sorted()
        .skip(from.size() / 2)
        .findFirst()
        .orElse(Rational.ZERO);
  }

  /** Returns for each point its way along x plus that along y, after the shift. */
  static List<Rational> ofEach(List<Point> from, List<Point> to) {
    Point shift = shift(from, to);
    List<Rational> ways = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      Rational x = to.get(i).x().subtract(from.get(i).x()).subtract(shift.x());
      Rational y = to.get(i).y().subtract(from.get(i).y()).subtract(shift.y());
      ways.add(x.abs().add(y.abs()));
    }
    return ways;
  }

  /** Returns the width plus the height of some points. */
  static Rational span(List<Point> points) {
    NodeBox hull = NodeBox.hull(points);
    return hull.width().add(hull.height());
  }
}
