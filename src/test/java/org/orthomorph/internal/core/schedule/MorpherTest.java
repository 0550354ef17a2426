package org.orthomorph.internal.core.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.Unification;
import org.orthomorph.testing.Sketch;

class MorpherTest {
  private static Morph fused(Instance pair) {
    return Morphs.of(pair.source(), pair.target(), Schedule.FUSED);
  }

  @Property(seed = "11", tries = 200)
  void fusedTakesAtMostOneStepMoreThanTheSpirality(@ForAll long seed) {
    Morphs.assertWithinBounds(fused(Generator.random(Family.equivalent(), 14, seed)));
  }

  @Property(seed = "12", tries = 60)
  void everyScheduleKeepsItsBounds(@ForAll long seed, @ForAll Schedule schedule) {
    Instance pair = Generator.random(Family.equivalent(), 8, seed);
    Morphs.assertWithinBounds(Morphs.of(pair.source(), pair.target(), schedule));
  }

  @Property(seed = "13", tries = 30)
  void aRigidTurnHasTheSpiralityOfItsAngle(@ForAll long seed) {
    List<Family> families = List.of(Family.SIMILAR, Family.QUARTER_TURN, Family.HALF_TURN);
    for (int quarters = 0; quarters < families.size(); quarters++) {
      Summary summary =
          Morphs.assertWithinBounds(fused(Generator.generate(families.get(quarters), 15, seed)));
      assertEquals(quarters, summary.spirality());
    }
  }

  @Property(seed = "14", tries = 40)
  void aDrawingReachesItselfInOneStep(@ForAll long seed, @ForAll Schedule schedule) {
    Drawing drawing = Generator.random(Family.equivalent(), 12, seed).source();
    Summary summary = Morphs.of(drawing, drawing, schedule).summary().orElseThrow();
    assertEquals(0, summary.spirality());
    assertEquals(1, summary.steps());
  }

  @Example
  void aLoneEdgeTurnsInOneStep() {
    Drawing edge = Sketch.path(0, 0, 5, 0);
    assertEquals(1, Morphs.of(edge, Sketch.turned(edge, 1), Schedule.FUSED).steps().size());
  }

  @Property(seed = "15", tries = 40)
  void everyStepOfSeveralMovesSomething(@ForAll long seed, @ForAll Schedule schedule) {
    Instance pair = Generator.random(Family.equivalent(), 8, seed);
    Morph morph = Morphs.of(pair.source(), pair.target(), schedule);
    if (morph.steps().size() > 1) {
      morph.steps().forEach(step -> assertNotEquals(step.from(), step.to()));
    }
  }

  @Property(seed = "16", tries = 20)
  void theSamePairGivesTheSameMorph(@ForAll long seed) {
    Instance pair = Generator.random(Family.equivalent(), 10, seed);
    assertEquals(fused(pair), fused(pair));
  }

  @Example
  void basicOutgrowsTheLinearBoundThatPaperKeeps() {
    Instance pair = Generator.generate(Family.LINE_TO_SPIRAL, 40, 0);
    Summary basic = Morphs.summary(pair, Schedule.BASIC);
    Summary paper = Morphs.summary(pair, Schedule.PAPER);
    assertTrue(basic.peakComplexity() > basic.complexity() * basic.complexity(), basic::toString);
    assertTrue(paper.peakComplexity() <= 13 * paper.complexity(), paper::toString);
  }

  @Example
  void aRefusalWhileWiresAreLaidEstimatesTheNeedOfThemAll() {
    Drawing line = Sketch.path(0, 0, 1, 0, 2, 0, 3, 0, 4, 0);
    HeapBudget budget =
        new HeapBudget(300 << 20, Unifier.unify(line, line, Set.of()), Schedule.FUSED);
    budget.reserveLinks(1 << 20);
    String message =
        assertThrows(InputException.class, () -> budget.reserveLinks(1 << 20)).getMessage();
    assertTrue(message.contains("0 by 4 wires need about 801 MiB"), message);
  }

  @Example
  void aPairTooLargeForTheHeapIsRefusedBeforeAnyWireIsLaid() {
    Instance large = Generator.generate(Family.LINE_TO_SPIRAL, 2000, 0);
    Unification pair = Unifier.unify(large.source(), large.target(), Set.of());
    HeapBudget budget = new HeapBudget(64 << 20, pair, Schedule.BASIC);
    String message =
        assertThrows(InputException.class, budget::reserveCrossingsAndBends).getMessage();
    assertTrue(message.contains("heap of 64 MiB"), message);
    assertTrue(message.contains("-Xmx") && message.contains("the fused schedule"), message);
  }
}
