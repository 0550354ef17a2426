package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.brief;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.edge;
import static org.orthomorph.internal.diagram.Texts.graph;
import static org.orthomorph.internal.diagram.Texts.layout;
import static org.orthomorph.internal.diagram.Texts.node;
import static org.orthomorph.internal.diagram.Texts.notes;
import static org.orthomorph.internal.diagram.Texts.pair;
import static org.orthomorph.internal.diagram.Texts.read;
import static org.orthomorph.internal.diagram.Texts.refusal;
import static org.orthomorph.internal.diagram.Texts.shuffledGml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.boxes.Outlines;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;

/** Boxes as points and as outlines. */
class BoxesTest {
  private static final String BOXES = node(1, 0, 0, 20, 20) + node(2, 100, 0, 20, 20);

  /** Three parallel edges between two facing sides. */
  private static final String CROWDED =
      graph(BOXES, edge(1, 2, 10, -5, 90, -5), edge(1, 2, 10, 0, 90, 0), edge(1, 2, 10, 5, 90, 5));

  /** The same graph with a side for each port. */
  private static final String SPREAD =
      graph(BOXES, edge(2, 1, 100, 30, 0, 30), edge(1, 2, 0, -30, 100, -30), edge(1, 2));

  private static void assertEquivalent(DrawingFiles.Two pair) {
    assertDoesNotThrow(() -> Equivalence.align(pair.source(), pair.target()));
  }

  @Test
  void anOutlineIsACycleThroughThePorts() {
    String text = graph(BOXES, node(3, 0, 100, 20, 20), edge(1, 2, 10, 5, 90, 5));
    Drawing drawing = read(text, boxes(Boxes.OUTLINE)).drawing();
    assertEquals(
        "1/2(10, -5) 2/1(90, -5) 3(-10, -90) 1/2-2/1[]"
            + " outline/1/2:1/2-1/2[(10, 10), (-10, 10), (-10, -10), (10, -10)]"
            + " outline/2/1:2/1-2/1[(90, -10), (110, -10), (110, 10), (90, 10)]"
            + " outline/3:3-3[(-10, -110), (10, -110), (10, -90)]",
        brief(drawing));
    assertEquals(Optional.of("1"), drawing.nodes().get(0).label());
  }

  @Test
  void onePortOnEachSideShrinksWhereverItLies() {
    int[] offsets = {-8, -3, 0, 6};
    for (int code = 0; code < 256; code++) {
      int east = offsets[code & 3];
      int north = offsets[code >> 2 & 3];
      int west = offsets[code >> 4 & 3];
      int south = offsets[code >> 6];
      String text =
          graph(
              node(0, 0, 0, 20, 20),
              node(1, 50, east, 0, 0),
              edge(0, 1, 10, east),
              node(2, north, -50, 0, 0),
              edge(0, 2, north, -10),
              node(3, -50, west, 0, 0),
              edge(0, 3, -10, west),
              node(4, south, 50, 0, 0),
              edge(0, 4, south, 10));
      Drawing drawing = drawing(text);
      assertEquals(Optional.empty(), Planarity.check(drawing));
      assertEquals(5 + (east == west ? 0 : 2) + (north == south ? 0 : 2), drawing.complexity());
    }
  }

  @Test
  void boxesMayOverlapIfTheirCentresMakeADrawing() {
    assertReads(
        "1(0, 0) 2(1, 0) 1-2[]", graph(node(1, 0, 0, 20, 20), node(2, 1, 0, 20, 20), edge(1, 2)));
  }

  @Test
  void aCrowdedBoxCannotBeForcedToAPoint() {
    assertEquals(
        "f: line 2: node \"1\" at (0, 0) cannot shrink to a point: it has 3 edges on its right side",
        refusal(CROWDED, boxes(Boxes.POINT)).message());
  }

  @Test
  void edgesThatShareAPortOrNeverShowAreRefused() {
    assertContains(
        "lines 4 and 5",
        refusal(graph(BOXES, edge(1, 2), edge(1, 2)), ReadOptions.DEFAULT).message());
    assertEquals("zero-length-edge", refusal(graph(BOXES, edge(1, 1)), ReadOptions.DEFAULT).kind());
  }

  @Test
  void anEdgeThroughAnotherBoxIsRefusedByTheFilesNames() {
    String text = CROWDED.replace(BOXES, BOXES + node(3, 50, 7, 6, 6));
    assertEquals(
        "f: lines 4 and 7: edge \"1--2\" and the box of node \"3\" meet at (47, 5)",
        refusal(text, ReadOptions.DEFAULT).message());
  }

  @Test
  void aPairIsDecidedTogetherThoughItsPortsLieOnOtherSides() {
    assertContains("boxes: points", notes(SPREAD));
    for (DrawingFiles.Two pair :
        List.of(
            pair(CROWDED, SPREAD, ReadOptions.DEFAULT),
            pair(SPREAD, CROWDED, ReadOptions.DEFAULT))) {
      assertContains("boxes: outlines", pair.notes().get(2));
      assertEquals(6, pair.source().nodes().size());
      assertEquivalent(pair);
    }
  }

  @Test
  void filesThatWereConvertedSeparatelyStillMakeAPair() {
    String outlines = DrawingJson.text(drawing(CROWDED));
    String points = DrawingJson.text(drawing(SPREAD));
    for (Boxes boxes : List.of(Boxes.AUTO, Boxes.OUTLINE)) {
      assertEquivalent(pair(CROWDED, points, boxes(boxes)));
      assertEquivalent(pair(outlines, SPREAD, boxes(boxes)));
      assertEquivalent(pair(points, outlines, boxes(boxes)));
      assertEquals(drawing(CROWDED), pair(outlines, CROWDED, boxes(boxes)).source());
    }
  }

  @Test
  void oneEndOfAMorphTakesItsFormFromTheMorph(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("spread.gml"), SPREAD);
    DrawingFiles.Two pair = pair(CROWDED, SPREAD, ReadOptions.DEFAULT);
    assertEquals(
        pair.target(), DrawingFiles.readEnd(file, ReadOptions.DEFAULT, pair.source()).drawing());
    assertEquals(
        drawing(SPREAD),
        DrawingFiles.readEnd(file, ReadOptions.DEFAULT, drawing(SPREAD)).drawing());
  }

  @Test
  void aDifferenceIsExplainedInTermsOfBoxes() {
    String leaves = node(2, 50, -5, 4, 4) + node(3, 50, 5, 4, 4) + node(4, -50, 0, 4, 4);
    String star =
        graph(node(1, 0, 0, 20, 20), leaves, edge(1, 2, 10, -5), edge(1, 3, 10, 5), edge(1, 4));
    String mirror =
        shuffledGml(layout(star), point -> new Point(point.x(), point.y().negate()), new Random(1));
    Function<String, String> difference =
        other ->
            assertThrows(RefusalException.class, () -> pair(star, other, ReadOptions.DEFAULT))
                .getMessage();
    assertContains("round node \"1\" are in a different cyclic order", difference.apply(mirror));
    assertContains("mirror image", difference.apply(mirror));
    assertContains("node \"3\" is only in the source", difference.apply(CROWDED));
    assertContains(
        "between \"1\" and \"4\" is only in the source",
        difference.apply(star.replace(edge(1, 4), "")));
  }

  @Test
  void idsThatLookLikePortsStayApart() {
    String text =
        graph(
            node("a", 0, 0, 4, 4),
            node("b", 20, 0, 4, 4),
            node("\"a/b\"", 0, 20, 4, 4),
            edge("a", "b"));
    assertEquals(
        List.of("a/b", "b/a", "a%2Fb"),
        read(text, boxes(Boxes.OUTLINE)).drawing().nodes().stream()
            .map(node -> node.id().text())
            .toList());
  }

  @Test
  void loopsAreToldApartByWhatTheyHoldOrByTheirIds() {
    String right = edge(1, 1, 10, -5, 60, -5, 60, 5, 10, 5);
    String left = edge(1, 1, -10, -5, -60, -5, -60, 5, -10, 5);
    String box = node(1, 0, 0, 20, 20);
    assertEquivalent(
        pair(
            graph(box, node(2, 40, 0, 2, 2), right, left),
            graph(box, node(2, -40, 0, 2, 2), right, left),
            ReadOptions.DEFAULT));
    UnaryOperator<String> first = edge -> edge.replace("source", "id 8 source");
    UnaryOperator<String> second = edge -> edge.replace("source", "id 9 source");
    assertEquivalent(
        pair(
            graph(box, first.apply(right), second.apply(left)),
            graph(box, second.apply(right), first.apply(left)),
            ReadOptions.DEFAULT));
  }

  @Property(seed = "99", tries = 300)
  void aLayoutIsEquivalentToItsTurnsInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    String text = RandomBoxes.gml(random);
    String turned = text;
    for (int quarters = 1 + random.nextInt(3); quarters > 0; quarters--) {
      turned = shuffledGml(layout(turned), Texts::quarterTurn, random);
    }
    DrawingFiles.Two pair = pair(text, turned, ReadOptions.DEFAULT);
    assertEquivalent(pair);
    assertEquivalent(pair(text, turned, boxes(Boxes.OUTLINE)));
    List<String> ports = pair.source().nodes().stream().map(node -> node.id().text()).toList();
    Statistics.label("loops").collect(ports.contains("0/0/2/back"));
    Statistics.label("parallel").collect(ports.contains("0/1/2"));
    Statistics.label("points").collect(!Outlines.isOutlined(pair.source()));
    for (String label : List.of("loops", "parallel", "points")) {
      Statistics.label(label).coverage(coverage -> coverage.check(true).count(n -> n >= 10));
    }
  }
}
