package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

/**
 * The Lean model and the Java judge traces alike. {@code .ci/lean} builds the program and runs
 * this.
 */
@Tag("breaks-contracts")
@EnabledIfEnvironmentVariable(
    named = "CHECKTRACE",
    matches = ".+",
    disabledReason = "CHECKTRACE does not name the program of specs/lean")
class LeanAgreementTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A pair is small if it has no more nodes, and its initial wires have no more links. */
  private static final int SMALL_NODES = 10;

  private static final int SMALL_LINKS = 40;

  private static final int DAMAGED_TRACES = 300;
  private static final int WRONG_TRACES = 10;
  private static final int SOURCE_LINE = 3;

  @TempDir Path folder;

  /** How often each answer was given by both. */
  private final Map<String, Integer> seen = new TreeMap<>();

  private record SmallRun(String name, Run run) {}

  private static List<SmallRun> smallRuns(Schedule... schedules) throws IOException {
    List<SmallRun> runs = new ArrayList<>();
    try (Stream<Path> pairs = Files.list(Path.of("test-corpus", "equivalent"))) {
      for (Path pair : pairs.sorted().toList()) {
        List<Drawing> both =
            Orthomorph.readPair(pair.resolve("source.json"), pair.resolve("target.json"));
        if (both.get(0).nodes().size() > SMALL_NODES) {
          continue;
        }
        for (Schedule schedule : schedules) {
          Run run = new Run(both.get(0), both.get(1), schedule);
          if (run.target == null || run.source().linkCount() > SMALL_LINKS) {
            break;
          }
          runs.add(new SmallRun(pair.getFileName() + "-" + schedule, run));
        }
      }
    }
    return runs;
  }

  private Path trace(String name, Schedule schedule, Consumer<TraceWriter> events)
      throws IOException {
    Path file = folder.resolve(name + ".jsonl");
    try (OutputStream out = Files.newOutputStream(file)) {
      events.accept(new TraceWriter(out, schedule, List.of()));
    }
    return file;
  }

  /** Returns the failure that {@code lemmas --json} prints, or a missing node. */
  private static JsonNode javaFailure(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TraceJudge.judge(file, OptionalInt.empty()).writeTo(out);
    return JSON.readTree(out.toByteArray()).path("failure");
  }

  @Test
  void bothAcceptTheTracesOfTheSmallPairs() throws Exception {
    Map<Path, Run> runs = new LinkedHashMap<>();
    for (SmallRun small : smallRuns(Schedule.values())) {
      runs.put(trace(small.name, small.run.schedule, it -> replay(small.run, it)), small.run);
    }
    Map<Compared, Integer> compared = new EnumMap<>(Compared.class);
    for (LeanAnswers answers : LeanAnswers.on(List.copyOf(runs.keySet()))) {
      assertTrue(answers.json().get("holds").asBoolean(), answers.toString());
      assertTrue(javaFailure(answers.file()).isMissingNode(), answers.file().toString());
      List<Compared> due = Compared.allIn(runs.get(answers.file()));
      assertEquals(
          List.of(
              1,
              1,
              Collections.frequency(due, Compared.SLIDES),
              Collections.frequency(due, Compared.ITERATION)),
          Stream.of("equivalent", "Theorem 8", "slides", "algorithm").map(answers::count).toList(),
          answers.toString());
      due.forEach(it -> compared.merge(it, 1, Integer::sum));
    }
    System.out.println("Lean accepts " + runs.size() + " traces. Compared: " + compared);
    assertTrue(runs.size() >= 100, "only " + runs.size() + " traces");
    for (Compared it : Compared.values()) {
      assertTrue(compared.getOrDefault(it, 0) >= 5, it + " was compared too seldom");
    }
  }

  /** Returns what Lean says of the first few traces in which slides have the given other result. */
  private List<LeanAnswers> withOtherSlides(Function<Run.Change, Optional<WiredDrawing>> result)
      throws Exception {
    List<Path> files = new ArrayList<>();
    for (SmallRun small : smallRuns(Schedule.BASIC, Schedule.PAPER)) {
      for (Run.Change change : small.run.changes) {
        boolean wanted = files.size() < WRONG_TRACES && Compared.areSlidesOfTheModel(change);
        Optional<WiredDrawing> after = wanted ? result.apply(change) : Optional.empty();
        if (after.isPresent()) {
          Consumer<TraceWriter> events =
              writer -> {
                writer.begin(Optional.of(small.run.schedule), small.run.target, change.before());
                writer.operated(change.operation(), change.before(), after.get());
              };
          files.add(trace("wrong-" + files.size(), small.run.schedule, events));
        }
      }
    }
    return LeanAnswers.on(files);
  }

  private static void assertProperButNot(String statement, List<LeanAnswers> all) {
    assertFalse(all.isEmpty());
    for (LeanAnswers answers : all) {
      assertTrue(answers.holds("Section 3"), answers.toString());
      assertFalse(answers.holds(statement), answers.toString());
    }
  }

  @Test
  void slidesThatChangeNothingAreNotTheModels() throws Exception {
    assertProperButNot("slides", withOtherSlides(change -> Optional.of(change.before())));
  }

  @Test
  void slidesWithTheRightTurnsInAnotherOrderOfCoordinatesAreNotTheModels() throws Exception {
    assertProperButNot("slides", withOtherSlides(Damage::toTheOrderOfCoordinates));
  }

  /** The two schedules have the same wires after each iteration, but may have other bends. */
  @Test
  void theIterationsOfOneScheduleAreNotThoseOfTheOtherAlgorithm() throws Exception {
    List<SmallRun> runs = smallRuns(Schedule.BASIC, Schedule.PAPER);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < runs.size() && files.size() < WRONG_TRACES; i += 2) {
      Run basic = runs.get(i).run;
      Run paper = runs.get(i + 1).run;
      if (basic.last().segments().size() != paper.last().segments().size()) {
        files.add(trace("basic-as-paper-" + i, Schedule.PAPER, it -> replay(basic, it)));
        files.add(trace("paper-as-basic-" + i, Schedule.BASIC, it -> replay(paper, it)));
      }
    }
    assertProperButNot("algorithm", LeanAnswers.on(files));
  }

  private static void replay(Run run, TraceWriter writer) {
    writer.begin(Optional.of(run.schedule), run.target, run.source());
    int iterations = 0;
    for (int i = 0; i < run.drawings().size(); i++) {
      while (iterations < run.iterations.size()
          && run.iterations.get(iterations).drawing().equals(run.drawings().get(i))) {
        writer.iterationEnded(run.iterations.get(iterations++).spirality(), run.drawings().get(i));
      }
      if (i < run.changes.size()) {
        Run.Change change = run.changes.get(i);
        writer.operated(change.operation(), change.before(), change.after());
      }
    }
    writer.end(run.last());
  }

  @Test
  void onDamagedTracesTheyAgreeStatementByStatement() throws Exception {
    List<SmallRun> runs = smallRuns(Schedule.BASIC, Schedule.FUSED);
    // Few small pairs have a vertex of degree 4.
    Drawing plus = CareExamples.plus();
    Run turned = new Run(Sketch.turned(plus, 1), plus, Schedule.FUSED);
    runs.addAll(Collections.nCopies(runs.size() / 5, new SmallRun("plus", turned)));
    Random random = new Random(20);
    List<Path> files = new ArrayList<>();
    Map<Path, WiredDrawing> damaged = new HashMap<>();
    Map<Path, WiredDrawing> targets = new HashMap<>();
    while (files.size() < DAMAGED_TRACES) {
      SmallRun small = runs.get(random.nextInt(runs.size()));
      List<WiredDrawing> drawings = small.run.drawings();
      WiredDrawing whole = drawings.get(random.nextBoolean() ? 0 : random.nextInt(drawings.size()));
      Damage damage = Damage.values()[files.size() % Damage.values().length];
      Optional<WiredDrawing> result = damage.to(whole, random);
      if (result.isPresent()) {
        Path file =
            trace(
                files.size() + "-" + damage + "-" + small.name,
                small.run.schedule,
                writer -> writer.begin(Optional.empty(), small.run.target, result.get()));
        Files.writeString(file, Files.readString(file).replaceFirst("\"schedule\"", "\"unread\""));
        files.add(file);
        damaged.put(file, result.get());
        targets.put(file, small.run.target);
      }
    }
    for (LeanAnswers answers : LeanAnswers.on(files)) {
      WiredDrawing drawing = damaged.get(answers.file());
      compareFirstFailures(answers, drawing);
      javaAnswers(targets.get(answers.file()), drawing)
          .forEach(
              (lemma, holds) -> {
                assertEquals(holds, answers.holds(lemma.statement()), lemma + " on " + answers);
                seen.merge(lemma.statement() + (holds ? " holds" : " fails"), 1, Integer::sum);
              });
    }
    System.out.println("Lean and Java agree on damaged traces: " + seen);
    for (String statement :
        "Section 2,Section 3,Lemma 2,Lemma 3,Lemma 4,Lemma 9,Lemma 12,Corollary 13,lemmas"
            .split(",")) {
      assertTrue(
          seen.keySet().containsAll(Set.of(statement + " holds", statement + " fails")), statement);
    }
  }

  /** The command stops at its first failure. A wire that crosses itself is improper to it. */
  private void compareFirstFailures(LeanAnswers answers, WiredDrawing drawing) throws IOException {
    JsonNode java = javaFailure(answers.file());
    JsonNode lean = answers.json().path("failure");
    String statement = java.path("statement").asText();
    String expected =
        statement.equals("Section 3") && aWireCrossesItself(drawing) ? "Section 2" : statement;
    assertEquals(expected, lean.path("statement").asText(), java + " but " + answers);
    assertEquals(java.path("line").asInt(SOURCE_LINE), lean.path("line").asInt(SOURCE_LINE));
    seen.merge(java.isMissingNode() ? "lemmas holds" : "lemmas fails", 1, Integer::sum);
  }

  private static boolean aWireCrossesItself(WiredDrawing drawing) {
    return drawing.wires().stream()
        .anyMatch(
            wire ->
                wire.links().stream().anyMatch(it -> wire.links().stream().anyMatch(it::crosses)));
  }

  /**
   * Lean proves the lemmas of all proper wires, so the command cannot get as far as refuting one.
   * Here each check is asked whenever it can answer.
   */
  private static Map<Lemma, Boolean> javaAnswers(WiredDrawing target, WiredDrawing drawing) {
    Map<Lemma, Boolean> answers = new EnumMap<>(Lemma.class);
    boolean wellFormed = Lemma.WELL_FORMED.check(drawing).holds();
    answers.put(Lemma.WELL_FORMED, wellFormed && !aWireCrossesItself(drawing));
    answers.put(Lemma.PROPER_WIRES, Lemma.PROPER_WIRES.check(target, drawing).holds());
    if (!wellFormed) {
      return answers;
    }
    for (Lemma lemma :
        List.of(
            Lemma.EQUAL_CROSSING_SPIRALITY,
            Lemma.LOWER_LINK,
            Lemma.RISING_LINKS,
            Lemma.EQUAL_SEGMENT_SPIRALITY)) {
      answers.put(lemma, lemma.check(drawing).holds());
    }
    // The check of Lemma 4 follows one chain of each wire, and leaves the others to Lemma 3.
    if (!answers.get(Lemma.LOWER_LINK)) {
      answers.remove(Lemma.RISING_LINKS, true);
    }
    // These two read one crossing of each edge, and leave the others to Lemma 9.
    Arrangement arrangement = new Arrangement(drawing);
    if (answers.get(Lemma.EQUAL_SEGMENT_SPIRALITY)
        && drawing.edges().stream()
            .allMatch(
                edge ->
                    edge.path().bendCount() == 0
                        && arrangement.firstLink(edge.edge().forward()).isPresent())) {
      for (Lemma lemma : List.of(Lemma.BEND_DIFFERENCE, Lemma.DEGREE_FOUR_SPIRALITY)) {
        answers.put(lemma, lemma.check(drawing).holds());
      }
    }
    return answers;
  }
}
