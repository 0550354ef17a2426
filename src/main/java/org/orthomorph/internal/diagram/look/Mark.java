package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One thing that a picture draws. */
public sealed interface Mark {
  /** Returns the points that say where it is. */
  List<Spot> points();

  /** Returns a rectangle round it. */
  Area area();

  /** Returns it at other points, of which there must be as many. */
  Mark at(List<Spot> points);

  /** Returns it scaled about the origin, with its pen or its font. */
  Mark scaled(double factor);

  /** Tells whether it can turn into another mark by moving and growing alone. */
  boolean isLike(Mark other);

  /** Returns it with each point moved. */
  default Mark map(UnaryOperator<Spot> map) {
    return at(points().stream().map(map).toList());
  }

  /** Returns it on its way to a mark that is like it. */
  default Mark towards(Mark other, double share) {
    return at(
        IntStream.range(0, points().size())
            .mapToObj(i -> points().get(i).towards(other.points().get(i), share))
            .toList());
  }

  /** Returns some marks moved by a vector. */
  static List<Mark> shifted(List<? extends Mark> marks, Spot by) {
    return marks.stream().map(mark -> mark.map(by::plus)).toList();
  }

  /**
   * A line or a region.
   *
   * @param curved whether the points after the first are cubic Bezier curves, with three for each
   */
  record Shape(List<Spot> points, boolean curved, boolean closed, LineStyle stroke, Fill fill)
      implements Mark {
    /** Makes a polyline of what has too many or too few points for curves. */
    public Shape {
      points = points.isEmpty() ? List.of(Spot.ORIGIN) : List.copyOf(points);
      curved &= points.size() % 3 == 1;
    }

    public static Shape line(List<Spot> points, LineStyle stroke) {
      return new Shape(points, false, false, stroke, Fill.NONE);
    }

    public static Shape polygon(List<Spot> points, LineStyle stroke, Fill fill) {
      return new Shape(points, false, true, stroke, fill);
    }

    public static Shape ellipse(Area area, LineStyle stroke, Fill fill) {
      return rounded(area, area.width() / 2, area.height() / 2, stroke, fill);
    }

    /** Returns a rectangle whose corners are quarters of an ellipse with these radii. */
    public static Shape rounded(Area area, double across, double up, LineStyle stroke, Fill fill) {
      // The control points of a quarter circle lie this share of the way to the corner.
      double control = 0.5523;
      List<Spot> corners = area.corners();
      List<Spot> points = new ArrayList<>();
      Spot heading = new Spot(0, -1);
      for (Spot corner : corners) {
        Spot from = corner.minus(new Spot(heading.x() * across, heading.y() * up));
        heading = heading.left();
        Spot to = corner.plus(new Spot(heading.x() * across, heading.y() * up));
        if (points.isEmpty()) {
          points.add(from);
        } else if (!points.get(points.size() - 1).equals(from)) {
          points.addAll(List.of(from, from, from));
        }
        points.addAll(List.of(from.towards(corner, control), to.towards(corner, control), to));
      }
      return new Shape(points, true, true, stroke, fill);
    }

    @Override
    public Area area() {
      return Area.hull(points);
    }

    @Override
    public Shape at(List<Spot> others) {
      return new Shape(others, curved, closed, stroke, fill);
    }

    @Override
    public Shape scaled(double factor) {
      return new Shape(
          points.stream().map(it -> it.times(factor)).toList(),
          curved,
          closed,
          stroke.scaled(factor),
          fill);
    }

    @Override
    public boolean isLike(Mark other) {
      return points.size() == other.points().size() && equals(other.at(points));
    }
  }

  /**
   * A line of text.
   *
   * @param anchor a point of its baseline
   * @param align the share of the line that lies left of the anchor: 0, 0.5 or 1
   * @param length about how wide it is, in units of its size
   */
  record Text(String text, Spot anchor, double align, double length, double size, Font font)
      implements Mark {
    /** Keeps only what is safe to write. */
    public Text {
      align = Math.round(2 * Math.max(0, Math.min(1, align))) / 2.0;
      length = Spot.rounded(Math.max(0, length));
      size = Spot.rounded(Math.max(0, size));
    }

    public Text sized(double other) {
      return new Text(text, anchor, align, length, other, font);
    }

    @Override
    public List<Spot> points() {
      return List.of(anchor);
    }

    @Override
    public Area area() {
      Spot middle = new Spot((0.5 - align) * length, Lettering.MIDDLE).times(size);
      return new Area(anchor.plus(middle), length * size, Lettering.LINE_HEIGHT * size);
    }

    @Override
    public Text at(List<Spot> others) {
      return new Text(text, others.get(0), align, length, size, font);
    }

    @Override
    public Text scaled(double factor) {
      return new Text(text, anchor.times(factor), align, length, size * factor, font);
    }

    @Override
    public boolean isLike(Mark other) {
      return other instanceof Text it
          && text.equals(it.text)
          && align == it.align
          && font.equals(it.font);
    }

    @Override
    public Text towards(Mark other, double share) {
      double then = other instanceof Text it ? it.size : size;
      return at(Mark.super.towards(other, share).points()).sized(size + share * (then - size));
    }
  }
}
