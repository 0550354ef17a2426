package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.MorphOptions;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.pipeline.VerifiedMorpher;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.internal.trace.TracedChecks;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Lemma;

class ReproductionTest {
  private final Drawing source = DrawingJson.read(Run.SOURCE);
  private final Drawing target = DrawingJson.read(Run.TARGET);

  private final TracedChecks checks = new TracedChecks(Optional.empty(), List.of());

  @TempDir Path folder;

  @Test
  void savesThePairAndTheViolation() throws IOException {
    SelfCheckException failure =
        assertThrows(
            SelfCheckException.class,
            () ->
                VerifiedMorpher.morph(source, target, Schedule.PAPER, endingAtOnce(), step -> {}));
    MorphOptions options = MorphOptions.DEFAULT.withSchedule(Schedule.PAPER);
    assertEquals(
        "orthomorph morph source.json target.json --schedule paper",
        Reproduction.save(source, target, options, failure, checks.evidence(), folder));
    assertEquals(source, DrawingJson.read(folder.resolve("source.json")));
    assertEquals(target, DrawingJson.read(folder.resolve("target.json")));
    assertTrue(Files.readString(folder.resolve("failure.txt")).contains(failure.getMessage()));

    List<TraceEvent> events = TraceReader.read(folder.resolve("trace.jsonl")).events();
    List<LemmaVerdict> broken =
        events.get(events.size() - 1).lemmas().stream().filter(it -> !it.holds()).toList();
    assertEquals(LemmaVerdict.label(Lemma.FALLING_SPIRALITY), broken.get(0).lemma());
    assertTrue(failure.getMessage().startsWith("Theorem 8 ("), failure.getMessage());
    Run.of("render", folder.resolve("trace.jsonl"), "-o", folder.resolve("trace.html")).exits(0);
  }

  /** Tells the lemma checks that the morph has ended while its wires are still bent. */
  private MorphObserver endingAtOnce() {
    return new MorphObserver() {
      @Override
      public void begin(Optional<Schedule> schedule, WiredDrawing straight, WiredDrawing bent) {

        checks.begin(schedule, straight, bent);
        checks.end(bent);
      }
    };
  }
}
