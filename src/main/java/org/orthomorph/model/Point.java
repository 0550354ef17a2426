package org.orthomorph.model;

/**
 * A point of the plane.
 *
 * @param x grows to the right
 * @param y grows upwards
 */
public /*@ pure @*/ record Point(Rational x, Rational y) {
  /** Returns the point with these integer coordinates. */
  public static Point of(long x, long y) {
    return new Point(Rational.of(x), Rational.of(y));
  }

  /** Returns where this point is at the given time, as it moves from here (0) to the end (1). */
  public Point towards(Point end, Rational time) {
    return new Point(
        x.add(end.x.subtract(x).multiply(time)), y.add(end.y.subtract(y).multiply(time)));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
