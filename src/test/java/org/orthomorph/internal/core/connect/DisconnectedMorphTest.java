package org.orthomorph.internal.core.connect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.testing.Sketch;

/** Every morph here has its lemmas checked and is verified, or the pipeline throws. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DisconnectedMorphTest {
  private static Summary morph(Drawing source, Drawing target, Schedule schedule) {
    List<Step> steps = new ArrayList<>();
    Summary summary =
        Orthomorph.morph(source, target, MorphOptions.DEFAULT.withSchedule(schedule), steps::add);
    for (Step step : steps) {
      assertEquals(graph(source), graph(step.from()));
      assertEquals(graph(source), graph(step.to()));
    }
    if (schedule != Schedule.BASIC) {
      assertTrue(
          summary.peakComplexity() <= 16 * Math.max(source.complexity(), target.complexity()));
    }
    if (schedule == Schedule.FUSED) {
      assertTrue(summary.steps() <= summary.spirality() + 1, summary::toString);
    }
    return summary;
  }

  private static int steps(Drawing source, Drawing target) {
    return morph(source, target, Schedule.FUSED).steps();
  }

  private static List<Object> graph(Drawing drawing) {
    List<Object> graph = new ArrayList<>(drawing.nodes().stream().map(Node::id).toList());
    for (Edge edge : drawing.edges()) {
      graph.add(edge.withBends(List.of()));
    }
    return graph;
  }

  @Property(seed = "41", tries = 45)
  void scatteredComponentsMorphOnEverySchedule(@ForAll Random random, @ForAll Schedule schedule) {
    Scattered.Pair pair = Scattered.pair(random, 2 + random.nextInt(4));
    morph(pair.source(), pair.target(), schedule);
  }

  @Property(seed = "42", tries = 20)
  void generatedDisconnectedPairsMorph(@ForAll long seed) {
    List<Family> families = List.of(Family.ISLANDS, Family.NESTED_RINGS, Family.PERMUTED_POINTS);
    Instance pair = Generator.random(families, 14, seed);
    morph(pair.source(), pair.target(), Schedule.FUSED);
  }

  @Test
  void stepsDoNotGrowOnPermutedPointsOrTwistedRings() {
    for (int size : new int[] {2, 10, 30}) {
      Random random = new Random(size);
      assertTrue(steps(Scattered.points(size, random), Scattered.points(size, random)) <= 3);
      assertTrue(steps(Scattered.rings(size, 1), Scattered.rings(size, 0)) <= 3);
    }
  }

  /** Some connectors here make the same turns all together, but not one by one. */
  @Test
  void fivePermutedPointsTakeTwoSteps() {
    Instance pair = Generator.generate(Family.PERMUTED_POINTS, 5, 11);
    assertEquals(2, steps(pair.source(), pair.target()));
  }

  @Test
  void twoNodesChangePlacesWithoutMeeting() {
    Drawing source = new Sketch().node("a", 0, 0).node("b", 1, 0).drawing();
    Drawing target = new Sketch().node("a", 1, 0).node("b", 0, 0).drawing();
    assertTrue(steps(source, target) >= 2);
  }

  @Test
  void theEmptyDrawingTakesOneStep() {
    assertEquals(1, steps(new Sketch().drawing(), new Sketch().drawing()));
  }
}
