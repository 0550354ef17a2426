package org.orthomorph.internal.diagram.ipe;

import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The map of x and y to a x + c y + s and b x + d y + t, by its three columns. */
record IpeMatrix(Point first, Point second, Point shift) {
  static final IpeMatrix IDENTITY = new IpeMatrix(Point.of(1, 0), Point.of(0, 1), Point.of(0, 0));

  /** A sine below this is the rounding error of a multiple of a right angle. */
  private static final Rational NOISE = Rational.of(1, 1_000_000);

  Point apply(Item place, Point point) {
    Point image = linear(point);
    return limited(place, new Point(image.x().add(shift.x()), image.y().add(shift.y())));
  }

  /** Returns the map that applies an object's own matrix and then this one. */
  IpeMatrix after(Item object) {
    if (!object.has("@matrix")) {
      return this;
    }
    List<Point> columns = object.get("@matrix").points();
    if (columns.size() != 3) {
      throw object.error("a matrix needs six numbers");
    }
    return new IpeMatrix(
        limited(object, linear(columns.get(0))),
        limited(object, linear(columns.get(1))),
        apply(object, columns.get(2)));
  }

  /**
   * Returns as much of this map as a path's or a group's "transformations" allow: its shift, and
   * for "rigid" also the angle by which it turns the x axis. That is exact only for right angles.
   */
  Optional<IpeMatrix> allowedBy(Item object) {
    String allowed = object.text("@transformations").orElse("affine");
    if (allowed.equals("translations")) {
      return Optional.of(new IpeMatrix(IDENTITY.first, IDENTITY.second, shift));
    }
    if (!allowed.equals("rigid")) {
      return Optional.of(this);
    }
    Rational across = first.x().abs();
    Rational up = first.y().abs();
    if (across.min(up).compareTo(across.max(up).multiply(NOISE)) >= 0) {
      return Optional.empty();
    }
    int cos = across.compareTo(up) > 0 ? first.x().signum() : 0;
    int sin = cos == 0 ? first.y().signum() : 0;
    return Optional.of(new IpeMatrix(Point.of(cos, sin), Point.of(-sin, cos), shift));
  }

  private Point linear(Point point) {
    return new Point(
        first.x().multiply(point.x()).add(second.x().multiply(point.y())),
        first.y().multiply(point.x()).add(second.y().multiply(point.y())));
  }

  /** Nested matrices multiply, so their numbers could otherwise outgrow the limit. */
  private static Point limited(Item place, Point point) {
    InputLimits limits = InputLimits.DRAWING;
    if (!Numbers.fits(point.x(), limits) || !Numbers.fits(point.y(), limits)) {
      throw place.error(
          "the matrix gives a number past the limit of " + limits.digits() + " digits");
    }
    return point;
  }
}
