package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.render.Xml.all;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Axis;
import org.orthomorph.testing.Sketch;

class IpeTest {
  @Test
  void eachKeyFrameHasAPage() {
    Morph morph = Fixtures.example().morph();
    assertEquals(morph.steps().size() + 1, sections(morph).size());
  }

  @Test
  void aFaultHasItsOwnPageInItsPlace() {
    assertEquals(
        List.of("key frame 0", "key frame 1", "fault", "key frame 2"),
        sections(Fixtures.collision()));
    assertEquals(List.of("key frame 0"), sections(new Morph(List.of())));
  }

  private static List<String> sections(Morph morph) {
    return all(Xml.parse(Fixtures.ipe(morph)), "page").stream()
        .map(page -> page.getAttribute("section"))
        .toList();
  }

  @Property(seed = "11", tries = 60)
  void aDrawingReadsBackWithItsNamesAndItsOrderOfCoordinates(@ForAll long seed) {
    assertReadsBack(Generator.random(Family.equivalent(), 20, seed).source());
  }

  @Test
  void tinyGapsAndAwkwardIdsReadBack() {
    assertReadsBack(Fixtures.awkward());
    long far = 1_000_000_000_000_000L;
    assertReadsBack(Sketch.path(0, 0, far, 0, far, 1, 1, 1, 1, 2, far + 1, 2, far + 1, far));
  }

  private static void assertReadsBack(Drawing drawing) {
    byte[] file = Fixtures.text(out -> Pictures.ipe(drawing, out)).getBytes(StandardCharsets.UTF_8);
    assertEquals(
        ranked(drawing), ranked(DrawingFiles.parse("a.ipe", file, ReadOptions.DEFAULT).drawing()));
  }

  /** Returns the drawing with ranks for coordinates, and with corners alone for bends. */
  private static Drawing ranked(Drawing drawing) {
    Drawing plain =
        new Drawing(
            drawing.nodes(), drawing.edges().stream().map(edge -> corners(drawing, edge)).toList());
    Coordinates xs = Coordinates.of(EdgeRoutes.nodesAndBends(plain), Axis.HORIZONTAL);
    Coordinates ys = Coordinates.of(EdgeRoutes.nodesAndBends(plain), Axis.VERTICAL);
    return plain.mapPoints(point -> Point.of(xs.rank(point.x()), ys.rank(point.y())));
  }

  private static Edge corners(Drawing drawing, Edge edge) {
    List<Point> points = drawing.polyline(edge);
    List<Point> corners = new ArrayList<>();
    Point last = points.get(0);
    for (int i = 1; i + 1 < points.size(); i++) {
      Point next = points.get(i + 1);
      if (!last.x().equals(next.x()) && !last.y().equals(next.y())) {
        last = points.get(i);
        corners.add(last);
      }
    }
    return edge.withBends(corners);
  }

  @Test
  void labelsAreSetAsText() {
    assertEquals("v\\texttt{\\symbol{95}}1", Latex.of("v_1"));
    assertEquals("\\texttt{\\symbol{92}}end\\texttt{\\symbol{37}}", Latex.of("\\end%"));
    assertEquals("a-{}-{}b", Latex.of("a--b"));
    assertEquals("\\'{e}\\'{e}{\\ss}$\\alpha$$\\Omega$", Latex.of("ée\u0301ßαΩ"));
    assertEquals("\\texttt{\\symbol{92}}u4e2d", Latex.of("中"));
  }

  @Test
  void thePaperHasRoomForLongLabels() {
    assertEquals(9, Latex.columns("v_α中"));
    Drawing node = new Sketch().node("a".repeat(30), 0, 0).drawing();
    String ipe = Fixtures.text(out -> Pictures.ipe(node, out));
    assertEquals("360 96", all(Xml.parse(ipe), "layout").get(0).getAttribute("paper"));
  }

  @Property(seed = "12", tries = 300)
  void anyTextBecomesPrintableAscii(@ForAll String text) {
    assertTrue(Latex.of(text).matches("[ -~]*"));
  }
}
