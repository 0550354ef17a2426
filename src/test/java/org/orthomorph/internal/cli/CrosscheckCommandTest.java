package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.testing.Schemas;
import org.w3c.dom.Element;

/** Cross-checks real child processes, each a small shell script. */
@DisabledOnOs(OS.WINDOWS)
class CrosscheckCommandTest {
  private static final Path PLANTED =
      Path.of("src/test/resources/org/orthomorph/internal/cli/planted.sh");

  @TempDir Path folder;

  private Run crosscheck(String flags, Object... bug) {
    List<Object> words = new ArrayList<>(List.of("crosscheck", "--failures", failures()));
    words.addAll(List.of("--report", folder.resolve("report.json")));
    words.addAll(List.of(flags.replace("FOLDER", folder.toString()).split(" ")));
    words.addAll(List.of("--", "sh", PLANTED));
    words.addAll(List.of(bug));
    return Run.of(words.toArray());
  }

  private Path failures() {
    return folder.resolve("it's a folder");
  }

  private JsonNode cases() throws IOException {
    return Schemas.CLOSED.read("crosscheck", folder.resolve("report.json")).get("cases");
  }

  private List<String> column(String key) throws IOException {
    return cases().valueStream().map(entry -> entry.get(key).asText()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "interpolates,     similar-12-2,  passed,            0",
    "reads-stdin,      similar-5-1,   passed,            0",
    "refuses,          mirror-12-2,   passed,            0",
    "interpolates,     planar-16-3,   invalid-morph,     2",
    "interpolates,     parallel-16-3, invalid-morph,     4",
    "stays,            polygon-14-4,  invalid-morph,     2",
    "refuses,          grid-9-1,      wrongly-refused,   2",
    "interpolates,     mirror-12-2,   wrongly-accepted,  4",
    "crashes-on-bends, path-14-3,     crashed,           2",
    "dies,             mirror-4-1,    crashed,           4",
    "chatters,         tree-9-2,      unreadable-output, 2"
  })
  void outcomesStayApartAndShrink(String bug, String name, String outcome, int mostNodes)
      throws IOException {
    Run run = crosscheck("--only " + name, bug).notes("1 " + outcome);
    assertEquals(List.of(outcome), column("outcome"));
    if (outcome.equals("passed")) {
      assertEquals("", run.exits(0).out());
      assertFalse(Files.exists(failures()));
      return;
    }
    run.exits(1).prints(name + ": " + outcome + ": ").prints("it'\\''s a folder");
    JsonNode shrunk = cases().get(0).get("shrunk");
    assertTrue(
        shrunk.get("nodes").asInt() <= mostNodes && shrunk.get("minimal").asBoolean(), "" + shrunk);
    assertEquals(cases().get(0).at("/fault/kind"), shrunk.at("/fault/kind"));
    Path saved = failures().resolve(name);
    Run.of("check", saved.resolve("source.json"), saved.resolve("target.json"))
        .exits(name.startsWith("mirror") ? 1 : 0);
    String original = Files.readString(saved.resolve("original/source.json"));
    Object[] again =
        shrunk
            .get("reproduce")
            .valueStream()
            .map(JsonNode::asText)
            .dropWhile(word -> !word.equals("crosscheck"))
            .toArray();
    Run.of(again).exits(1).prints(outcome + ": " + shrunk.get("message").asText().split(";")[0]);
    assertEquals(original, Files.readString(saved.resolve("original/source.json")));
  }

  @Test
  void aCrashIsNotShrunkIntoOneOnAnotherLine() throws IOException {
    crosscheck("--only tree-5-1", "crashes-twice").exits(1).prints("shrunk to 4 nodes and 3 edges");
    assertFalse(Files.readString(failures().resolve("tree-5-1/stderr.txt")).contains("line 3"));
  }

  @Test
  void doublesAreRightOnlyIfTheyAreAskedFor() throws IOException {
    String node = "{\"nodes\": [{\"id\": 1, \"x\": 0.1, \"y\": %s}], \"edges\": []}";
    Files.writeString(folder.resolve("source.json"), node.formatted(0));
    Files.writeString(folder.resolve("target.json"), node.formatted("\"1/3\""));
    crosscheck("--corpus FOLDER --shrink-time 0", "prints-doubles").exits(1).prints("wrong-source");
    crosscheck("--corpus FOLDER --doubles --no-reference", "prints-doubles")
        .exits(0)
        .notes("1 valid morph without one of ours");
    assertFalse(cases().get(0).has("reference"));
    crosscheck("--corpus FOLDER --doubles --shrink-time 0", "refuses").exits(1).prints("--doubles");
    Path saved = failures().resolve(folder.getFileName()).resolve("target.json");
    assertTrue(Files.readString(saved).contains("0.3333333333333333}"));
  }

  @Test
  void aPairThatDoublesCannotHoldIsSkipped() throws IOException {
    crosscheck("--only neighbours-past-doubles,node-moves --doubles", "interpolates")
        .exits(0)
        .notes("1 case: 1 passed")
        .notes("apart: 1");
    JsonNode report = Schemas.CLOSED.read("crosscheck", folder.resolve("report.json"));
    assertEquals("[\"neighbours-past-doubles\"]", report.get("skipped").toString());
  }

  @Test
  void aRematchedMorphPassesUnlessItMustBeValidAsListed() throws IOException {
    crosscheck("--only loop-listed-backwards", "interpolates")
        .exits(0)
        .notes("lower bounds sum to 1 step; morphs that meet theirs: 1")
        .notes("invalid with --as-listed: 1");
    assertEquals(List.of("true"), column("rematched"));
    assertEquals(List.of("1"), column("lowerBound"));
    crosscheck("--only loop-listed-backwards --as-listed", "interpolates")
        .exits(1)
        .prints("invalid-morph")
        .prints(" --as-listed -- ");
  }

  @Test
  void anInvalidMorphIsSavedWithItsPageUntilAnotherFailureReplacesIt() throws IOException {
    Path saved = failures().resolve("edge-quarter-turn");
    crosscheck("--only edge-quarter-turn", "interpolates").exits(1).prints("[diagonal]");
    Run.of("verify", saved.resolve("morph.json")).exits(1).prints("[diagonal]");
    assertTrue(Files.readString(saved.resolve("morph.html")).contains("diagonal"));
    assertTrue(Files.exists(saved.resolve("reference.html")));
    crosscheck("--only edge-quarter-turn", "refuses").exits(1).prints("stderr: not today");
    assertFalse(Files.exists(saved.resolve("morph.html")));
    assertEquals("not today\n", Files.readString(saved.resolve("stderr.txt")));
  }

  @ParameterizedTest
  @CsvSource({
    "hangs,          --timeout 0.7,  timed-out",
    "floods,         --max-output 1, unreadable-output",
    "floods-stderr,  --max-output 1, unreadable-output",
    "leaves-a-child, --timeout 30,   passed"
  })
  void nothingOutlivesItsRunAndTheRunGoesOn(String bug, String limit, String outcome)
      throws IOException {
    assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "finding orphans needs setsid");
    Path pids = folder.resolve("pids");
    crosscheck("--only similar-* --shrink-time 0 " + limit, bug, pids);
    assertEquals(List.of(outcome, outcome), column("outcome"));
    assertTrue(Files.readAllLines(pids).size() >= 2);
    assertAllEnded(pids);
  }

  /** A killed orphan stays a zombie where nothing reaps it. */
  static void assertAllEnded(Path pids) throws IOException {
    for (String pid : Files.readAllLines(pids)) {
      try {
        String status = Files.readString(Path.of("/proc", pid, "stat"));
        assertTrue(status.matches("(?s).*\\) [ZX] .*"), status);
      } catch (NoSuchFileException e) {
        // It has ended.
      }
    }
  }

  @Test
  void ratiosFailOnlyBeyondThemselves() throws IOException {
    String similar = "--shrink-time 0 --only edge-stretches ";
    crosscheck(similar + "--max-step-ratio 1 --max-peak-ratio 1", "interpolates")
        .exits(0)
        .notes("1 steps against our 1");
    crosscheck(similar + "--max-step-ratio 0.99", "interpolates").exits(1).prints("too-many-steps");
    crosscheck(similar + "--max-peak-ratio 1/9", "interpolates").exits(1).prints("too-complex");
    assertEquals(List.of("2"), column("peakComplexity"));
  }

  @Test
  void shardsShareOutTheFilteredCasesWhateverTheJobs() throws IOException {
    String flags = "--random 60 --seed 4 --only inequivalent --skip disconnected,mirror-*";
    crosscheck(flags, "refuses").exits(0);
    List<String> all = column("name");
    assertTrue(all.size() > 3 && all.stream().noneMatch(name -> name.matches("(mirror|cont).*")));
    crosscheck(flags + " --jobs 3", "refuses").exits(0);
    assertEquals(all, column("name"));
    List<String> shared = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      crosscheck(flags + " --shard " + shard + "/3", "refuses").exits(0);
      assertEquals(all.get(shard - 1), column("name").get(0));
      shared.addAll(column("name"));
    }
    assertEquals(all.stream().sorted().toList(), shared.stream().sorted().toList());
  }

  @Test
  void theJunitReportHoldsWhateverTheCommandPrints() throws Exception {
    crosscheck("--report FOLDER/r.XML --only node-moves,repeated-bends", "crashes-on-bends")
        .exits(1);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("r.XML").toFile())
            .getDocumentElement();
    assertEquals("2 1", suite.getAttribute("tests") + " " + suite.getAttribute("failures"));
    Element failure = (Element) suite.getElementsByTagName("failure").item(0);
    assertEquals("crashed", failure.getAttribute("type"));
    assertEquals("exit code 70; stderr: bends & <more>\uFFFD", failure.getAttribute("message"));
  }

  @Test
  void aFolderOfPairsNeedsNoManifest() throws IOException {
    Run.of("generate", "similar", "--size", 5, "-o", folder.resolve("pairs/a")).exits(0);
    Run.of("generate", "mirror", "--size", 5, "-o", folder.resolve("pairs/b")).exits(0);
    crosscheck("--shrink-time 0 --corpus FOLDER/pairs", "interpolates").exits(1);
    assertEquals(List.of("passed", "wrongly-accepted"), column("outcome"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"pairs": [{"name": "../a", "verdict": "equivalent"}]} | does not match
          {"pairs": [{"name": "a", "verdict": "valid"}]}         | the verdict must be
          {"pairs": [{"name": "b", "verdict": "equivalent"}]}    | no such file
          {"pairs": [{"name": "a", "verdict": "equivalent"}]}    | but it is inequivalent
          {"version": 2, "pairs": []}                            | use a newer orthomorph
          {"morphs": []}                                         | lists no "pairs"
          """)
  void aBadManifestIsUnusable(String manifest, String cause) throws IOException {
    Run.of("generate", "mirror", "--size", 5, "-o", folder.resolve("equivalent/a")).exits(0);
    Files.writeString(folder.resolve("manifest.json"), manifest);
    crosscheck("--corpus FOLDER", "refuses").fails(2, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "--only nothing,             no case passes",
    "--shard 0/2,                --shard must be",
    "--shard 3/2,                --shard must be",
    "--timeout 0,                --timeout must be",
    "--timeout soon,             is not a number",
    "--max-step-ratio -1,        --max-step-ratio must be",
    "--no-reference --max-step-ratio 2, rules out",
    "--jobs 0,                   --jobs must be",
    "--random 0,                 --random must be",
    "--random 1 --corpus FOLDER, not both",
    "--corpus FOLDER,            found no manifest.json",
    "--corpus FOLDER/none,       no such folder",
    "--report FOLDER/none/r.xml, cannot write"
  })
  void aBadCallIsUnusableAndWritesNothing(String flags, String cause) {
    crosscheck(flags, "refuses").fails(2, cause);
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aMissingProgramIsUnusableRatherThanCrashed() {
    Run.of("crosscheck", "--", folder.resolve("morpher --fast")).fails(2, "cannot run");
    Run.of("crosscheck", "--failures", PLANTED, "--", "sh").fails(2, "no writable folder");
  }
}
