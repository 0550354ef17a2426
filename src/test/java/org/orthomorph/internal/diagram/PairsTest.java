package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.edge;
import static org.orthomorph.internal.diagram.Texts.graph;
import static org.orthomorph.internal.diagram.Texts.node;
import static org.orthomorph.internal.diagram.Texts.pair;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.boxes.BoxEquivalence;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;

/** How two files correspond, as points and as outlines alike. */
class PairsTest {
  private static final String TWO = node(1, 0, 0, 10, 10) + node(2, 50, 0, 10, 10);
  private static final String OVER = edge(1, 2, 0, 20, 50, 20);
  private static final String UNDER = edge(1, 2, 0, -20, 50, -20);

  private static String labelled(int id, String label, int x) {
    return node(id, x, 0, 10, 10).replace("graphics", "label \"" + label + "\" graphics");
  }

  private static String named(Object id, String edge) {
    return edge.replace("source", "id " + id + " source");
  }

  private static Optional<Fault> verdict(String source, String target, Boxes boxes) {
    try {
      DrawingFiles.Two pair = pair(source, target, boxes(boxes));
      return Orthomorph.check(pair.source(), pair.target());
    } catch (RefusalException refusal) {
      return Optional.of(refusal.fault());
    }
  }

  /** Requires a morph, which must also be valid for the two files when each is read alone. */
  private static String notesOfMorph(String source, String target, Boxes boxes, Path folder)
      throws IOException {
    DrawingFiles.Two pair = pair(source, target, boxes(boxes));
    assertEquals(Optional.empty(), Orthomorph.check(pair.source(), pair.target()));
    List<Drawing> alone = new ArrayList<>();
    for (String text : List.of(source, target)) {
      Path file = Files.writeString(folder.resolve("end.gml"), text);
      alone.add(DrawingFiles.readEnd(file, boxes(boxes), pair.source()).drawing());
    }
    assertEquals(List.of(pair.source(), pair.target()), alone);
    return String.join("\n", pair.notes());
  }

  @ParameterizedTest
  @EnumSource(names = {"POINT", "OUTLINE"})
  void serialEdgeIdsGiveWayAndOthersDoNot(Boxes boxes, @TempDir Path folder) throws IOException {
    String nodes = TWO + node(3, 100, 0, 10, 10);
    String before = graph(nodes, named(0, edge(1, 2)), named(1, edge(2, 3)));
    String after = graph(nodes, named(0, edge(2, 3)), named(1, edge(1, 2)));
    assertContains(
        "t: read as GML, with y negated; edges matched by their ends",
        notesOfMorph(before, after, boxes, folder));
    assertFalse(notesOfMorph(before, before, boxes, folder).contains("renumbered"));
    UnaryOperator<String> chosen = text -> text.replace("id 0 source", "id 5 source");
    assertEquals(
        "different-edges",
        verdict(chosen.apply(before), chosen.apply(after), boxes).orElseThrow().kind());
    String redrawn = graph(TWO, named(0, UNDER), named(1, OVER));
    assertContains(
        "renumbered",
        notesOfMorph(graph(TWO, named(0, OVER), named(1, UNDER)), redrawn, boxes, folder));
  }

  @ParameterizedTest
  @EnumSource(names = {"POINT", "OUTLINE"})
  void serialNodeIdsGiveWayToLabelsThatFitBetter(Boxes boxes, @TempDir Path folder)
      throws IOException {
    String before =
        graph(
            labelled(0, "A", 0),
            labelled(1, "B", 50),
            labelled(2, "C", 100),
            edge(0, 1),
            edge(1, 2));
    String after =
        graph(
            labelled(0, "B", 50),
            labelled(1, "C", 100),
            labelled(2, "A", 0),
            edge(2, 0),
            edge(0, 1));
    assertContains("nodes matched by their labels", notesOfMorph(before, after, boxes, folder));
    String relabelled =
        before.replace("\"A\"", "\"x\"").replace("\"B\"", "\"A\"").replace("\"x\"", "\"B\"");
    assertContains("use --match label", notesOfMorph(before, relabelled, boxes, folder));
  }

  @ParameterizedTest
  @EnumSource(names = {"POINT", "OUTLINE"})
  void oppositeEdgesTradeRoutesOnlyWithANote(Boxes boxes, @TempDir Path folder) throws IOException {
    String round = graph(TWO, OVER, edge(2, 1, 50, -20, 0, -20));
    String back = graph(TWO, UNDER, edge(2, 1, 50, 20, 0, 20));
    assertContains(
        "the opposite edges between \"1\" and \"2\" trade routes",
        notesOfMorph(round, back, boxes, folder));
    assertFalse(notesOfMorph(round, round, boxes, folder).contains("trade"));
  }

  @Test
  void parallelEdgesThatChangePlacesGetTheVerdictOfPoints() {
    String before = graph(TWO, named("hot", OVER), named("cold", UNDER));
    String after = graph(TWO, named("cold", OVER), named("hot", UNDER));
    Fault fault = verdict(before, after, Boxes.OUTLINE).orElseThrow();
    assertEquals("outer-face", fault.kind());
    assertContains("mirror image", fault.message());
    Fault ofPoints = verdict(before, after, Boxes.POINT).orElseThrow();
    assertEquals(ofPoints.message(), fault.message());
    assertEquals(ofPoints.elements(), fault.elements());
  }

  @Test
  void aBoxInsideAnotherIsNamed() {
    String frame = node(1, 0, 0, 40, 40);
    assertEquals(
        "node \"2\" lies inside the box of node \"1\" in the source and inside no box in the target",
        verdict(
                graph(frame, node(2, 5, 5, 4, 4)),
                graph(frame, node(2, 50, 5, 4, 4)),
                Boxes.OUTLINE)
            .orElseThrow()
            .message());
  }

  @Property(seed = "15", tries = 100)
  void boxesAreEquivalentExactlyIfTheirOutlinesAre(@ForAll long seed) {
    Random random = new Random(seed);
    String text = RandomBoxes.gml(random);
    String mirror = Texts.shuffledGml(Texts.layout(text), at -> new Point(at.y(), at.x()), random);
    Drawing source = Texts.read(text, boxes(Boxes.OUTLINE)).drawing();
    Drawing target = Texts.read(mirror, boxes(Boxes.OUTLINE)).drawing();
    Optional<Fault> fault = BoxEquivalence.of(source, target).difference();
    assertEquals(Orthomorph.check(source, target).isPresent(), fault.isPresent());
    fault.ifPresent(it -> assertContains("mirror image", it.message()));
    fault.ifPresent(it -> assertFalse(it.message().contains("/"), it.message()));
    Statistics.collect(fault.isPresent());
    Statistics.coverage(coverage -> coverage.check(true).count(n -> n >= 10));
    Statistics.coverage(coverage -> coverage.check(false).count(n -> n >= 10));
  }
}
