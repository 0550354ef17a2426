package org.orthomorph.internal.diagram.layout;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;

/** A closed rectangle, which may be flat or a single point. */
public record NodeBox(Rational left, Rational bottom, Rational right, Rational top) {
  private static final Rational HALF = Rational.of(1, 2);

  public static NodeBox at(Point point) {
    return new NodeBox(point.x(), point.y(), point.x(), point.y());
  }

  public static NodeBox around(Point centre, Rational width, Rational height) {
    return at(centre).grown(width.multiply(HALF), height.multiply(HALF));
  }

  /** Returns the box with the given corner, at its least x and y. */
  public static NodeBox from(Point corner, Rational width, Rational height) {
    return new NodeBox(corner.x(), corner.y(), corner.x().add(width), corner.y().add(height));
  }

  /** Returns the least box round some points, of which there is at least one. */
  public static NodeBox hull(List<Point> points) {
    List<Rational> xs = points.stream().map(Point::x).toList();
    List<Rational> ys = points.stream().map(Point::y).toList();
    return new NodeBox(
        Collections.min(xs), Collections.min(ys), Collections.max(xs), Collections.max(ys));
  }

  /** Returns the hull of each segment of a polyline, which is flat if that is orthogonal. */
  public static List<NodeBox> segments(List<Point> polyline) {
    return IntStream.range(1, polyline.size())
        .mapToObj(i -> hull(polyline.subList(i - 1, i + 1)))
        .toList();
  }

  /** Tells whether the two boxes have a point in common. */
  public boolean meets(NodeBox other) {
    return left.compareTo(other.right) <= 0
        && other.left.compareTo(right) <= 0
        && bottom.compareTo(other.top) <= 0
        && other.bottom.compareTo(top) <= 0;
  }

  public static Rational midway(Rational a, Rational b) {
    return a.add(b).multiply(HALF);
  }

  public NodeBox grown(Rational x, Rational y) {
    return new NodeBox(left.subtract(x), bottom.subtract(y), right.add(x), top.add(y));
  }

  public Point centre() {
    return new Point(midway(left, right), midway(bottom, top));
  }

  /** Returns the point that lies off the centre by these shares of the width and the height. */
  public Point offCentre(Point shares) {
    Point centre = centre();
    return new Point(
        centre.x().add(shares.x().multiply(width())),
        centre.y().add(shares.y().multiply(height())));
  }

  public Rational width() {
    return right.subtract(left);
  }

  public Rational height() {
    return top.subtract(bottom);
  }

  public boolean isPoint() {
    return left.equals(right) && bottom.equals(top);
  }

  /** Returns the point of the box that is nearest to the given one. */
  public Point nearest(Point point) {
    return new Point(point.x().max(left).min(right), point.y().max(bottom).min(top));
  }

  public boolean contains(Point point) {
    return nearest(point).equals(point);
  }

  /** Returns the corner at which a counterclockwise walk leaves a side. */
  public Point cornerAfter(Direction side) {
    return new Point(
        side == Direction.EAST || side == Direction.SOUTH ? right : left,
        side == Direction.EAST || side == Direction.NORTH ? top : bottom);
  }

  /** Returns the image under a map that keeps or reverses the order along each axis. */
  public NodeBox map(UnaryOperator<Point> map) {
    Point a = map.apply(new Point(left, bottom));
    Point b = map.apply(new Point(right, top));
    return new NodeBox(a.x().min(b.x()), a.y().min(b.y()), a.x().max(b.x()), a.y().max(b.y()));
  }
}
