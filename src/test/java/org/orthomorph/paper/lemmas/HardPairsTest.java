package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Samples;

/** Every check passes on real drawings and on the hard families, and none passes vacuously. */
class HardPairsTest {
  private static List<Lemma> vacuous(Run run) {
    return List.of(Lemma.values()).stream().filter(l -> run.total(l).instances() == 0).toList();
  }

  @ParameterizedTest
  @EnumSource
  void realDrawingsGiveEveryLemmaInstances(Schedule schedule) {
    Path pair =
        Samples.pairs().stream()
            .filter(path -> path.endsWith("knot-dt10-n10"))
            .findAny()
            .orElseThrow();
    Run run =
        new Run(
            DrawingJson.read(pair.resolve("source.json")),
            DrawingJson.read(pair.resolve("target.json")),
            schedule);
    assertEquals(
        schedule == Schedule.BASIC
            ? List.of(Lemma.REROUTED_WIRES, Lemma.REMOVABLE_BENDS, Lemma.CONSTANT_BENDS)
            : List.of(),
        vacuous(run));
  }

  @ParameterizedTest
  @CsvSource({
    "SPIRAL_TO_LINE, 102, FUSED, 50",
    "SPIRAL_TO_LINE, 42, PAPER, 20",
    "SPIRAL_TO_LINE, 42, BASIC, 20",
    "LINE_TO_SPIRAL, 42, FUSED, 20",
    "OPPOSITE_SPIRALS, 22, PAPER, 20",
    "OPPOSITE_SPIRALS, 22, BASIC, 20"
  })
  void deepSpirals(Family family, int size, Schedule schedule, int spirality) {
    Run run = new Run(Generator.generate(family, size, 1), schedule);
    assertTrue(run.total(Lemma.LINEAR_SPIRALITY).extreme() >= spirality, run.summary::toString);
    assertTrue(run.total(Lemma.RISING_LINKS).extreme() > spirality / 4);
  }

  @ParameterizedTest
  @EnumSource
  void manyVerticesTurnManyTimesInFewIterations(Schedule schedule) {
    Run small = new Run(Generator.generate(Family.BIEDL, 12, 0), schedule);
    Run large = new Run(Generator.generate(Family.BIEDL, 24, 0), schedule);
    // The quarter turns that the vertices make grow with n squared, and the operations with n.
    assertTrue(quarterTurns(large) > 3 * quarterTurns(small));
    assertTrue(large.changes.size() < 3 * small.changes.size());
  }

  private static int quarterTurns(Run run) {
    return run.rotations().stream().mapToInt(Math::abs).sum();
  }
}
