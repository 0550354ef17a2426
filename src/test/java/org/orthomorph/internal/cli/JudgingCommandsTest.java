package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.cli.Run.SOURCE;
import static org.orthomorph.internal.cli.Run.TARGET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** The commands verify, render, check and convert. */
class JudgingCommandsTest {
  @TempDir Path folder;

  /** An edge that shrinks to a point at t = 1/3. */
  private Path collapsing() {
    Step step = new Step(Sketch.path(0, 0, 1, 0), Sketch.path(0, 0, -2, 0));
    MorphJson.write(new Morph(List.of(step)), at("collapsing.json"));
    return at("collapsing.json");
  }

  private Path diagonal() {
    DrawingJson.write(Sketch.path(0, 0, 1, 1), at("diagonal.json"));
    return at("diagonal.json");
  }

  @Test
  void anInvalidDrawingThatIsOutlinesAlreadyIsStillRefused() {
    Path file = at("outlined.json");
    Run.of("convert", SOURCE, "--boxes", "outline", "-o", file).exits(0);
    DrawingJson.write(
        DrawingJson.read(file).mapPoints(point -> new Point(point.x().add(point.y()), point.y())),
        file);
    Run.of("check", file, "--boxes", "outline").exits(1).prints("[diagonal]");
    Run.of("convert", file, "--boxes", "outline", "-o", at("out.gml")).fails(1, "[diagonal]");
    Run.of("morph", file, file, "--boxes", "outline").fails(1, "[diagonal]");
  }

  @Test
  void verifyNamesTheInstant() {
    Run.of("verify", collapsing()).exits(1).prints("invalid: step 0 at t = 1/3: ");
    Run.of("verify", collapsing(), "--json")
        .exits(1)
        .prints("{\"valid\": false, \"fault\": {\"kind\": ")
        .prints("\"step\": 0, \"time\": \"1/3\"")
        .prints("\"point\": {\"x\": 0, \"y\": 0}");
  }

  @Test
  void verifyJudgesEachEndThatIsGiven() {
    Run.of("morph", SOURCE, TARGET, "-o", at("m.json")).exits(0);
    Run.of("verify", at("m.json"), "--json").exits(0).prints("{\"valid\": true, \"steps\": ");
    Run.of("verify", at("m.json"), "--target", TARGET).exits(0).prints("valid: ");
    Run.of("verify", at("m.json"), "--target", SOURCE).exits(1);
    Run.of("verify", at("m.json"), "--source", TARGET).exits(1);
    Run.of("verify", at("m.json"), "--source", at("none")).fails(2, "no such file");
  }

  @Test
  void aFileCutShortAfterAFaultIsMalformed() throws IOException {
    String text = Files.readString(collapsing()).strip();
    Run.withInput(text.substring(0, text.length() - 1), "verify", "-", "--json")
        .fails(2, "standard input: line ");
  }

  @Test
  void renderDrawsAnInvalidMorph() throws IOException {
    Run.of("render", collapsing(), "-o", at("m.html"), "-o", at("m.svg"))
        .exits(0)
        .notes("drew an invalid morph: step 0 at t = 1/3");
    assertTrue(Files.readString(at("m.html")).contains("1/3"));
    Run.of("render", collapsing(), "-o", at("m.json")).fails(2, "one of .html, .svg, .ipe");
  }

  @Test
  void renderGivesThePagesThatMorphDoes() throws IOException {
    Run.of("morph", SOURCE, TARGET, "-o", at("m.json"), "-o", at("a.html"), "--trace", at("t"))
        .exits(0);
    Run.of("render", at("m.json"), "--trace", at("t"), "-o", at("b.html")).exits(0);
    assertEquals(Files.readString(at("a.html")), Files.readString(at("b.html")));
    Run.of("render", at("m.json"), "--trace", at("t"), "-o", at("b.svg")).fails(2, ".html");
    Run.of("render", at("t"), "-o", at("c.html")).exits(0).notes("drew a trace");
    Run.of("render", at("t"), "-o", at("c.svg")).fails(2, "this is a trace");
  }

  @Test
  void renderRefusesTheTraceOfAnotherMorph() {
    Run.of("morph", SOURCE, TARGET, "--trace", at("t")).exits(0);
    Run.of("morph", SOURCE, TARGET, "--schedule", "paper", "-o", at("m.json")).exits(0);
    Run.of("render", at("m.json"), "--trace", at("t"), "-o", at("m.html")).fails(2, "schedules");
    Run.of("render", collapsing(), "--trace", at("t"), "-o", at("m.html")).fails(2, "nodes differ");
  }

  @Test
  void checkAnswersForOneDrawingAndForTwo() {
    Run.of("check", SOURCE).exits(0).prints("valid: ");
    Run.of("check", diagonal()).exits(1).prints("[diagonal]");
    assertEquals("{\"valid\": true}\n", Run.of("check", SOURCE, "--json").exits(0).out());
    assertEquals(
        "{\"valid\": true, \"equivalent\": true}\n",
        Run.of("check", SOURCE, TARGET, "--json").exits(0).out());
    Run.of("check", SOURCE, diagonal(), "--json")
        .exits(1)
        .prints("{\"valid\": false, \"equivalent\": false, \"fault\": {\"kind\": \"diagonal\"");
  }

  @Test
  void convertRoundTrips() throws IOException {
    Run.of("convert", TARGET, "-o", at("d.gml"), "-o", at("d.graphml"), "-o", at("d.ipe")).exits(0);
    for (String name : List.of("d.gml", "d.graphml")) {
      Run.of("convert", at(name), "-o", at("back.json")).exits(0);
      assertEquals(Files.readString(TARGET), Files.readString(at("back.json")));
    }
    Run.of("convert", at("d.gml"), "-o", at("d.gml")).fails(2, "also an input");
  }

  @Test
  void convertOnlyDrawsAnInvalidDrawing() {
    Run.of("convert", diagonal(), "-o", at("d.svg"), "-o", at("d.gml")).fails(1, "[diagonal]");
    assertFalse(Files.exists(at("d.svg")));
    Run.of("convert", diagonal(), "-o", at("d.svg")).exits(0).notes("drew an invalid drawing");
  }

  @Test
  void theReadingFlagsReachTheReaders() throws IOException {
    String gml =
        """
        graph [
          node [ id %s label "a" graphics [ x 0 y 0 w 2 h 2 ] ]
          node [ id %s label "b" graphics [ x 10 y 0.05 w 2 h 2 ] ]
          edge [ source %1$s target %2$s ]
        ]
        """;
    Path one = Files.writeString(at("one.gml"), gml.formatted(1, 2));
    Path two = Files.writeString(at("two.gml"), gml.formatted(3, 4));
    Run.of("check", one, "--json").exits(1).prints("\"kind\": \"diagonal\"");
    Run.of("check", one, two, "--snap", "0.1").exits(1).prints("[different-nodes]");
    Run.of("check", one, two, "--snap", "0.1", "--match", "label").exits(0).notes("snap");
    Run morph = Run.of("morph", one, one, "--snap", "0.1", "--boxes", "outline").exits(0);
    Run.withInput(morph.notes("outline").out(), "verify", "-", "--target", one, "--snap", "0.1")
        .exits(0);
  }

  private Path at(String name) {
    return folder.resolve(name);
  }
}
