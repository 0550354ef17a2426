package org.orthomorph.internal.core.chords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Unification;
import org.orthomorph.testing.Sketch;
import org.orthomorph.testing.Travel;
import org.orthomorph.testing.TurnedTail;

class ChordMorpherTest {
  private static final MorphOptions CHORDS = MorphOptions.DEFAULT.withMethod(MorphMethod.CHORDS);

  /** Morphs, has the verifier judge the result, and returns the number of rounds. */
  private static long verifiedRounds(Instance pair, int portalsPerSegment) {
    List<String> progress = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    Drawing aligned = Equivalence.align(pair.source(), pair.target());
    Summary summary =
        new ChordMorpher(portalsPerSegment, progress::add)
            .morph(pair.source(), aligned, steps::add);
    Verdict verdict = Orthomorph.verify(new Morph(steps), pair.source(), pair.target());
    assertTrue(verdict.valid() && verdict.proved(), pair + ": " + verdict);
    assertEquals(verdict.steps(), summary.steps());
    assertEquals(verdict.peakComplexity(), summary.peakComplexity());
    return progress.stream().filter(line -> line.contains("laying chords")).count();
  }

  @Test
  void everyFamilyMorphsInOneRound() {
    for (Family family : Family.equivalent()) {
      for (int size : List.of(1, 7)) {
        Instance pair = Generator.generate(family, size, size);
        assertTrue(verifiedRounds(pair, ChordMorpher.PORTALS_PER_SEGMENT) <= 1, pair.toString());
      }
    }
  }

  @Test
  void aSmallAllowanceTakesSeveralRounds() {
    for (Family family : List.of(Family.OPPOSITE_SPIRALS, Family.PATH, Family.PERMUTED_POINTS)) {
      assertTrue(verifiedRounds(Generator.generate(family, 7, 0), 0) > 2, family.toString());
    }
  }

  @Test
  void theSimplestAndSimilarDrawingsTakeOneStep() {
    Drawing empty = new Drawing(List.of(), List.of());
    assertEquals(1, Orthomorph.morph(empty, empty, CHORDS).steps().size());
    for (int seed = 0; seed < 5; seed++) {
      Instance pair = Generator.generate(Family.SIMILAR, 12, seed);
      assertEquals(1, Orthomorph.morph(pair.source(), pair.target(), CHORDS).steps().size());
    }
  }

  @Test
  void aSpiralUnwindsByAQuarterInEachStep() {
    Instance pair = Generator.generate(Family.SPIRAL_TO_LINE, 16, 0);
    int rotation = Unification.of(pair.source(), pair.target()).largestRotation();
    Summary summary = Orthomorph.morph(pair.source(), pair.target(), CHORDS, step -> {});
    assertTrue(summary.steps() <= rotation + 2, summary.toString());
    assertEquals(MorphMethod.CHORDS, summary.method());
  }

  @Test
  void aTurnedTailLeavesTheRestNearlyStill() {
    Random random = new Random(0);
    for (int seed = 0; seed < 3; seed++) {
      Drawing drawing = Generator.generate(Family.IDENTICAL, 30, seed).source();
      TurnedTail edit = TurnedTail.on(drawing, random).orElseThrow();
      double travel =
          Travel.overDirectDistance(Orthomorph.morph(edit.source(), edit.target(), CHORDS));
      assertTrue(travel < 2, "travel " + travel);
    }
  }

  @Test
  void whatIsForWiresIsRefused() {
    Drawing edge = Sketch.path(0, 0, 1, 0);
    for (MorphOptions options :
        List.of(CHORDS.withSchedule(Schedule.PAPER), CHORDS.withObserver(MorphObserver.NONE))) {
      assertThrows(IllegalArgumentException.class, () -> Orthomorph.morph(edge, edge, options));
    }
  }

  @Test
  void aPairThatOutgrowsTheHeapIsRefused() {
    ChordBudget.requireRoom(100_000, 2L << 30);
    InputException refusal =
        assertThrows(InputException.class, () -> ChordBudget.requireRoom(100_000, 512L << 20));
    assertTrue(refusal.getMessage().contains("too large for the heap"), refusal.getMessage());
  }
}
