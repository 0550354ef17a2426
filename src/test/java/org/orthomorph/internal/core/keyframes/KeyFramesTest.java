package org.orthomorph.internal.core.keyframes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.schedule.Morphs;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Axis;
import org.orthomorph.testing.Sketch;

class KeyFramesTest {
  private static Morph fused(Instance pair) {
    return Morphs.of(pair.source(), pair.target(), Schedule.FUSED);
  }

  @Example
  void whatHasNoReasonToMoveStandsStill() {
    Drawing source = Sketch.path(-700, 301, -333, 301, -333, 0, 0, 0, 8, 0, 16, 0, 24, 0);
    Drawing target = Sketch.path(-700, 301, -333, 301, -333, 0, 0, 0, 8, 0, 8, 8, 8, 16);
    Morph morph = Morphs.of(source, target, Schedule.FUSED);
    assertEquals(2, morph.steps().size());
    assertEquals(source.nodes().subList(0, 4), morph.steps().get(0).to().nodes().subList(0, 4));
  }

  @Property(seed = "17", tries = 40)
  void keyFramesStayNearTheInputsBox(@ForAll long seed) {
    Instance pair = Generator.random(Family.equivalent(), 10, seed);
    if (pair.source().nodes().isEmpty()) {
      return;
    }
    Function<Axis, Interval> given =
        axis ->
            Interval.spannedBy(pair.source(), axis).hull(Interval.spannedBy(pair.target(), axis));
    Rational longer =
        given.apply(Axis.HORIZONTAL).length().max(given.apply(Axis.VERTICAL).length());
    for (Step step : fused(pair).steps()) {
      for (Axis axis : Axis.values()) {
        Interval room = given.apply(axis).widenedTo(longer.divide(Rational.of(4)));
        assertEquals(room, room.hull(Interval.spannedBy(step.to(), axis)));
      }
    }
  }

  /** The edges are 1 long or more, and an even share of the spiral's box is more than 1/4. */
  @Example
  void gapsStayVisible() {
    for (Step step : fused(Generator.generate(Family.LINE_TO_SPIRAL, 24, 0)).steps()) {
      List<Point> corners = Morphs.points(IdleBends.drop(step.to()));
      for (Axis axis : Axis.values()) {
        List<Rational> values = Coordinates.of(corners, axis).values();
        for (int i = 1; i < values.size(); i++) {
          Rational gap = values.get(i).subtract(values.get(i - 1));
          assertTrue(gap.compareTo(Rational.of(1, 16)) >= 0, gap::toString);
        }
      }
    }
  }

  @Example
  void numbersDoNotGrowWithTheSteps() {
    Morph morph = fused(Generator.generate(Family.SPIRAL_TO_LINE, 64, 0));
    assertTrue(morph.steps().size() > 30);
    assertTrue(Morphs.bits(Morphs.points(morph)) <= 32);
  }
}
