package org.orthomorph.internal.core.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/** Morphs with every lemma checked and every step verified, and their measures. */
public final class Morphs {
  private Morphs() {}

  public static Morph of(Drawing source, Drawing target, Schedule schedule) {
    return Orthomorph.morph(source, target, MorphOptions.DEFAULT.withSchedule(schedule));
  }

  static Summary summary(Instance pair, Schedule schedule) {
    return of(pair.source(), pair.target(), schedule).summary().orElseThrow();
  }

  /** Asserts the documented bounds, apart from the morpher's own check of them. */
  public static Summary assertWithinBounds(Morph morph) {
    Summary summary = morph.summary().orElseThrow();
    int stepsPerIteration =
        switch (summary.schedule()) {
          case FUSED -> 1;
          case PAPER -> 12;
          case BASIC -> 4;
        };
    assertEquals(summary.steps(), morph.steps().size());
    assertTrue(summary.steps() <= stepsPerIteration * summary.spirality() + 1, summary::toString);
    if (summary.schedule() != Schedule.BASIC) {
      int factor = summary.schedule() == Schedule.FUSED ? 9 : 13;
      assertTrue(summary.peakComplexity() <= factor * summary.complexity(), summary::toString);
    }
    return summary;
  }

  public static List<Point> points(Drawing drawing) {
    List<Point> points = new ArrayList<>();
    drawing.nodes().forEach(node -> points.add(node.position()));
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return points;
  }

  public static Stream<Point> points(Morph morph) {
    return morph.steps().stream()
        .flatMap(step -> Stream.of(step.from(), step.to()))
        .flatMap(frame -> points(frame).stream());
  }

  /** Returns the most bits that a coordinate's numerator and denominator have together. */
  public static int bits(Stream<Point> points) {
    return points
        .flatMap(point -> Stream.of(point.x(), point.y()))
        .mapToInt(Morphs::bits)
        .max()
        .orElse(0);
  }

  private static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }
}
