package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A polyline of a picture, with places that are given as shares of its length. */
public record RouteLine(List<Spot> points) {
  public double length() {
    return IntStream.range(1, points.size()).mapToDouble(this::lengthBefore).sum();
  }

  private double lengthBefore(int point) {
    return points.get(point - 1).distance(points.get(point));
  }

  public Spot at(double share) {
    double left = share * length();
    for (int i = 1; i < points.size(); i++) {
      if (left < lengthBefore(i)) {
        return points.get(i - 1).towards(points.get(i), left / lengthBefore(i));
      }
      left -= lengthBefore(i);
    }
    return points.get(points.size() - 1);
  }

  /** Returns the place that is nearest to a point. */
  public double nearest(Spot point) {
    double best = 0;
    double least = point.distance(points.get(0));
    double passed = 0;
    for (int i = 1; i < points.size(); i++) {
      Spot from = points.get(i - 1);
      Spot heading = points.get(i).minus(from).axis();
      double along = Math.max(0, Math.min(lengthBefore(i), point.minus(from).dot(heading)));
      double distance = point.distance(from.plus(heading.times(along)));
      if (distance < least) {
        least = distance;
        best = passed + along;
      }
      passed += lengthBefore(i);
    }
    return passed == 0 ? 0 : best / passed;
  }

  public RouteLine reversed() {
    List<Spot> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return new RouteLine(reversed);
  }
}
