package org.orthomorph.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.cli.Run.SOURCE;
import static org.orthomorph.internal.cli.Run.TARGET;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.testing.Sketch;
import org.orthomorph.testing.Unprovable;

class MorphCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheMorphAndOneLineOfSummary() {
    Run run = Run.of("morph", SOURCE, TARGET).exits(0).notes("12 nodes and 16 edges");
    assertEquals(1, run.err().lines().count());
    assertTrue(run.notes("lemmas hold").err().length() < 200, run.err());
    Run.withInput(run.out(), "verify", "-", "--source", SOURCE, "--target", TARGET).exits(0);
    assertEquals(
        run.out(), Run.of("morph", SOURCE, TARGET, "--no-lemmas").notes("not checked").out());
    Run.of("morph", SOURCE, TARGET, "--schedule", "paper").exits(0).prints("\"paper\"");
  }

  @Test
  void chordsAreNamedInTheSummaryAndRefuseWhatIsForWires() {
    Run run = Run.of("morph", SOURCE, TARGET, "--method", "chords").exits(0).notes("method chords");
    run.prints("\"method\": \"chords\"");
    Run.withInput(run.out(), "verify", "-", "--source", SOURCE, "--target", TARGET).exits(0);
    for (String flag : List.of("--schedule=fused", "--trace=" + at("t"), "--instances")) {
      Run.of("morph", SOURCE, TARGET, "--method=chords", flag).exits(2).notes("not for --method");
    }
  }

  @Test
  void theSummaryHasTheLowerBound() {
    Path pair = Path.of("test-corpus/equivalent/edge-half-turn");
    Run.of("morph", pair.resolve("source.json"), pair.resolve("target.json"))
        .prints("\"lowerBound\": 2")
        .notes("lower bound 2");
  }

  @Test
  void theShortcutSaysThatNoScheduleRan() {
    Run.of("morph", SOURCE, SOURCE, "--shortcut", "--trace", at("t"), "-o", at("m.html")).exits(0);
    Run run = Run.of("morph", SOURCE, SOURCE, "--shortcut").exits(0).notes("no schedule ran");
    run.prints("\"schedule\": \"none\"");
    Run.withInput(run.out(), "verify", "-", "--as-listed").exits(0).prints("valid: 1 step,");
    assertEquals(Run.of("morph", SOURCE, TARGET), Run.of("morph", SOURCE, TARGET, "--shortcut"));
  }

  @Test
  void theTableOfInstancesNamesAWeakerClaim() {
    Run basic = Run.of("morph", SOURCE, TARGET, "--schedule", "basic", "--instances").exits(0);
    basic.notes("only: each wire separates the bends of its own").notes("Lemma 2 (");
    assertFalse(basic.err().contains("Theorem 15"));
    Run.of("morph", SOURCE, TARGET, "--instances").notes("Theorem 15 (constant bends per cell)");
    Run.of("morph", SOURCE, TARGET, "--instances", "--no-lemmas").exits(2);
  }

  @Test
  void onlyAShortcutThatIsNotProvedGetsANote() {
    assertFalse(Run.of("morph", SOURCE, SOURCE, "--shortcut").err().contains("not proved"));
    DrawingJson.write(Unprovable.step().from(), at("from.json"));
    DrawingJson.write(Unprovable.step().to(), at("to.json"));
    Run run = Run.of("morph", at("from.json"), at("to.json"), "--shortcut");
    run.exits(0).notes("valid, but not proved");
    Run.withInput(run.out(), "verify", "-").exits(0).prints("lower bound 1, not proved");
  }

  @Test
  void writesSeveralFiles() throws IOException {
    Run run =
        Run.of(
            "morph",
            SOURCE,
            TARGET,
            "-o",
            at("m.JSON"),
            "-o",
            at("m.html"),
            "-o",
            at("m.svg"),
            "-o",
            at("m.ipe"),
            "--trace",
            at("t"));
    assertEquals("", run.exits(0).out());
    assertEquals(List.of("m.JSON", "m.html", "m.ipe", "m.svg", "t"), names());
    assertEquals(Run.of("morph", SOURCE, TARGET).out(), Files.readString(at("m.JSON")));
    assertTrue(Files.readString(at("m.svg")).contains("<svg"));
    assertTrue(Files.readString(at("m.ipe")).contains("<ipe"));
    assertTrue(Files.readString(at("m.html")).contains(LemmaVerdict.label(Lemma.COMBINED_SLIDES)));
  }

  @Test
  void aTraceHasVerdictsUnlessTheLemmasAreOff() {
    Run.of("morph", SOURCE, TARGET, "--trace", at("on")).exits(0);
    Run.of("morph", SOURCE, TARGET, "--trace", at("off"), "--no-lemmas").exits(0);
    assertFalse(TraceReader.read(at("on")).events().get(1).lemmas().isEmpty());
    assertTrue(TraceReader.read(at("off")).events().get(1).lemmas().isEmpty());
  }

  @Test
  void aRefusalLeavesEveryFileAsItWas() throws IOException {
    Path other = write("other.json", Sketch.path(0, 0, 1, 0));
    Path old = Files.writeString(at("old.json"), "old");
    Run.of("morph", SOURCE, other, "-o", old, "-o", at("new.svg"), "--trace", at("t"))
        .fails(1, "[different-nodes]");
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("old.json", "other.json"), names());
  }

  @Test
  void badOutputsAreRefusedBeforeTheInputIsRead() throws IOException {
    Path junk = Files.writeString(at("junk.json"), "{");
    Files.createSymbolicLink(at("link.json"), junk);
    Run.of("morph", junk, junk, "-o", at("m.png")).fails(2, "one of .json, .html, .svg, .ipe");
    Run.of("morph", junk, junk, "-o", at("no/m.json")).fails(2, "there is no folder");
    Run.of("morph", junk, junk, "-o", at("link.json")).fails(2, "it is also an input");
    Run.of("morph", SOURCE, junk, "--trace", junk).fails(2, "it is also an input");
    Run.of("morph", junk, junk, "-o", at("m.json"), "--trace", at("./m.json")).fails(2, "twice");
    Run.of("morph", junk, junk, "-o", at("m.json")).fails(2, "junk.json: line 1, column 2");
    assertEquals(List.of("junk.json", "link.json"), names());
  }

  @Test
  void aMorphOfTheLongestNumbersReadsBack() {
    BigInteger large = BigInteger.TEN.pow(InputLimits.DRAWING.digits() - 1);
    Rational low = Rational.of(large.negate(), large.add(BigInteger.ONE));
    Rational high = Rational.of(large.shiftLeft(3), large.add(BigInteger.valueOf(3)));
    Drawing line =
        Sketch.path(0, 0, 1, 0).mapPoints(p -> new Point(p.x().signum() == 0 ? low : high, low));
    Path source = write("s.json", line);
    Path target = write("t.json", Sketch.turned(line, 2));
    Run.of("morph", source, target, "-o", at("m.json")).exits(0);
    Run.of("verify", at("m.json"), "--source", source, "--target", target).exits(0);
  }

  private Path write(String name, Drawing drawing) {
    DrawingJson.write(drawing, at(name));
    return at(name);
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
