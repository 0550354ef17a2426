package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.testing.Schemas;

/** Three pairs without a morph go to one shell script, which misbehaves on the second. */
@DisabledOnOs(OS.WINDOWS)
class CrosscheckBatchTest {
  private static final Path SCRIPT =
      Path.of("src/test/resources/org/orthomorph/internal/cli/batch.sh");

  @TempDir Path folder;

  @BeforeEach
  void writeCorpus() throws IOException {
    String node = "{\"nodes\": [{\"id\": %d, \"x\": %s, \"y\": 0}],\r\n \"edges\": []}";
    for (String name : List.of("a", "b", "c")) {
      Path pair = Files.createDirectories(folder.resolve("pairs").resolve(name));
      Files.writeString(pair.resolve("source.json"), node.formatted(1, 0));
      Files.writeString(
          pair.resolve("target.json"), node.formatted(2, name.equals("b") ? "\"1/2\"" : 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "none,                  30, passed,            1, ''",
    "fails,                 30, crashed,           1, exit code 3; stderr: no lane",
    "dies,                  30, crashed,           2, exit code 1 without an answer; stderr: no lane",
    "dies-before-its-child, 30, crashed,           2, exit code 0 without an answer",
    "hangs,                 1,  timed-out,         2, stopped after 1000 ms",
    "chatters,              30, unreadable-output, 2, malformed JSON",
    "forgets-the-morph,     30, unreadable-output, 2, it has no \"result\"",
    "spells-the-code,       30, unreadable-output, 2, expected an exit code",
    "floods,                30, unreadable-output, 2, more than 1 MiB"
  })
  void aBadAnswerFailsItsOwnCaseOnly(
      String bug, int seconds, String outcome, int starts, String message) throws IOException {
    Path log = folder.resolve("log");
    Path report = folder.resolve("report.json");
    List<Object> words = new ArrayList<>(List.of("crosscheck", "--batch", "--timeout", seconds));
    words.addAll(List.of("--max-output", 1, "--shrink-time", 0, "--report", report));
    words.addAll(List.of("--corpus", folder.resolve("pairs"), "--failures", folder));
    words.addAll(List.of("--", "sh", SCRIPT, bug, log));
    Run run = Run.of(words.toArray()).exits(bug.equals("none") ? 0 : 1).prints(message);
    JsonNode cases = Schemas.CLOSED.read("crosscheck", report).get("cases");
    assertEquals(List.of("passed", outcome, "passed"), cases.findValuesAsText("outcome"));
    assertEquals(starts, Files.readAllLines(log).size());
    CrosscheckCommandTest.assertAllEnded(log);
    if (bug.endsWith("child") && Files.exists(Path.of("/usr/bin/setsid"))) {
      CrosscheckCommandTest.assertAllEnded(folder.resolve("log.children"));
    }
    if (!bug.equals("none")) {
      run.prints(" --batch ").prints("request.jsonl");
      List<String> request = Files.readAllLines(folder.resolve("b/request.jsonl"));
      assertEquals(1, request.size());
      assertTrue(request.get(0).contains("\"1/2\""));
      Schemas.CLOSED.require("batch-line", request.get(0));
    }
  }
}
