package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The box that a key frame fills.
 *
 * @param xs its extent from left to right
 * @param ys its extent from bottom to top
 */
record Box(Extent xs, Extent ys) {
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational QUARTER = Rational.of(1, 4);

  /** A closed interval. */
  record Extent(Rational low, Rational high) {
    static Extent of(List<Rational> values) {
      return new Extent(Collections.min(values), Collections.max(values));
    }

    Rational middle() {
      return low.add(high).multiply(HALF);
    }

    Rational length() {
      return high.subtract(low);
    }

    Extent towards(Extent end, Rational part) {
      return new Extent(
          low.add(end.low.subtract(low).multiply(part)),
          high.add(end.high.subtract(high).multiply(part)));
    }

    Extent hull(Extent other) {
      return new Extent(low.min(other.low), high.max(other.high));
    }

    Extent widenedTo(Rational least) {
      Rational margin = least.subtract(length()).max(Rational.ZERO).multiply(HALF);
      return new Extent(low.subtract(margin), high.add(margin));
    }

    /** Widens as far as the room allows, and moves back into it. */
    Extent widenedWithin(Rational least, Extent room) {
      Extent wide = widenedTo(least.min(room.length()));
      Rational start = wide.low.max(room.low).min(room.high.subtract(wide.length()));
      return new Extent(start, start.add(wide.length()));
    }
  }

  /** Returns the smallest box round a drawing that has a node. */
  static Box round(Drawing drawing) {
    List<Point> points = new ArrayList<>();
    drawing.nodes().forEach(node -> points.add(node.position()));
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return new Box(
        Extent.of(points.stream().map(Point::x).toList()),
        Extent.of(points.stream().map(Point::y).toList()));
  }

  Extent along(Axis axis) {
    return axis == Axis.HORIZONTAL ? xs : ys;
  }

  /**
   * Returns the box part of the way to another. It lies in the box that the two span, padded if
   * that is flat, and is made no flatter than it must be, since a frame needs room along both axes.
   */
  Box towards(Box end, Rational part) {
    Extent x = xs.towards(end.xs, part);
    Extent y = ys.towards(end.ys, part);
    Rational longer = x.length().max(y.length());
    Rational padding = longer.multiply(QUARTER);
    return new Box(
        x.widenedWithin(longer.multiply(HALF), xs.hull(end.xs).widenedTo(padding)),
        y.widenedWithin(longer.multiply(HALF), ys.hull(end.ys).widenedTo(padding)));
  }
}
