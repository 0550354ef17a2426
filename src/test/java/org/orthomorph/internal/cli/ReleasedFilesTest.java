package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/** A file of each format that a release wrote still opens, and nothing in it is lost. */
@ParameterizedClass
@ValueSource(strings = {"release-1", "release-2"})
class ReleasedFilesTest {

  private static final ObjectMapper JSON = new ObjectMapper();

  @Parameter String release;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"source.json", "source.gml", "source.graphml"})
  void aDrawingOpens(String file) {
    assertEquals(
        drawing(point("0", "0"), point("2.25", "1.5"), point("-3", "4")),
        Orthomorph.readDrawing(released(file)));
  }

  @Test
  void anIpeDrawingOpensWithThePagesCoordinates() {
    assertEquals(
        drawing(point("236.8571", "48.0952"), point("374", "139.5238"), point("54", "291.9048")),
        Orthomorph.readDrawing(released("source.ipe")));
  }

  @ParameterizedTest
  @CsvSource({"FUSED, 3, 26", "PAPER, 13, 36", "BASIC, 5, 30"})
  void aMorphOpens(Schedule schedule, int steps, int peakComplexity) throws IOException {
    Path file = released(schedule.name().toLowerCase(Locale.ROOT) + ".json");
    Run.of("verify", file, "--source", released("source.json"), "--target", released("target.json"))
        .exits(0);
    Morph morph = Orthomorph.readMorph(file);
    Summary summary = morph.summary().orElseThrow();
    assertEquals(schedule, summary.schedule());
    assertEquals(
        List.of(steps, 2, 6, peakComplexity),
        List.of(
            summary.steps(), summary.spirality(), summary.complexity(), summary.peakComplexity()));
    Path copy = folder.resolve("copy.json");
    Orthomorph.writeMorph(morph, copy);
    assertEquals(
        JSON.readTree(file.toFile()).get("steps"), JSON.readTree(copy.toFile()).get("steps"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fused", "paper", "basic"})
  void aTraceOpensAloneAndBesideItsMorph(String schedule) throws IOException {
    Path trace = released(schedule + ".jsonl");
    Path morph = released(schedule + ".json");
    Run.of("render", morph, "--trace", trace, "-o", folder.resolve("both.html")).exits(0);
    List<String> lines = Files.readAllLines(trace);
    String whole = page(lines);
    for (int i = 1; i < lines.size(); i++) {
      if (JSON.readTree(lines.get(i)).has("scene")) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(i, lines.get(i).replaceFirst("(\"edges\": \\[\\[)\\d+", "$1999"));
        assertNotEquals(whole, page(changed), "the page ignores the scene on line " + (i + 1));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"corpus, edge-half-turn, square-mirrored", "generated, path, mirror"})
  void aCorpusOpens(String corpus, String equivalent, String inequivalent) throws IOException {
    Path report = folder.resolve("report.json");
    crosscheck(released(corpus), report, "exit 1").exits(1);
    List<String> outcomes = new ArrayList<>();
    for (JsonNode result : JSON.readTree(report.toFile()).get("cases")) {
      outcomes.add(result.get("outcome").asText() + " " + result.get("name").asText());
    }
    outcomes.sort(null);
    assertEquals(List.of("passed " + inequivalent, "wrongly-refused " + equivalent), outcomes);
  }

  /** Cross-checks a shell script, without shrinking. */
  static Run crosscheck(Path corpus, Path report, String script) {
    Path failures = report.resolveSibling("failures");
    return Run.of(
        "crosscheck",
        "--corpus=" + corpus,
        "--report=" + report,
        "--failures=" + failures,
        "--shrink-time=0",
        "--",
        "sh",
        "-c",
        script);
  }

  private Path released(String file) {
    return Path.of("src", "test", "resources", release, file);
  }

  private String page(List<String> trace) throws IOException {
    Path page = folder.resolve("page.html");
    Run.of("render", Files.write(folder.resolve("trace.jsonl"), trace), "-o", page).exits(0);
    return Files.readString(page);
  }

  private static Drawing drawing(Point door, Point two, Point alone) {
    return new Drawing(
        List.of(
            new Node(Id.of("door"), door, Optional.of("Tür <&>")),
            new Node(Id.of(2), two),
            new Node(Id.of("alone"), alone)),
        List.of(
            new Edge(Id.of("wall"), Id.of("door"), Id.of(2), List.of(new Point(door.x(), two.y()))),
            new Edge(
                Optional.empty(), Id.of(2), Id.of("door"), List.of(new Point(two.x(), door.y())))));
  }

  private static Point point(String x, String y) {
    return new Point(Rational.of(new BigDecimal(x)), Rational.of(new BigDecimal(y)));
  }
}
