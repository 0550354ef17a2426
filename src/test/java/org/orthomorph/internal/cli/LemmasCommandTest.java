package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.testing.Schemas;

class LemmasCommandTest {
  private static final Path RELEASED = Path.of("src/test/resources/release-2");
  private static final Path FUSED = RELEASED.resolve("fused.jsonl");

  @TempDir Path folder;

  @Test
  void answersWithItsExitCode() throws IOException {
    Run.of("lemmas", FUSED)
        .exits(0)
        .prints("holds: checked for the schedule fused")
        .prints("Lemma 14");
    Run.withInput(Files.readString(FUSED), "lemmas", "-", "--json")
        .exits(0)
        .prints("{\"holds\": true, \"complete\": true");
    Run.of("lemmas", RELEASED.resolve("paper.jsonl"), "--bends-per-cell", 0, "--json")
        .exits(1)
        .prints("\"failure\": {\"statement\": \"Theorem 15\", \"line\": ");
    Run.of("lemmas", FUSED, "--bends-per-cell", -1).fails(2, "at least 0");
    Run.of("lemmas", RELEASED.resolve("fused.json")).fails(2, "not a trace");
  }

  @Test
  void thePageShowsAFailureThatTheTraceDoesNotRecord() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(FUSED));
    lines.remove(3);
    Path page = folder.resolve("t.html");
    Run.of("render", Files.write(folder.resolve("t.jsonl"), lines), "-o", page)
        .exits(0)
        .notes(") fails: line 4: ");
    assertTrue(Files.readString(page).contains("\"witness\":\"line 4: "));
  }

  @Test
  void theTraceOfTheWayBackIsRefused() {
    Path back = folder.resolve("back.jsonl");
    Run.of(
            "morph",
            RELEASED.resolve("target.json"),
            RELEASED.resolve("source.json"),
            "--trace",
            back)
        .exits(0);
    Run.of(
            "render",
            RELEASED.resolve("fused.json"),
            "--trace",
            back,
            "-o",
            folder.resolve("t.html"))
        .fails(2, "the trace of another morph");
  }

  @Test
  void theManualsTracePassesAndBothItAndTheAnswerObeyTheirSchemas() throws IOException {
    String manual = Files.readString(Path.of("docs/trace.md"));
    String trace = manual.split("```(json\\n)?")[1];
    trace.lines().forEach(line -> Schemas.CLOSED.require("trace-line", line));
    Schemas.CLOSED.require("lemmas", Run.withInput(trace, "lemmas", "-", "--json").exits(0).out());
    Run failing = Run.withInput(trace, "lemmas", "-", "--json", "--bends-per-cell", 0).exits(1);
    Schemas.CLOSED.require("lemmas", failing.out());
  }
}
