package org.orthomorph.internal.render;

import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * An exact bounding box.
 *
 * @param low its lower left corner
 * @param high its upper right corner
 */
record BoundingBox(Point low, Point high) {
  static BoundingBox of(Ruler xs, Ruler ys) {
    return new BoundingBox(new Point(xs.low(), ys.low()), new Point(xs.high(), ys.high()));
  }

  BoundingBox hull(BoundingBox other) {
    return new BoundingBox(
        new Point(low.x().min(other.low.x()), low.y().min(other.low.y())),
        new Point(high.x().max(other.high.x()), high.y().max(other.high.y())));
  }

  Point centre() {
    return low.towards(high, Rational.of(1, 2));
  }

  /** Returns the longer side. */
  Rational side() {
    return high.x().subtract(low.x()).max(high.y().subtract(low.y()));
  }
}
