package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code checktrace} says of a trace. */
record LeanAnswers(Path file, JsonNode json) {
  /** Runs the program that the variable {@code CHECKTRACE} names. */
  static List<LeanAnswers> on(List<Path> files) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getenv("CHECKTRACE")));
    files.forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = process.inputReader().lines().toList();
    List<LeanAnswers> answers = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      assertTrue(lines.get(i).startsWith("{"), lines.get(i));
      answers.add(new LeanAnswers(files.get(i), new ObjectMapper().readTree(lines.get(i))));
    }
    boolean allHold = answers.stream().allMatch(it -> it.json.get("holds").asBoolean());
    assertEquals(allHold ? 0 : 1, process.waitFor());
    return answers;
  }

  JsonNode of(String statement) {
    return json.get("statements")
        .valueStream()
        .filter(it -> it.get("statement").asText().equals(statement))
        .findAny()
        .orElseThrow(() -> new AssertionError(file + " has no answer on " + statement));
  }

  boolean holds(String statement) {
    return of(statement).get("failsOn").isEmpty();
  }

  /** Returns on how many lines the statement was decided. */
  int count(String statement) {
    return json.get("statements")
        .valueStream()
        .filter(it -> it.get("statement").asText().equals(statement))
        .mapToInt(it -> it.get("scenes").asInt())
        .sum();
  }
}
