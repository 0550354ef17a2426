package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.look.Mark.Shape;

/**
 * Finds where an edge meets a node's shape, which for a diamond or an ellipse is inside its box.
 */
public final class Contour {
  private static final int CHORDS_PER_CURVE = 8;

  /** A shape may stick out of its box by this much, through rounding. */
  private static final double SLACK = 1.5;

  private Contour() {}

  /**
   * Returns how far an edge must go on into a box to meet a closed shape, or 0 if it would meet
   * none.
   *
   * @param port a point of the box's boundary
   * @param outwards the horizontal or vertical unit vector along which the edge leaves
   */
  public static double depth(List<Mark> marks, Spot port, Spot outwards) {
    List<Double> depths = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Shape shape && shape.closed()) {
        List<Spot> ring = polygon(shape);
        for (int i = 0; i < ring.size(); i++) {
          Spot from = port.minus(ring.get(i));
          Spot to = port.minus(ring.get((i + 1) % ring.size()));
          double early = from.dot(outwards.left());
          double late = to.dot(outwards.left());
          if (early * late <= 0 && early != late) {
            depths.add(from.towards(to, early / (early - late)).dot(outwards));
          }
        }
      }
    }
    return Math.max(0, depths.stream().filter(it -> it > -SLACK).min(Double::compare).orElse(0.0));
  }

  private static List<Spot> polygon(Shape shape) {
    List<Spot> points = shape.points();
    if (!shape.curved()) {
      return points;
    }
    List<Spot> polygon = new ArrayList<>(points.subList(0, 1));
    for (int i = 3; i < points.size(); i += 3) {
      for (int chord = 1; chord <= CHORDS_PER_CURVE; chord++) {
        polygon.add(onCurve(points.subList(i - 3, i + 1), 1.0 * chord / CHORDS_PER_CURVE));
      }
    }
    return polygon;
  }

  /** De Casteljau's algorithm. */
  private static Spot onCurve(List<Spot> controls, double time) {
    if (controls.size() == 1) {
      return controls.get(0);
    }
    return onCurve(
        IntStream.range(1, controls.size())
            .mapToObj(i -> controls.get(i - 1).towards(controls.get(i), time))
            .toList(),
        time);
  }
}
