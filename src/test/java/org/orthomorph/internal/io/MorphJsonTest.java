package org.orthomorph.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.Morph;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

class MorphJsonTest {
  private static final String EMPTY = "{'nodes': [], 'edges': []}";
  private static final String STEP = "{'from': " + EMPTY + ", 'to': " + EMPTY + "}";
  private static final Summary SUMMARY = new Summary(Schedule.FUSED, 1, 0, 3, 3);
  private static final Morph VERSION_1 =
      new Morph(
          List.of(
              new Step(
                  corner(0, Rational.of(7, 2), 2), corner(-1, Rational.of(9007199254740993L), 3))),
          Optional.of(SUMMARY));

  /** Every release must open this file, so it is never edited. */
  @Test
  void version1StillOpens() throws IOException {
    assertEquals(VERSION_1, MorphJson.read("f", new ByteArrayInputStream(fixture())));
  }

  @Test
  void writesVersion1() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MorphJson.write(VERSION_1, out);
    String withMethod =
        new String(fixture(), UTF_8)
            .replace("\"fused\",", "\"fused\",\n    \"method\": \"wires\",");
    assertEquals(withMethod, out.toString(UTF_8));
  }

  @Test
  void aSummaryKeepsItsMethod() throws IOException {
    Morph morph = new Morph(List.of(), Optional.of(SUMMARY.withMethod(MorphMethod.CHORDS)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MorphJson.write(morph, out);
    assertEquals(morph, MorphJson.read("f", new ByteArrayInputStream(out.toByteArray())));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSummaryKeepsItsLowerBoundAndItsShortcut(boolean flag) throws IOException {
    Optional<LowerBound> bound = Optional.of(new LowerBound(7, List.of(), flag));
    Summary summary = new Summary(Schedule.FUSED, 1, 0, 3, 3, flag, bound);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MorphJson.write(new Morph(List.of(), Optional.of(summary)), out);
    Summary read =
        MorphJson.read("f", new ByteArrayInputStream(out.toByteArray())).summary().orElseThrow();
    assertEquals(summary, read);
    assertEquals(bound, read.lowerBound());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void theSpoolGivesTheSameBytesAndTheSameMorph(int steps) throws IOException {
    Morph morph =
        new Morph(Collections.nCopies(steps, VERSION_1.steps().get(0)), Optional.of(SUMMARY));
    ByteArrayOutputStream direct = new ByteArrayOutputStream();
    MorphJson.write(morph, direct);
    try (StepSpool spool = new StepSpool()) {
      morph.steps().forEach(spool);
      spool.finish();
      assertEquals(morph, spool.load(SUMMARY));
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      spool.copy(SUMMARY, copy);
      assertEquals(direct.toString(UTF_8), copy.toString(UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'summary': [1]",
        "'summary': {'schedule': 'fused', 'steps': 1e999999999}",
        "'summary': {'schedule': {'steps': 3}}",
        "'format': {'a': 1}, 'version': 'first'",
        "'version': 7, 'format': 'their-own'"
      })
  void needsNothingButSteps(String rest) {
    Morph morph = MorphJson.read("f", stream("{" + rest + ", 'steps': [" + STEP + "]}"));
    assertEquals(1, morph.steps().size());
    assertEquals(Optional.empty(), morph.summary());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'format': 'orthomorph-morph', 'version': 2, 'steps': 'laid out anew'}",
        "{'steps': [], 'version': '2'}",
        "{'version': 2}"
      })
  void refusesANewerVersion(String json) {
    assertRefused(json, "has version 2, and this release reads up to version 1");
  }

  @Test
  void namesWhatIsMissing() {
    assertRefused("{}", "this is not a morph; a morph has \"steps\"");
    assertRefused("{'format': 'orthomorph-trace'} {}", "this is a trace");
    assertRefused(EMPTY, "this is a drawing");
    assertRefused("{'steps': [{'from': " + EMPTY + "}]}", "(steps[0]): the step has no \"to\"");
    assertRefused(
        "{'steps': [{'to': {'nodes': [], 'edges': [{'source': 1, 'target': 1}]}}]}",
        "(steps[0].to.edges[0].source): unknown node id \"1\"");
  }

  @Test
  void handsOverAStepBeforeReadingTheNext() {
    List<Step> seen = new ArrayList<>();
    InputStream cutShort = stream("{'steps': [" + STEP + ", {'fr");
    assertThrows(InputException.class, () -> MorphJson.read("f", cutShort, seen::add));
    assertEquals(1, seen.size());
  }

  @Test
  void doesNotWritePastTheLimitOnSize() throws IOException {
    LimitedOutput out = new LimitedOutput(new ByteArrayOutputStream(), new InputLimits(4, 1));
    out.write(new byte[4]);
    assertThrows(IOException.class, () -> out.write(0));
  }

  @Test
  void writesVerdicts() throws IOException {
    Fault fault =
        new Fault(
                "touch",
                "they touch",
                List.of(new Element(true, 0, "a"), new Element(false, 2, "a")),
                Optional.of(new Point(Rational.of(1, 2), Rational.ONE)))
            .at(0, Rational.of(1, 3));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    VerdictJson.write(new Verdict(3, 57, Optional.empty()), out);
    VerdictJson.write(new Verdict(1, 4, Optional.of(fault)), out);
    assertEquals(
        """
        {"valid": true, "steps": 3, "peakComplexity": 57, "proved": false, "rematched": false}
        {"valid": false, "fault": {"kind": "touch", "step": 0, "time": "1/3", \
        "elements": ["a", "a"], "paths": ["nodes[0]", "edges[2]"], \
        "point": {"x": "1/2", "y": 1}, "message": "they touch"}}
        """,
        out.toString(UTF_8));
  }

  private static Drawing corner(long left, Rational right, long top) {
    return new Drawing(
        List.of(
            new Node(Id.of("a"), Point.of(left, 0), Optional.of("Zürich")),
            new Node(Id.of(7), new Point(right, Rational.of(top)))),
        List.of(new Edge(Id.of("e"), Id.of("a"), Id.of(7), List.of(Point.of(left, top)))));
  }

  private static byte[] fixture() throws IOException {
    try (InputStream in = MorphJsonTest.class.getResourceAsStream("version-1.morph.json")) {
      return in.readAllBytes();
    }
  }

  private static InputStream stream(String json) {
    return new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8));
  }

  private static void assertRefused(String json, String cause) {
    String message =
        assertThrows(InputException.class, () -> MorphJson.read("f", stream(json))).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
