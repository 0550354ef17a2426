package org.orthomorph.internal.diagram.look;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.model.Point;

/** A point or a vector of a picture. */
public record Spot(double x, double y) {
  public static final Spot ORIGIN = new Spot(0, 0);

  /** No number of a picture is larger. */
  public static final double LARGEST = 1e9;

  private static final double PLACES = 1e4;

  /** Rounds the coordinates. */
  public Spot {
    x = rounded(x);
    y = rounded(y);
  }

  public static Spot of(Point point) {
    return new Spot(point.x().doubleValue(), point.y().doubleValue());
  }

  /** Returns the points of a list x, y, x, y and so on. */
  public static List<Spot> all(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Spot(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  /** Returns a finite number with four decimals, which a file holds exactly. */
  static double rounded(double value) {
    return Math.round(Math.max(-LARGEST, Math.min(LARGEST, value)) * PLACES) / PLACES;
  }

  /** Returns such a number as text. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * PLACES), 4).stripTrailingZeros().toPlainString();
  }

  public Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  public Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  public Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  public Spot towards(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }

  public double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  public double distance(Spot other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }

  /** Returns this vector after a quarter turn to the left. */
  public Spot left() {
    return new Spot(-y, x);
  }

  /** Returns the horizontal or vertical unit vector that comes closest to this one. */
  public Spot axis() {
    return Math.abs(x) > Math.abs(y) ? new Spot(Math.signum(x), 0) : new Spot(0, y < 0 ? -1 : 1);
  }
}
