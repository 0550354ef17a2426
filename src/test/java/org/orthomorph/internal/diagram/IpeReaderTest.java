package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.fixture;
import static org.orthomorph.internal.diagram.Texts.node;
import static org.orthomorph.internal.diagram.Texts.notes;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.diagram.export.Tag;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.render.Pictures;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.testing.Sketch;

/** How marks, texts and paths become a graph. */
class IpeReaderTest {
  private static String page(String... objects) {
    return "<ipe><page>" + String.join("\n", objects) + "</page></ipe>";
  }

  private static String mark(int x, int y) {
    return "<use name='mark/disk(sx)' pos='%s %s'/>".formatted(x, y);
  }

  private static String text(String text, int x, int y) {
    return "<text pos='%s %s'>%s</text>".formatted(x, y, text);
  }

  @Test
  void aTitleOrARepeatedTextNamesNoNode() {
    assertReads("0(0, 0) 1(9, 0)", page(mark(0, 0), mark(9, 0), text("Figure", 0, 9)));
    String twins = page(mark(0, 0), mark(9, 0), text("v", 0, 1), text("v", 9, 1));
    assertReads("0(0, 0) 1(9, 0)", twins);
    assertContains("not every mark has a text of its own", notes(twins));
  }

  @Test
  void theNearerMarkGetsAContestedText() {
    assertReads("a(0, 0) b(9, 0)", page(mark(0, 0), mark(9, 0), text("b", 5, 0), text("a", -7, 0)));
  }

  @Test
  void aColumnOfRemarksNamesNoNode() {
    String[] objects =
        IntStream.range(0, 6)
            .mapToObj(i -> mark(9 * i, 0) + text("r" + i, 0, 90 + 9 * i))
            .toArray(String[]::new);
    assertContains("numbered in the marks' order", notes(page(objects)));
  }

  @Test
  void aClosedPathIsCutAtEachMarkOnIt() {
    assertReads(
        "0(8, 4) 1(3, 0) 0-1[(8, 8), (0, 8), (0, 0)] 1-0[(8, 0)]",
        page(
            mark(8, 4),
            mark(3, 0),
            "<path>8 0 m 8 8 l 0 8 l 0 0 l h</path>",
            "<path>20 20 m 30 20 l 30 30 l h</path>"));
  }

  @Test
  void eachPieceOfAPathIsAnEdge() {
    assertReads(
        "0(0, 0) 1(8, 0) 0-1[] 1-0[(8, 4), (0, 4)]",
        page(mark(0, 0), mark(8, 0), "<path>0 0 m 8 0 l 8 0 m 8 4 l 8 4 l 0 4 l 0 0 l</path>"));
  }

  @Test
  void tagsComeBeforeTexts() {
    Node node = new Node(Id.of("<a>"), Point.of(0, 0), Optional.of("é"));
    Edge loop = new Edge(Id.of(4), node.id(), node.id(), Sketch.points(5, 0, 5, 5, 0, 5));
    String text =
        page(
            mark(0, 0).replace("/>", " custom='" + Tag.naming(node) + "'/>"),
            text("other", 1, 1),
            "<path custom='" + Tag.naming(loop) + "'>0 0 m 5 0 l 5 5 l 0 5 l 0 0 l</path>");
    assertEquals(new Drawing(List.of(node), List.of(loop)), drawing(text));
  }

  @Property(seed = "5", tries = 60)
  void ourOwnPictureComesBackAsAnEquivalentDrawing(@ForAll long seed) throws IOException {
    Drawing drawing = Generator.random(Family.equivalent(), 15, seed).source();
    StringWriter out = new StringWriter();
    Pictures.ipe(drawing, out);
    Drawing back = drawing(out.toString());
    assertEquals(
        drawing.nodes().stream().map(Node::id).toList(),
        back.nodes().stream().map(Node::id).toList());
    assertEquals(
        drawing.edges().stream().map(Edge::id).toList(),
        back.edges().stream().map(Edge::id).toList());
    assertDoesNotThrow(() -> Equivalence.align(drawing, back));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path matrix='3 0 0 2 5 1' transformations='translations'>0 0 m 0 8 l</path>",
        "<path matrix='6e-17 3 -2 0 5 1' transformations='rigid'>0 0 m 8 0 l</path>",
        "<group matrix='5 0 0 9 0 0'><path matrix='1 0 0 1 1 1' transformations='translations'>0 0 m 0 -8 l</path></group>",
        "<group matrix='4 0 0 4 5 1' transformations='translations'><path matrix='1 0 0 2 0 0'>0 0 m 0 4 l</path></group>",
        "<path>5 1 m 5 2 5 7 5 9 c</path>",
        "<path fill='red' stroke='black'>5 1 m 5 9 l</path><path fill='red'>5 1 m 5 9 l 9 9 l 9 1 l h</path>",
        "<group clip='0 0 m 20 0 l 20 20 l 0 20 l h'><path>5 1 m 5 9 l</path></group>"
      })
  void aPathIsWhatIpeStrokes(String path) {
    Drawing drawing = drawing(page(mark(5, 1), mark(5, 9), path));
    assertEquals(1, drawing.edges().size());
    assertEquals(
        Set.of(Point.of(5, 1), Point.of(5, 9)),
        Set.copyOf(drawing.polyline(drawing.edges().get(0))));
  }

  @Test
  void aMarkKeepsItsPlaceWhateverItsTransformations() {
    assertReads(
        "0(4, 6)",
        page(mark(2, 3).replace("/>", " matrix='2 0 0 2 0 0' transformations='translations'/>")));
  }

  @Test
  void theFirstViewMovesItsLayersWhateverTheyAreCalled() {
    assertReads(
        "0(0, 0) 1(18, -5)",
        page(
            "<layer name='a'/><layer name='x<y&z'/>",
            "<view layers='a x&lt;y&amp;z'><transform layer='x<y&z' matrix='2 0 0 1 0 -5'/></view>",
            "<view layers='a'><transform layer='a' matrix='1 0 0 1 7 7'/></view>",
            mark(0, 0),
            mark(8, 0).replace("/>", " layer='x<y&z' matrix='1 0 0 1 1 0'/>")));
  }

  @Test
  void whatCannotBeHonouredIsRefusedOnlyWhereItMatters() {
    String clip = "<group clip='0 0 m 20 0 l 20 5 l 0 5 l h'>%s</group>";
    String turned = "<path matrix='1 1 -1 1 0 0' transformations='rigid'>%s</path>";
    assertUnusable("clip path", page(clip.formatted(mark(5, 9))));
    assertUnusable(
        "clip path", page(mark(5, 1), mark(5, 9), clip.formatted("<path>5 1 m 5 9 l</path>")));
    assertUnusable("transformations=\"rigid\"", page(mark(0, 0), turned.formatted("0 0 m 8 0 l")));
    assertReads("0(0, 0)", page(mark(0, 0), clip.formatted(turned.formatted("9 0 0 9 50 50 e"))));
  }

  @Test
  void whatIsLeftOutIsReported() {
    assertContains(
        "ignored 1 later page; ignored 2 hidden objects; snapped 1 coordinate value by at most 0.004 (tolerance 0.01);"
            + " nodes named by the nearest text; ignored 1 unattached shape",
        notes(fixture("figure.ipe").replace("</ipe>", "<page/></ipe>")));
  }

  @Test
  void anOpenPathOfOnePieceHasArrowsAtItsOwnEnds() {
    String marks = mark(0, 0) + mark(5, 0) + mark(9, 0);
    String path = "<path arrow='normal/normal' rarrow='normal'>0 0 m 5 0 l %s 9 0 l</path>";
    assertEquals(
        List.of(new Arrowheads(true, false), new Arrowheads(false, true)),
        Texts.layout(page(marks, path.formatted(""))).arrowheads());
    assertEquals(
        List.of(Arrowheads.NONE, Arrowheads.NONE),
        Texts.layout(page(marks, path.formatted("5 0 m"))).arrowheads());
  }
}
