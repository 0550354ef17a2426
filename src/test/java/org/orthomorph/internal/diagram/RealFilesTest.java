package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.gml;
import static org.orthomorph.internal.diagram.Texts.graphMl;
import static org.orthomorph.internal.diagram.Texts.pair;
import static org.orthomorph.internal.diagram.Texts.shuffledGml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.boxes.Outlines;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.testing.Samples;
import org.orthomorph.testing.Sketch;

/** Files as real programs saved them. */
class RealFilesTest {
  private static final ReadOptions OPTIONS = ReadOptions.DEFAULT;

  /** Morphs two files, and verifies the result against each of them as read on its own. */
  private static void assertMorphs(Path source, Path target, ReadOptions options) {
    DrawingFiles.Two pair = DrawingFiles.readPair(source, target, options);
    List<Step> steps = new ArrayList<>();
    Drawing aligned = Equivalence.align(pair.source(), pair.target());
    Morpher.morph(pair.source(), aligned, Set.of(), Schedule.FUSED, MorphObserver.NONE, steps::add);
    Function<Path, Optional<Drawing>> end =
        file -> Optional.of(DrawingFiles.readEnd(file, options, steps.get(0).from()).drawing());
    assertEquals(
        Optional.empty(),
        Verifier.verify(new Morph(steps), end.apply(source), end.apply(target)).fault());
  }

  @ParameterizedTest
  @CsvSource({
    "ogdf-dodecahedron-source.gml, 20, 30, false",
    "ogdf-dodecahedron-target.gml, 20, 30, false",
    "ogdf-dodecahedron-source.graphml, 20, 30, false",
    "ogdf-dodecahedron-target.graphml, 20, 30, false",
    "gdcontest-dodecahedron.json, 20, 30, false",
    "ipe-dodecahedron.ipe, 20, 30, false",
    "graphviz-ortho.json, 24, 36, true",
    "elk-layered.json, 24, 36, true",
    "yed-snb-overview.graphml, 16, 24, true",
    "yed-uc01.graphml, 24, 36, true",
    "yed-langs.gml, 19, 28, true"
  })
  void aFileConvertsAndMorphsToItsQuarterTurn(
      String name, int nodes, int edges, boolean outlined, @TempDir Path folder)
      throws IOException {
    Path file = Samples.format(name);
    Drawing drawing = DrawingFiles.read(file, OPTIONS).drawing();
    assertEquals(Optional.empty(), Planarity.check(drawing));
    assertEquals(List.of(nodes, edges), List.of(drawing.nodes().size(), drawing.edges().size()));
    assertEquals(outlined, Outlines.isOutlined(drawing));
    assertTrue(outlined || drawing.complexity() == nodes + 4, "the dodecahedron has four bends");
    assertEquals(drawing, drawing(gml(drawing)));
    assertEquals(drawing, drawing(graphMl(drawing)));

    String points = DrawingJson.text(Sketch.turned(drawing, 1));
    assertMorphs(file, Files.writeString(folder.resolve("turned.json"), points), OPTIONS);
    Layout layout = DrawingFiles.layout(name, Files.readAllBytes(file), OPTIONS);
    String boxes = shuffledGml(layout, Texts::quarterTurn, new Random(1));
    assertMorphs(file, Files.writeString(folder.resolve("turned.gml"), boxes), OPTIONS);
  }

  @Test
  void theOgdfPairMorphsFromGmlToGraphMl() {
    Path source = Samples.format("ogdf-dodecahedron-source.gml");
    Path target = Samples.format("ogdf-dodecahedron-target.graphml");
    for (ReadOptions options : List.of(OPTIONS, ReadersTest.BY_LABEL, boxes(Boxes.OUTLINE))) {
      assertMorphs(source, target, options);
    }
  }

  @Test
  void programsWithOppositeAxesAndOtherPortsMakeAPair() {
    assertMorphs(
        Samples.format("elk-layered.json"), Samples.format("graphviz-ortho.json"), OPTIONS);
  }

  /** The Ipe file has OGDF's numbers on an axis that points the other way. */
  @Test
  void theSameNumbersOnOppositeAxesAreMirrorImages() {
    Path ipe = Samples.format("ipe-dodecahedron.ipe");
    Path gml = Samples.format("ogdf-dodecahedron-source.gml");
    for (Boxes form : Boxes.values()) {
      assertContains(
          "mirror image",
          assertThrows(RefusalException.class, () -> assertMorphs(ipe, gml, boxes(form)))
              .getMessage());
    }
  }

  @Test
  void theDotFileGetsItsCommand() {
    Path file = Samples.format("graphviz-ortho.dot");
    assertContains(
        "dot -Tjson",
        assertThrows(InputException.class, () -> DrawingFiles.read(file, OPTIONS)).getMessage());
  }
}
