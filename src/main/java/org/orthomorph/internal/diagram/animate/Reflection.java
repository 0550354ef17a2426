package org.orthomorph.internal.diagram.animate;

import java.util.List;
import java.util.Locale;
import org.orthomorph.model.Point;

/** The reflections that keep a drawing orthogonal, as a viewer sees them. */
public enum Reflection {
  NONE,
  /** Exchanges left and right. */
  HORIZONTAL,
  /** Exchanges top and bottom. */
  VERTICAL,
  /** Exchanges down and right: its axis runs from the top left to the bottom right. */
  DIAGONAL,
  /** Exchanges up and right. */
  ANTIDIAGONAL;

  static final List<Reflection> FLIPS = List.of(HORIZONTAL, VERTICAL, DIAGONAL, ANTIDIAGONAL);

  /** Returns the image of a point, for the axis through the origin. */
  public Point apply(Point point) {
    return switch (this) {
      case NONE -> point;
      case HORIZONTAL -> new Point(point.x().negate(), point.y());
      case VERTICAL -> new Point(point.x(), point.y().negate());
      case DIAGONAL -> new Point(point.y().negate(), point.x().negate());
      case ANTIDIAGONAL -> new Point(point.y(), point.x());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
