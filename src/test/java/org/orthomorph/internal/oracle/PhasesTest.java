package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.oracle.FlawedMorpher.Bug;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Each bug of the {@link FlawedMorpher} is caught, and named by the statement of its phase. */
class PhasesTest {
  @TempDir Path failures;

  private Duration referenceTime = Duration.ZERO;

  private interface Afterwards {
    void changeTrace(Path trace) throws IOException;
  }

  private CaseResult crosscheck(Bug bug, String name, boolean lemmas, int seconds) {
    return crosscheck(bug, name, lemmas, seconds, trace -> {});
  }

  /** The morpher runs in this JVM, since a JVM for each run would take a second. */
  private CaseResult crosscheck(
      Bug bug, String name, boolean lemmas, int seconds, Afterwards afterwards) {
    Runner runner =
        (input, run) -> {
          try (OutputStream out = Files.newOutputStream(run.stdout());
              PrintStream err = new PrintStream(run.stderr().toFile())) {
            int code =
                FlawedMorpher.run(
                    bug,
                    input.pair().source(),
                    input.pair().target(),
                    Files.newOutputStream(run.trace()),
                    out,
                    err);
            afterwards.changeTrace(run.trace());
            run.end(CommandRun.Ending.ANSWERED, code);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Case input = Corpus.in(Path.of("test-corpus", "equivalent", name)).get(0).get();
    return Investigation.of(settings(lemmas, seconds), runner, input, text -> {});
  }

  private Settings settings(boolean lemmas, int secondsToShrink) {
    return new Settings(
        List.of(),
        false,
        lemmas,
        OptionalInt.of(3),
        false,
        Pairing.ANY_VALID,
        Duration.ZERO,
        0,
        referenceTime,
        Optional.of(Rational.of(20)),
        Optional.of(Rational.of(3)),
        Duration.ofSeconds(secondsToShrink),
        failures);
  }

  @Test
  @EnabledIfSystemProperty(named = "corpus.large", matches = "true")
  void theRecommendedRatiosTellLinearFromQuadratic() {
    referenceTime = Duration.ofMinutes(5);
    String large = "spiral-to-line-44-0";
    assertEquals(Outcome.PASSED, crosscheck(Bug.NONE, large, false, 0).finding().outcome());
    assertEquals(
        Outcome.TOO_COMPLEX, crosscheck(Bug.NO_LEMMA_14, large, false, 0).finding().outcome());
  }

  @Test
  void aReferenceThatFailsOrIsLateIsLeftOut() {
    Drawing node = new Drawing(List.of(new Node(Id.of(1), Point.of(0, 0))), List.of());
    DrawingPair pair = new DrawingPair(node, node);
    referenceTime = Duration.ofMinutes(1);
    assertTrue(Reference.morph(pair, settings(false, 0), step -> {}).isPresent());
    Consumer<Step> fails =
        step -> {
          throw new OutOfMemoryError();
        };
    assertEquals(Optional.empty(), Reference.morph(pair, settings(false, 0), fails));
    referenceTime = Duration.ofMillis(10);
    Consumer<Step> hangs =
        step -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        };
    assertEquals(Optional.empty(), Reference.morph(pair, settings(false, 0), hangs));
  }

  @ParameterizedTest
  @CsvSource({
    "WRONG_LANES,        quarter-turn-4-0,     CRASHED, Section 3",
    "TOO_FEW_ITERATIONS, edge-half-turn,       CRASHED, Theorem 8",
    "NO_LEMMA_14,        opposite-spirals-6-0, PASSED,  Theorem 15"
  })
  void aBugIsNamedByItsPhase(Bug bug, String name, Outcome fromOutside, String statement) {
    assertEquals(Outcome.PASSED, crosscheck(Bug.NONE, name, true, 0).finding().outcome());
    assertEquals(fromOutside, crosscheck(bug, name, false, 0).finding().outcome());
    Discrepancy inside = crosscheck(bug, name, true, 0).finding();
    assertEquals(Outcome.LEMMA_FAILS, inside.outcome());
    assertTrue(inside.message().startsWith(statement), inside.message());
  }

  @Test
  void aPairIsShrunkOnItsStatementAndSavedWithItsTrace() {
    CaseResult.Saved saved =
        crosscheck(Bug.WRONG_LANES, "quarter-turn-4-0", true, 60).saved().get();
    assertTrue(saved.minimal() && saved.nodes() <= 3, saved.toString());
    assertTrue(saved.finding().message().matches("Section 3.* on line 3: .*"), saved.toString());
    assertEquals(
        saved.finding().message(),
        TraceJudge.judge(saved.folder().resolve("trace.jsonl"), OptionalInt.empty())
            .failure()
            .get()
            .toString());
    assertTrue(Files.exists(saved.folder().resolve("trace.html")));
  }

  @Test
  void halfALineIsForgivenOnlyAfterACrash() {
    Afterwards cutOff = trace -> Files.writeString(trace, "{\"ev", StandardOpenOption.APPEND);
    assertEquals(
        Outcome.LEMMA_FAILS,
        crosscheck(Bug.WRONG_LANES, "quarter-turn-4-0", true, 0, cutOff).finding().outcome());
    assertEquals(
        Outcome.UNREADABLE_OUTPUT,
        crosscheck(Bug.NONE, "edge-quarter-turn", true, 0, cutOff).finding().outcome());
  }

  @Test
  void onlyAPairWithoutEdgesNeedsNoTrace() {
    assertEquals(
        "it wrote no trace",
        crosscheck(Bug.NONE, "edge-stretches", true, 0, Files::delete).finding().message());
    assertTrue(crosscheck(Bug.NONE, "node-moves", true, 0, Files::delete).finding().passed());
  }
}
