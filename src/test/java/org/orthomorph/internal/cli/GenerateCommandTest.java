package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.generate.Family;
import org.orthomorph.internal.oracle.Corpus;
import org.orthomorph.testing.Schemas;

class GenerateCommandTest {
  @TempDir Path folder;

  private JsonNode expected() throws IOException {
    return Schemas.CLOSED.read("expected", folder.resolve("expected.json"));
  }

  @Test
  void theFiguresAreThoseOfOurMorph() throws IOException {
    Run.of("generate", "polygon", "--size", 5, "--seed", 3, "-o", folder).exits(0);
    Path source = folder.resolve("source.json");
    assertEquals(
        Files.readString(Path.of("test-corpus/equivalent/polygon-5-3/source.json")),
        Files.readString(source));
    Path morph = folder.resolve("morph.json");
    Run.of("morph", source, folder.resolve("target.json"), "-o", morph).exits(0);
    assertEquals(Schemas.CLOSED.read("morph", morph).get("summary"), expected().get("summary"));
    assertEquals("equivalent", expected().get("verdict").asText());
    assertEquals(3, expected().get("seed").asInt());
    JsonNode inspected =
        new ObjectMapper().readTree(Run.of("inspect", source, folder.resolve("target.json")).out());
    for (String binding : List.of("faces", "components", "rotations")) {
      assertEquals(inspected.required(binding), expected().get(binding));
    }
  }

  @Test
  void aCountGivesACorpusThatCrosscheckReads() throws IOException {
    Run.of("generate", "tiny", "--size", 1, "--seed", -1, "--count", 3, "-o", folder).exits(0);
    JsonNode pairs = Schemas.CLOSED.read("manifest", folder.resolve("manifest.json")).get("pairs");
    assertEquals(List.of("tiny-1--1", "tiny-1-0", "tiny-1-1"), pairs.findValuesAsText("name"));
    assertEquals("[\"no-edges\"]", pairs.get(1).get("tags").toString());
    Schemas.CLOSED.read("expected", folder.resolve("equivalent/tiny-1-1/expected.json"));
    assertEquals(3, Corpus.in(folder).size());
    Run.of("generate", "--size", 4, "--count", 12, "--no-summary", "-o", folder).exits(0);
    assertEquals(12, Corpus.in(folder).size());
    assertTrue(Files.isDirectory(folder.resolve("inequivalent")));
  }

  @Test
  void aNearMissHasAWitnessInPlaceOfFigures() throws IOException {
    Run.of("generate", "outer-face", "--size", 9, "--seed", -1, "-o", folder).exits(0);
    assertEquals("inequivalent", expected().get("verdict").asText());
    assertEquals("outer-face", expected().at("/fault/kind").asText());
    assertFalse(expected().has("summary"));
  }

  @Test
  void aLargePairCanBeWrittenWithoutMorphingIt() throws IOException {
    Run.of("generate", "biedl", "--size", 3000, "--no-summary", "-o", folder).exits(0);
    assertFalse(expected().has("summary"));
  }

  @Test
  void theHelpListsEveryFamily() {
    Run help = Run.of("generate", "--help").exits(0);
    for (Family family : Family.values()) {
      help.prints(family.toString()).prints(family.description());
    }
  }

  @Test
  void aBadCallIsUnusableAndWritesNothing() throws IOException {
    Path out = folder.resolve("out");
    Run.of("generate", "spiral", "--size", 5, "-o", out).fails(2, "spiral-to-line");
    Run.of("generate", "path", "--size", -1, "-o", out).fails(2, "from 0 to 100000");
    Run.of("generate", "path", "--size", 100_001, "-o", out).fails(2, "from 0 to 100000");
    Run.of("generate", "path", "--count", 0, "-o", out).fails(2, "--count must be");
    Run.of("generate", "-o", out).fails(2, "name a FAMILY");
    assertFalse(Files.exists(out));
    Files.writeString(out, "kept");
    Run.of("generate", "path", "--size", 5, "-o", out).fails(2, "no writable folder");
    assertEquals("kept", Files.readString(out));
  }
}
