package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that reads a release's exit codes and JSON can read today's. Keys may be added. */
@ParameterizedClass
@ValueSource(strings = {"release-1", "release-2"})
class ReleasedAnswersTest {
  /** Keys whose values a program switches on. */
  private static final Set<String> CODED =
      Set.of(
          ("format version schedule valid equivalent verdict kind outcome passed"
                  + " event type family axis lemma")
              .split(" "));

  @Parameter String release;
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0, verify fused.json --json, answers/verify-valid.json",
    "1, verify corpus/invalid/node-crosses-edge/morph.json --json, answers/verify-invalid.json",
    "0, check source.json --json, answers/check-one.json",
    "0, check source.json target.json --json, answers/check-equivalent.json",
    "1, check corpus/inequivalent/square-mirrored/source.json"
        + " corpus/inequivalent/square-mirrored/target.json --json,"
        + " answers/check-inequivalent.json",
    "0, morph source.json target.json, fused.json",
    "0, morph source.json target.json --schedule paper, paper.json",
    "0, morph source.json target.json --schedule basic --no-lemmas, basic.json"
  })
  void anAnswerKeepsItsExitCodeAndKeys(int code, String call, String answer) throws IOException {
    assertKeeps(answer, run(call).exits(code).out());
  }

  @ParameterizedTest
  @CsvSource({
    "1, morph source.json generated/path/target.json",
    "1, morph generated/mirror/source.json generated/mirror/target.json",
    "1, verify fused.json --target source.json",
    "2, morph source.json absent.json",
    "2, morph source.json",
    "2, verify source.json",
    "2, check source.json --snap never",
    "2, convert source.json",
    "2, render fused.json",
    "2, generate nothing",
    "2, crosscheck",
    "2, nothing"
  })
  void aRefusalKeepsItsExitCode(int code, String call) {
    run(call).exits(code);
  }

  @Test
  void aDrawingKeepsItsKeys() throws IOException {
    Path copy = folder.resolve("copy.json");
    Run.of("convert", released("source.json"), "-o", copy).exits(0);
    assertKeeps("source.json", Files.readString(copy));
  }

  @ParameterizedTest
  @CsvSource({"path", "mirror"})
  void aGeneratedCaseKeepsItsKeys(String family) throws IOException {
    Run.of("generate", family, "--size", 3, "--seed", 1, "-o", folder).exits(0);
    for (String file : List.of("source.json", "target.json", "expected.json")) {
      assertKeeps("generated/" + family + "/" + file, Files.readString(folder.resolve(file)));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, ., answers/crosscheck-passed.json", "1, corpus, answers/crosscheck-failed.json"})
  void aReportKeepsItsKeys(int code, String corpus, String answer) throws IOException {
    Path report = folder.resolve("report.json");
    String script = "cat " + released("fused.json");
    ReleasedFilesTest.crosscheck(released(corpus), report, script).exits(code);
    assertKeeps(answer, Files.readString(report));
  }

  @Test
  void theTraceKeepsItsKeysAndValues() throws IOException {
    Set<String> released = new TreeSet<>();
    Set<String> written = new TreeSet<>();
    for (String schedule : List.of("fused", "paper", "basic")) {
      Path trace = folder.resolve(schedule + ".jsonl");
      Run.of(
              "morph",
              released("source.json"),
              released("target.json"),
              "--schedule",
              schedule,
              "--trace",
              trace)
          .exits(0);
      released.addAll(vocabulary(Files.readString(released(schedule + ".jsonl"))));
      written.addAll(vocabulary(Files.readString(trace)));
    }
    assertEquals(List.of(), without(released, written), "gone");
    // A reader can skip a new key or lemma, but not a new kind of event or operation.
    assertEquals(
        List.of(),
        without(written, released).stream()
            .filter(word -> word.contains(" = ") && !word.contains(".lemma = "))
            .toList(),
        "new");
  }

  private Path released(String file) {
    return Path.of("src", "test", "resources", release, file);
  }

  private Run run(String call) {
    return Run.of(
        Stream.of(call.split(" "))
            .map(word -> word.endsWith(".json") ? released(word).toString() : word)
            .toArray());
  }

  private void assertKeeps(String file, String written) throws IOException {
    assertKeeps(released(file), written);
  }

  static void assertKeeps(Path released, String written) throws IOException {
    Set<String> before = vocabulary(Files.readString(released));
    assertEquals(List.of(), without(before, vocabulary(written)), "gone since " + released);
  }

  private static List<String> without(Set<String> words, Set<String> others) {
    return words.stream().filter(word -> !others.contains(word)).toList();
  }

  /** Returns the path of each key in JSON or JSON Lines, with its type or its coded value. */
  private static Set<String> vocabulary(String json) throws IOException {
    Set<String> words = new TreeSet<>();
    try (MappingIterator<JsonNode> values =
        new ObjectMapper().readerFor(JsonNode.class).readValues(json)) {
      values.forEachRemaining(value -> collect(value.path("event").asText(), value, words));
    }
    return words;
  }

  private static void collect(String path, JsonNode value, Set<String> words) {
    String key = path.substring(path.lastIndexOf('.') + 1);
    if (value.isArray()) {
      // Which event carries a lemma's verdict is not promised.
      value.forEach(item -> collect((key.equals("lemmas") ? key : path) + "[]", item, words));
    }
    value.properties().forEach(p -> collect(path + "." + p.getKey(), p.getValue(), words));
    if (value.isValueNode() && CODED.contains(key)) {
      words.add(path + " = " + value);
    } else if (key.equals("x") || key.equals("y")) {
      words.add(path); // A coordinate is a number or a string, by its value.
    } else {
      words.add(path + ": " + value.getNodeType());
    }
  }
}
