package org.orthomorph.internal.diagram.look;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.orthomorph.internal.diagram.layout.NodeBox;

/** A rectangle of a picture. */
public record Area(Spot centre, double width, double height) {
  public static Area of(NodeBox box) {
    return new Area(Spot.of(box.centre()), box.width().doubleValue(), box.height().doubleValue());
  }

  /** Returns the least rectangle round some points, or the origin if there are none. */
  public static Area hull(List<Spot> points) {
    if (points.isEmpty()) {
      return new Area(Spot.ORIGIN, 0, 0);
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Spot::y).summaryStatistics();
    return new Area(
        new Spot((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2),
        xs.getMax() - xs.getMin(),
        ys.getMax() - ys.getMin());
  }

  /** Returns the least rectangle round some marks. */
  public static Area round(List<Mark> marks) {
    return hull(marks.stream().flatMap(mark -> mark.area().corners().stream()).toList());
  }

  /** Returns the point that lies off the centre by these shares of half the width and height. */
  public Spot at(double across, double up) {
    return new Spot(centre.x() + across * width / 2, centre.y() + up * height / 2);
  }

  /** Returns the corners counterclockwise, from the lower left. */
  public List<Spot> corners() {
    return List.of(at(-1, -1), at(1, -1), at(1, 1), at(-1, 1));
  }

  public Area with(Area other) {
    return hull(List.of(at(-1, -1), at(1, 1), other.at(-1, -1), other.at(1, 1)));
  }

  public Area grown(double margin) {
    return new Area(centre, width + 2 * margin, height + 2 * margin);
  }

  public Area centred() {
    return new Area(Spot.ORIGIN, width, height);
  }

  public Area map(UnaryOperator<Spot> map) {
    return hull(corners().stream().map(map).toList());
  }

  public Area towards(Area other, double share) {
    return new Area(
        centre.towards(other.centre, share),
        width + share * (other.width - width),
        height + share * (other.height - height));
  }

  public boolean isPoint() {
    return width == 0 && height == 0;
  }

  /** Returns where a horizontal or vertical line through a point leaves in a direction. */
  public Spot exit(Spot point, Spot direction) {
    return point.plus(
        direction.times(at(direction.x(), direction.y()).minus(point).dot(direction)));
  }
}
