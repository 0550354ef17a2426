package org.orthomorph.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Sketch;

/** What a trace holds, that it reads back, and how a broken one is refused. */
class TraceTest {
  private static final String HEADER =
      """
      {"format": "orthomorph-trace", "version": 1, "schedule": "basic", "vertices": 2, \
      "names": ["a", "b"], "edges": [[0, 1]]}
      """;

  /** Version 1 as it was first written. Every later release must read it. */
  private static final String VERSION_ONE =
      HEADER
          + """
          {"event": "target", "lemmas": [], "scene": {"edges": [[1, 1, 3, 1]], "lr": [], \
          "tb": [{"points": [2, 2, 2, 0], "levels": [0]}]}}
          {"event": "source", "lemmas": [{"lemma": "properWires", "holds": true, "instances": 1, \
          "extreme": 1}], "scene": {"edges": [[2, 1, 2, 3]], "lr": [], \
          "tb": [{"points": [1, 4, 1, 2, 3, 2, 3, 0], "levels": [0, 1, 0]}]}}
          {"event": "operation", "number": 0, "operation": {"type": "shear", "axis": "horizontal", \
          "family": "tb", "levels": [1], "edgeZigzags": false}, "lemmas": [{"lemma": "lem:merge", \
          "holds": false, "instances": 1, "extreme": 0, "witness": "why"}], \
          "scene": {"edges": [[1, 1, 1, 2, 3, 2, 3, 3]], "lr": [], \
          "tb": [{"points": [2, 4, 2, 0], "levels": [0]}]}}
          {"event": "step", "number": 0, "lemmas": []}
          {"event": "round", "level": 1, "lemmas": []}
          {"event": "end", "lemmas": []}
          """;

  private static Trace read(String text) {
    return TraceReader.read("t.jsonl", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static String text(Trace trace) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    trace.writeTo(out);
    return out.toString(UTF_8);
  }

  private static String traceOf(Schedule schedule, boolean lemmas) {
    Drawing target = Sketch.path(0, 0, 2, 0, 2, 1, 1, 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TraceWriter writer = new TraceWriter(out, schedule, List.of("</script>\n", "é"))) {
      var observer = lemmas ? new TracedChecks(Optional.of(writer), List.of()) : writer;
      Morpher.morph(Sketch.turned(target, 2), target, Set.of(), schedule, observer, step -> {});
    }
    return out.toString(UTF_8);
  }

  @Test
  void versionOneIsReadAndWrittenAsItIs(@TempDir Path folder) throws IOException {
    Trace trace = TraceReader.read(Files.writeString(folder.resolve("t.jsonl"), VERSION_ONE));
    assertEquals(VERSION_ONE, text(trace));
    assertEquals(
        List.of(
            "the target",
            "the source with its initial wires",
            "operation 0, horizontal merged slides on the tb-links of spirality 1",
            "the end of step 0",
            "the end of the iteration for spirality 1",
            "the end"),
        trace.events().stream().map(TraceEvent::describe).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aRealTraceReadsBackAndHasOneEventALine(Schedule schedule) {
    String text = traceOf(schedule, true);
    Trace trace = read(text);
    assertEquals(text, text(trace));
    assertEquals(text.lines().count(), trace.events().size() + 1);
    assertEquals(List.of("</script>\n", "é"), trace.header().names());
  }

  @ParameterizedTest
  @EnumSource
  void withoutLemmasOnlyTheVerdictsAreMissing(Schedule schedule) {
    Trace checked = read(traceOf(schedule, true));
    List<TraceEvent> bare = checked.events().stream().map(event -> event.with(List.of())).toList();
    assertEquals(text(new Trace(checked.header(), bare)), traceOf(schedule, false));
  }

  @Test
  void aMorphWithoutWiresHasATraceToo() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new TraceWriter(out, Schedule.FUSED, List.of("a")).close();
    Trace trace = read(out.toString(UTF_8));
    assertEquals(1, trace.header().graph().vertices().size());
    assertEquals(List.of(TraceEvent.of(TraceEvent.Kind.END, 0)), trace.events());
  }

  @Test
  void unknownKeysAreIgnored() {
    assertEquals(VERSION_ONE, text(read(VERSION_ONE.replace("}", ", \"later\": [{\"x\": 1}]}"))));
  }

  @Test
  void aFailureToWriteIsNotSwallowed() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("no space");
          }
        };
    assertThrows(UncheckedIOException.class, () -> read(VERSION_ONE).writeTo(full));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orthomorph-trace | orthomorph-morph | 1 | not a trace
          "version": 1 | "version": 2 | 1 | the trace has version 2, but this release reads 1
          "version": 1, | '' | 1 | "version" is missing
          "vertices": 2 | "vertices": 2000000000 | 1 | "vertices" does not fit
          [[0, 1]] | [[0, 2]] | 1 | edge 0 is not a pair of vertices
          [[1, 1, 3, 1]] | [] | 2 | the scene does not have the header's 1 edges
          [1, 1, 3, 1] | [1, 1, 3] | 2 | a polyline needs an x and a y
          [1, 1, 3, 1] | [1, 1, 3, true] | 2 | expected a number
          [1, 1, 3, 1] | [1, 1, 3, "1/0"] | 2 | zero
          "holds": true | "holds": 1 | 3 | expected true or false
          "type": "shear" | "type": "kink" | 4 | "level" is missing
          , "witness": "why" | '' | 4 | "witness" is missing
          "event": "step" | "event": "operation" | 5 | "operation" is missing
          "event": "round" | "event": "source" | 6 | "scene" is missing
          "end", "lemmas": []} | "end" | 8 | the file ends too early
          """)
  void aBrokenTraceIsRefusedWithItsPlace(String good, String bad, int line, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(VERSION_ONE.replace(good, bad))).getMessage();
    assertTrue(
        message.startsWith("t.jsonl: line " + line + ",") && message.contains(cause), message);
  }
}
