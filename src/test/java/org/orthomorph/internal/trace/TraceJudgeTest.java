package org.orthomorph.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.CareExamples;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.lemmas.Sheet;

/** Right traces pass however they differ from ours, and a wrong one is refuted on its line. */
@Tag("breaks-contracts")
class TraceJudgeTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** One edge that makes a quarter turn, with no more keys than another program needs. */
  private static final String BARE =
      """
      {"edges": [[0, 1]], "vertices": 2, "version": 1, "format": "orthomorph-trace"}
      {"event": "target", "scene": {"edges": [[-1, 0, 1, 0]], "tb": [{"points": [0, 1, 0, -1]}]}}
      {"event": "source", "scene": {"edges": [[0, -1, 0, 1]], \
      "tb": [{"points": [-0.5, 2, -0.5, "1/3", -0.25, "1/3", 1e30, "1/3", 1e30, "1/3", 1e30, -2], \
      "levels": [0, 1, 1, 7, 0]}]}}
      {"event": "operation", "operation": {"type": "kink", "level": "high"}, "lemmas": 7, \
      "scene": {"edges": [[0, -1, 0, 0, 2, 0, 2, 1]], "tb": [{"points": [1, 2, 1, -2]}]}}
      {"event": "round"}
      {"event": "end"}
      """;

  private static TraceVerdict judge(String text, int... bendsPerCell) {
    return TraceJudge.judge(
        "t", new ByteArrayInputStream(text.getBytes(UTF_8)), Arrays.stream(bendsPerCell).findAny());
  }

  private static String outcome(String text, int... bendsPerCell) {
    return judge(text, bendsPerCell).failure().map(String::valueOf).orElse("holds");
  }

  private static List<ObjectNode> lines(String trace) throws IOException {
    List<ObjectNode> lines = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources", trace + ".jsonl"))) {
      lines.add((ObjectNode) JSON.readTree(line));
    }
    return lines;
  }

  private static List<ObjectNode> foreign(String trace) throws IOException {
    List<ObjectNode> lines = lines(trace);
    lines.get(0).put("schedule", "mine");
    return lines;
  }

  private static String text(List<ObjectNode> lines) {
    return lines.stream().map(String::valueOf).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, fused, 0",
    "1, paper, 3",
    "1, basic, -1",
    "2, fused, 0",
    "2, paper, 3",
    "2, basic, -1"
  })
  void releasedTracesPassAsOursAndAsAnothers(int release, String schedule, int bends)
      throws IOException {
    String trace = "release-" + release + "/" + schedule;
    TraceVerdict ours = judge(text(lines(trace)).replace("\"holds\":true", "\"holds\":false"));
    assertTrue(ours.holds() && ours.complete(), ours::toString);
    assertTrue(ours.totals().stream().anyMatch(it -> it.lemma() == Lemma.COMBINED_SLIDES));
    String anothers = text(foreign(trace));
    assertEquals("holds", bends < 0 ? outcome(anothers) : outcome(anothers, bends));
    assertEquals(bends == 0, judge(anothers, 0).holds());
  }

  @Test
  void anotherProgramNeedsFewKeysAndMayUseAnyNumbers() {
    assertEquals("holds", outcome(BARE, 1));
    assertTrue(judge(BARE).complete());
    TraceVerdict cut = judge(BARE.substring(0, BARE.indexOf("{\"event\": \"operation")));
    assertTrue(cut.holds() && !cut.complete());
  }

  @Test
  void anyWindingPassesUnlessTheScheduleIsOurs() {
    WiredDrawing wound = CareExamples.wound(5);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new TraceWriter(out, Schedule.BASIC, List.of())
        .begin(Optional.empty(), Sheet.drawing("1,1 E2", "", "2,2 S2"), wound);
    String text = out.toString(UTF_8);
    assertTrue(outcome(text).startsWith("Lemma 5 (linear spirality) fails on line 3"), text);
    assertEquals("holds", outcome(text.replace("basic", "wound")));
  }

  @Test
  void anotherProgramsWiresNeedNotEndOnOneFrame() throws IOException {
    List<ObjectNode> lines = foreign("release-2/fused");
    ArrayNode points = (ArrayNode) lines.get(2).at("/scene/lr/1/points");
    points.set(0, -7);
    assertEquals("holds", outcome(text(lines)));
    lines.get(0).put("schedule", "fused");
    assertTrue(outcome(text(lines)).endsWith("does not span the frame"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [0, -1, 0, 1] | [0, -1, 0.125, 1] | Section 2 (planar drawing) fails on line 3: edge 0 from (0, -1) to (1/8, 1) is neither
          1e30, -2] | 1e30, 0] | Section 2 (planar drawing) fails on line 3
          [1, 2, 1, -2] | [3, 2, 3, -2] | Section 3 (proper wires) fails on line 4: property 1: vertex 1
          [0, 1, 1, 7, 0] | [0, 1, 2, 7, 0] | Section 3 (proper wires) fails on line 3: tb-wire 0 has spirality 1 from (-1/4, 1/3) on, but its levels say 2
          [0, 1, 1, 7, 0] | [0, 1, 0] | Section 3 (proper wires) fails on line 3: tb-wire 0 has 5 links, but 3 levels
          [1, 2, 1, -2] | [1, 2, 1, -1.5, 3, -1.5, 3, -2] | Theorem 8 (falling spirality) fails on line 6
          """)
  void aFaultIsNamedWithItsLineAndCoordinates(String good, String bad, String failure) {
    String outcome = outcome(BARE.replace(good, bad));
    assertTrue(outcome.startsWith(failure), outcome);
  }

  @Test
  void wiresInTheWrongOrderAreNotProper() throws IOException {
    List<ObjectNode> lines = lines("release-2/fused");
    ArrayNode wires = (ArrayNode) lines.get(2).at("/scene/lr");
    JsonNode first = wires.remove(0);
    wires.insert(1, first);
    assertTrue(outcome(text(lines)).startsWith("Section 3 (proper wires) fails on line 3"));
  }

  @Test
  void onlyOurScheduleMustShowEachOperationAndKeepToItsSteps() throws IOException {
    List<ObjectNode> lines = lines("release-2/fused");
    lines.remove(3);
    assertEquals(4, judge(text(lines)).failure().orElseThrow().line());
    assertEquals("holds", outcome(text(lines).replace("fused", "mine")));

    List<ObjectNode> slow = lines("release-2/fused");
    slow.addAll(3, Collections.nCopies(9, JSON.createObjectNode().put("event", "step")));
    assertTrue(outcome(text(slow)).contains("more steps than the schedule's bound of 3"));
  }

  @Test
  void aRoundThatComesTooEarlyFailsTheorem8() throws IOException {
    List<ObjectNode> lines = foreign("release-2/paper");
    lines.add(3, JSON.createObjectNode().put("event", "round").put("level", 2));
    assertTrue(outcome(text(lines)).startsWith("Theorem 8 (falling spirality) fails on line 4"));
  }

  @Test
  void slidesWithoutReroutingFailOnlyIfTheorem15IsClaimed() throws IOException {
    List<ObjectNode> lines = foreign("release-2/basic");
    assertTrue(outcome(text(lines), 99).startsWith("Lemma 11 (bend separation) fails"));
    lines.removeIf(line -> line.path("event").asText().equals("round"));
    assertEquals(lines.size(), judge(text(lines), 99).failure().orElseThrow().line());
    assertTrue(outcome(BARE, 0).startsWith("Theorem 15 (constant bends per cell) fails on line 5"));
  }

  @Test
  void aSpiralCannotUnwindInOneOperation() {
    Instance spiral = Generator.generate(Family.SPIRAL_TO_LINE, 12, 0);
    Unification pair = Unification.of(spiral.source(), spiral.target());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TraceWriter writer = new TraceWriter(out, Optional.empty(), List.of());
    writer.begin(Optional.empty(), pair.targetWires(), pair.initialWires());
    writer.operated(new NamedOperation("jump"), pair.initialWires(), pair.targetWires());
    writer.end(pair.targetWires());
    String outcome = outcome(out.toString(UTF_8));
    assertTrue(outcome.matches("Lemma 7 .* line 5: .* take 3 linear morphs, .* only 2"), outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "target" | "source" | line 2: the first event must be "target"
          "source" | "operation" | line 3: the second event must be "source"
          "operation", "operation" | "target", "operation" | line 4: a trace has only one "target"
          "round" | "end" | line 6: an event follows the end
          "vertices": 2, | '' | line 1
          {"event": "end"} | {"event": | line 7
          """)
  void aMalformedTraceIsRefusedEvenAfterAFailure(String good, String bad, String place) {
    String broken = BARE.replace(good, bad).replace("[0, 1, 1, 7, 0]", "[9]");
    String message = assertThrows(InputException.class, () -> judge(broken)).getMessage();
    assertTrue(message.startsWith("t: " + place), message);
  }
}
