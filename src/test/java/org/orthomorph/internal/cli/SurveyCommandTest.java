package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.testing.Schemas;

class SurveyCommandTest {
  @TempDir Path folder;

  private static JsonNode survey(Object... flags) throws IOException {
    Object[] words = Stream.concat(Stream.of("survey", "--json"), Stream.of(flags)).toArray();
    String out = Run.of(words).exits(0).out();
    Schemas.CLOSED.require("lemmas", out);
    return new ObjectMapper().readTree(out);
  }

  private static JsonNode lemma5(JsonNode survey) {
    return survey.get("statements").findParents("statement").stream()
        .filter(it -> it.get("statement").asText().equals("Lemma 5"))
        .findAny()
        .orElseThrow();
  }

  /** An edge lies in 2 ways and is matched in 4; a path of two lies in 6 and is matched in 12. */
  @Test
  void threeNodesMakeEightyPairsAndReachSpiralityThree() throws IOException {
    JsonNode all = survey("--exhaustive", 3);
    assertEquals(2 * 4 + 6 * 12, all.get("cases").asInt());
    assertEquals(3, lemma5(all).get("extreme").asInt());
    assertEquals(1, all.at("/spiralityPerVertex/extreme").asInt());
    JsonNode one = survey("--exhaustive", 3, "--only", lemma5(all).get("case").asText());
    assertEquals(3, lemma5(one).get("extreme").asInt());
  }

  @Test
  void aSavedCaseKeepsItsExtreme() throws IOException {
    JsonNode first = survey("--corpus", "test-corpus/equivalent/edge-half-turn", "-o", folder);
    assertEquals(
        lemma5(first).get("extreme"),
        lemma5(survey("--corpus", folder.resolve("lemma-5"))).get("extreme"));
    assertFalse(Files.exists(folder.resolve("corollary-13")));
  }

  @Test
  void aSurveyOfNothingIsRefused() {
    Run.of("survey", "--corpus", "test-corpus/inequivalent/claw-mirrored").fails(2, "no case has");
    Run.of("survey", "--exhaustive", 6).fails(2, "from 2 to 5");
    Run.of("survey", "--exhaustive", 3, "--random", 3).fails(2, "without --corpus and --random");
  }
}
