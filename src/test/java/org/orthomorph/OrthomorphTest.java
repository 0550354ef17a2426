package org.orthomorph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Sketch;

class OrthomorphTest {
  private final List<Drawing> pair =
      Orthomorph.readPair(
          Path.of("docs/examples/source.json"), Path.of("docs/examples/target.json"));
  private final Drawing source = pair.get(0);
  private final Drawing target = pair.get(1);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void morphsWithEachSchedule(Schedule schedule) {
    MorphOptions options = MorphOptions.DEFAULT.withSchedule(schedule);
    Morph morph = Orthomorph.morph(source, target, options);
    Summary summary = morph.summary().orElseThrow();
    assertEquals(schedule, summary.schedule());
    assertEquals(
        new Verdict(summary.steps(), summary.peakComplexity(), Optional.empty()),
        Orthomorph.verify(morph, source, target));
    assertEquals(morph, Orthomorph.morph(source, target, options.withLemmas(false)));
  }

  @Test
  void streamingGivesTheSameSteps() {
    List<Step> steps = new ArrayList<>();
    Summary summary = Orthomorph.morph(source, target, MorphOptions.DEFAULT, steps::add);
    assertEquals(Orthomorph.morph(source, target), new Morph(steps, Optional.of(summary)));
  }

  @Test
  void theConsumersOwnFailurePassesThrough() {
    RuntimeException enough = new IllegalStateException("enough");
    assertSame(
        enough,
        assertThrows(
            RuntimeException.class,
            () ->
                Orthomorph.morph(
                    source,
                    target,
                    MorphOptions.DEFAULT,
                    step -> {
                      throw enough;
                    })));
  }

  @Test
  void checkAndMorphGiveTheSameWitness() {
    Drawing mirrored = target.mapPoints(point -> new Point(point.x(), point.y().negate()));
    assertEquals(Optional.empty(), Orthomorph.check(source, target));
    assertEquals(
        Orthomorph.check(source, mirrored).orElseThrow(),
        assertThrows(RefusalException.class, () -> Orthomorph.morph(source, mirrored)).fault());
    assertEquals("diagonal", Orthomorph.check(Sketch.path(0, 0, 1, 1)).orElseThrow().kind());
  }

  @Test
  void aWrittenMorphReadsBackAndVerifies() {
    Morph morph = Orthomorph.morph(source, target);
    Path file = folder.resolve("morph.json");
    Orthomorph.writeMorph(morph, file);
    assertEquals(morph, Orthomorph.readMorph(file));
    assertTrue(Orthomorph.verify(morph).valid());
    assertTrue(Orthomorph.verify(file, source, target).valid());
    assertFalse(Orthomorph.verify(file, target, source).valid());
    assertThrows(InputException.class, () -> Orthomorph.writeMorph(morph, folder.resolve("m.gml")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.json", "d.gml", "D.GRAPHML"})
  void aWrittenDrawingReadsBack(String name) {
    Orthomorph.writeDrawing(target, folder.resolve(name));
    assertEquals(target, Orthomorph.readDrawing(folder.resolve(name)));
  }
}
