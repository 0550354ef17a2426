package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.testing.Schemas;

/** What the commands write obeys the corpus's schemas, and the schemas can say no. */
class SchemasTest {
  @TempDir Path folder;

  private static List<Path> cases(String... verdicts) throws IOException {
    List<Path> cases = new ArrayList<>();
    for (String verdict : verdicts) {
      try (Stream<Path> entries = Files.list(Path.of("test-corpus", verdict))) {
        cases.addAll(entries.sorted().toList());
      }
    }
    return cases;
  }

  @ParameterizedTest
  @CsvSource({
    "claw-changes-gap, fused",
    "star-ports-turn, paper",
    "edge-unwinds, basic",
    "differences-past-longs, fused",
    "nested-loops-without-ids, fused",
    "integer-ids, fused",
    "thirds, fused",
    "node-passes-edge, fused",
    "empty, fused"
  })
  void morphsTracesAndDrawings(String name, String schedule) throws IOException {
    Path source = Path.of("test-corpus", "equivalent", name, "source.json");
    Path trace = folder.resolve("trace.jsonl");
    Run run =
        Run.of(
            "morph",
            source,
            source.resolveSibling("target.json"),
            "--schedule",
            schedule,
            "--trace",
            trace);
    Schemas.CLOSED.require("morph", run.exits(0).out());
    assertTrue(Files.readAllLines(trace).size() >= 2);
    Files.readAllLines(trace).forEach(line -> Schemas.CLOSED.require("trace-line", line));
    Run.of("convert", source, "-o", folder.resolve("drawing.json")).exits(0);
    Schemas.CLOSED.read("drawing", folder.resolve("drawing.json"));
  }

  @Test
  void verdicts() throws IOException {
    for (Path each : cases("valid", "invalid")) {
      List<Object> words = new ArrayList<>(List.of("verify", "--json", each.resolve("morph.json")));
      if (Files.exists(each.resolve("source.json"))) {
        words.addAll(List.of("--source", each.resolve("source.json")));
        words.addAll(List.of("--target", each.resolve("target.json")));
      }
      Run run = Run.of(words.toArray()).exits(each.getParent().endsWith("valid") ? 0 : 1);
      Schemas.CLOSED.require("verdict", run.out());
    }
  }

  @Test
  void checkResults() throws IOException {
    for (Path each : cases("inequivalent")) {
      Path source = each.resolve("source.json");
      Run pair = Run.of("check", "--json", source, each.resolve("target.json")).exits(1);
      Schemas.CLOSED.require("check", pair.out());
      Schemas.CLOSED.require("check", Run.of("check", "--json", source).out());
    }
    Schemas.CLOSED.require("check", Run.of("check", "--json", Run.SOURCE, Run.TARGET).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drawing    | {"nodes": [{"id": "a", "x": "1/0", "y": 0}], "edges": []}
          drawing    | {"nodes": [{"id": 0.5, "x": 0, "y": 0}], "edges": []}
          morph      | {"steps": [{"from": {"nodes": [], "edges": []}, "to": {"nodes": []}}]}
          verdict    | {"valid": true}
          verdict    | {"valid": false, "fault": {"kind": "jump", "elements": [], "time": "t"}}
          check      | {"valid": false}
          trace-line | {"event": "operation", "lemmas": []}
          expected   | {"format": "orthomorph-expected", "version": 1}
          manifest   | {"format": "orthomorph-corpus", "version": 1, "pairs": [{"name": "a"}]}
          crosscheck | {"format": "orthomorph-crosscheck", "version": 1, "passed": true}
          """)
  void whatIsMalformedIsRejected(String schema, String json) {
    assertFalse(Schemas.PUBLISHED.errors(schema, json).isEmpty());
  }

  @Test
  void onlyOurOwnOutputIsHeldToKnownKeys() {
    String json = "{\"valid\": true, \"colour\": \"red\"}";
    assertEquals(List.of(), Schemas.PUBLISHED.errors("check", json));
    assertFalse(Schemas.CLOSED.errors("check", json).isEmpty());
  }
}
