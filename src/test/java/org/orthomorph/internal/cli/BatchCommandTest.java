package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.testing.Schemas;

class BatchCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String NODE =
      "{\"nodes\": [{\"id\": 1, \"x\": %s, \"y\": 0}], \"edges\": []}";

  @TempDir Path folder;

  private static Path file(String pair, String name) {
    return Path.of("test-corpus", pair, name + ".json");
  }

  private static String request(String command, String pair, String... keys) throws IOException {
    StringBuilder line = new StringBuilder("{");
    for (String key : keys) {
      line.append("\"%s\": %s, ".formatted(key, JSON.readTree(file(pair, key).toFile())));
    }
    return line + "\"command\": \"" + command + "\"}";
  }

  private static List<JsonNode> answers(String input, Object... words) throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    for (String line : Run.withInput(input, words).exits(0).out().lines().toList()) {
      Schemas.CLOSED.require("batch-line", line);
      answers.add(JSON.readTree(line));
    }
    return answers;
  }

  private static void assertSame(Run alone, String request) throws IOException {
    JsonNode answer = answers(request, "batch").get(0);
    assertEquals(alone.code(), answer.get("exit").asInt());
    assertEquals(JSON.readTree(alone.out()), answer.get("result"));
  }

  @ParameterizedTest
  @CsvSource({
    "morph,   equivalent/thirds,",
    "check,   equivalent/thirds,          --json",
    "check,   inequivalent/claw-mirrored, --json",
    "inspect, equivalent/integer-ids,",
    "inspect, inequivalent/claw-mirrored,"
  })
  void anAnswerIsWhatTheCommandPrints(String command, String pair, String flag) throws IOException {
    List<Object> words = new ArrayList<>(List.of(command, file(pair, "source")));
    words.add(file(pair, "target"));
    words.addAll(flag == null ? List.of() : List.of(flag));
    assertSame(Run.of(words.toArray()), request(command, pair, "source", "target"));
  }

  @Test
  void aMorphIsVerifiedWithTheEndsThatAreGiven() throws IOException {
    String pair = "invalid/wrong-end";
    Path morph = file(pair, "morph");
    assertSame(Run.of("verify", "--json", morph).exits(0), request("verify", pair, "morph"));
    assertSame(
        Run.of("verify", "--json", morph, "--target", file(pair, "target")).exits(1),
        request("verify", pair, "morph", "target"));
  }

  @Test
  void aBadLineGetsAnAnswerAndEndsNothing() throws IOException {
    String good = "{\"command\": \"check\", \"source\": " + NODE + "}";
    List<String> bad =
        List.of(
            "",
            "[]",
            "{\"command\": \"mor",
            "{\"command\": 1}",
            "{\"command\": \"draw\"}",
            "{\"command\": \"morph\"}",
            "{\"command\": \"verify\", \"morph\": {}}",
            "{\"a\": " + "[".repeat(50_000),
            "\0\0\0\0",
            good.formatted("1e1999") + " and more",
            good.formatted("1e2001"));
    List<JsonNode> answers = answers(String.join("\r\n", bad) + "\n" + good.formatted(0), "batch");
    assertEquals(bad.size() + 1, answers.size());
    for (int i = 0; i < bad.size(); i++) {
      assertEquals(2, answers.get(i).get("exit").asInt(), bad.get(i));
      assertTrue(answers.get(i).get("error").asText().startsWith("request " + (i + 1) + ": "));
    }
    assertEquals(0, answers.get(bad.size()).get("exit").asInt());
  }

  @Test
  void morphsTakeTheFlagsAndTheirOwnKeys() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    String plain = request("morph", "equivalent/edge-quarter-turn", "source", "target");
    String own =
        "{\"schedule\": \"basic\", \"trace\": " + JSON.writeValueAsString("" + trace) + ", ";
    String refused = request("morph", "inequivalent/claw-mirrored", "source", "target");
    List<JsonNode> answers =
        answers(
            String.join("\n", plain, own + plain.substring(1), refused),
            "batch",
            "--schedule",
            "paper");
    assertEquals("paper", answers.get(0).at("/result/summary/schedule").asText());
    assertEquals("basic", answers.get(1).at("/result/summary/schedule").asText());
    assertTrue(Files.readAllLines(trace).get(0).contains("basic"));
    assertEquals(1, answers.get(2).get("exit").asInt());
    assertEquals("cyclic-order", answers.get(2).at("/result/fault/kind").asText());
  }

  @Test
  void seventeenDigitsAreTheSourceOnlyAsDoubles() throws IOException {
    String source = NODE.formatted("0.1");
    String frame = NODE.formatted("0.10000000000000001");
    String morph = "{\"steps\": [{\"from\": %s, \"to\": %s}]}".formatted(frame, frame);
    Path file = Files.writeString(folder.resolve("source.json"), source);
    Run.withInput(morph, "verify", "-", "--source", file).exits(1).prints("wrong-source");
    Run.withInput(morph, "verify", "-", "--source", file, "--target", file, "--doubles").exits(0);
    String request = "{\"command\": \"verify\", \"morph\": %s, \"source\": %s, \"doubles\": %s}\n";
    List<JsonNode> answers =
        answers(
            request.formatted(morph, source, false) + request.formatted(morph, source, true),
            "batch");
    assertEquals(List.of(1, 0), answers.stream().map(it -> it.get("exit").asInt()).toList());
  }
}
