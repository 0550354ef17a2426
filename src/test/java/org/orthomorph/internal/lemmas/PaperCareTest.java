package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.OrthogonalPath;
import org.orthomorph.internal.slides.MergedSlides;
import org.orthomorph.internal.slides.RemoveExcessBends;
import org.orthomorph.internal.wires.Arrangement;
import org.orthomorph.internal.wires.WireFamily;
import org.orthomorph.internal.wires.WiredDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Sketch;

/** The examples of proofs-notes/care.md, in its order. */
@Tag("breaks-contracts")
class PaperCareTest {
  private static final MergedSlides SLIDES =
      new MergedSlides(Axis.VERTICAL, WireFamily.LR, List.of(1), false);

  /** The paper's zigzag-eliminating slide, word for word, on a link from beta up to gamma. */
  private record PaperSlide(int x, int beta, int gamma) {
    int rise(int pointX, int pointY) {
      boolean moves =
          pointX < x && pointY >= beta || pointY > gamma || pointX == x && pointY == beta;
      return moves ? gamma - beta : 0;
    }

    WiredDrawing apply(WiredDrawing drawing) {
      return drawing.redrawn(curve -> apply(curve.path()));
    }

    private OrthogonalPath apply(OrthogonalPath path) {
      List<GridPoint> points = new ArrayList<>();
      GridPoint last = path.first();
      for (GridPoint point : path.points()) {
        int y = point.y();
        if ((last.x() - x) * (point.x() - x) < 0) {
          points.add(new GridPoint(x, y + rise(last.x(), y)));
          points.add(new GridPoint(x, y + rise(point.x(), y)));
        }
        points.add(new GridPoint(point.x(), y + rise(point.x(), y)));
        last = point;
      }
      return OrthogonalPath.withoutIdleBends(points);
    }
  }

  @Test
  void properWiresMayWindWithoutBound() {
    for (int laps = 1; laps <= 25; laps++) {
      assertTrue(ProperWires.agree(QuarterTurn.TARGET, wound(laps)));
      assertEquals(4 * laps, wound(laps).spirality());
    }
    LemmaViolation violation =
        assertThrows(
            LemmaViolation.class,
            () -> new LemmaChecks().begin(Schedule.PAPER, QuarterTurn.TARGET, wound(4)));
    assertEquals(Lemma.LINEAR_SPIRALITY, violation.finding().lemma());
  }

  /** Returns one edge whose wire spirals in to it, crosses it and spirals out. */
  private static WiredDrawing wound(int laps) {
    int turns = 4 * laps;
    int centre = 2 * laps + 2;
    GridPoint[] points = new GridPoint[2 * turns + 2];
    int x = 0;
    int y = 0;
    for (int link = 0; link <= turns; link++) {
      int reach = (link == turns ? centre : (link + 3) / 2) * (link % 4 < 2 ? -1 : 1);
      x = link % 2 == 1 ? reach : x;
      y = link % 2 == 0 ? reach : y;
      points[turns + 1 + link] = new GridPoint(centre + x, centre + y);
      points[turns - link] = new GridPoint(centre - x, centre - y);
    }
    return WiredDrawing.of(
        QuarterTurn.TARGET.graph(),
        List.of(OrthogonalPath.of(centre - 1, centre, centre + 1, centre)),
        List.of(),
        List.of(new OrthogonalPath(List.of(points))));
  }

  @ParameterizedTest
  @CsvSource({"8, 72", "16, 544", "32, 4224"})
  void theFirstAlgorithmNeedsCubicallyManyBends(int edges, int bends) {
    long[] line = new long[2 * edges + 2];
    long[] spiral = new long[line.length];
    for (int i = 1; i <= edges; i++) {
      int step = (i + 1) / 2 * ((i - 1) % 4 < 2 ? 1 : -1);
      line[2 * i] = i;
      spiral[2 * i] = spiral[2 * i - 2] + (i % 2 == 1 ? step : 0);
      spiral[2 * i + 1] = spiral[2 * i - 1] + (i % 2 == 0 ? step : 0);
    }
    Run run = new Run(Sketch.path(line), Sketch.path(spiral), Schedule.BASIC);
    Arrangement first = new Arrangement(run.source());
    int offset = run.rotations().get(0) + 1;
    for (int i = 1; i <= edges; i++) {
      assertEquals((i + 1) / 2, first.along(run.source().edges().get(i - 1)).size());
      assertEquals(offset - i, run.rotations().get(i - 1));
    }
    assertEquals(
        bends, run.last().edges().stream().mapToInt(edge -> edge.path().bendCount()).sum());
    assertEquals(bends, bendsOfSpiral(edges, offset));
    Run rerouted = new Run(Sketch.path(line), Sketch.path(spiral), Schedule.PAPER);
    assertTrue(rerouted.summary.peakComplexity() <= 13 * (edges + 1));
    for (int anyOffset = 0; anyOffset <= edges; anyOffset++) {
      assertTrue(64 * bendsOfSpiral(edges, anyOffset) >= edges * edges * edges);
    }
  }

  private static int bendsOfSpiral(int edges, int offset) {
    return IntStream.rangeClosed(1, edges).map(i -> 2 * ((i + 1) / 2) * Math.abs(offset - i)).sum();
  }

  @Test
  void aHigherPointMayMoveLessFar() {
    WiredDrawing before = drawing("1,2 E1; 4,3 E1", "0,1 E3 N3 E3", "");
    WiredDrawing after = new PaperSlide(3, 1, 4).apply(before);
    assertEquals(drawing("1,5 E1; 4,3 E1", "0,4 E6", ""), after);
    assertTrue(CombinedSlides.check(SLIDES, new Arrangement(before), after).holds());
  }

  @Test
  void slidesComposeButDoNotAddUp() {
    WiredDrawing before = drawing("", "0,1 E2 N2 E1 S2 E5; 0,5 E4 S3 E1 N3 E3", "");
    PaperSlide left = new PaperSlide(2, 1, 3);
    PaperSlide right = new PaperSlide(5, 2, 5);
    // Each slide lengthens the other's link by as much as it shortens its own.
    assertEquals(List.of(-2, 2), List.of(stretch(left, left), stretch(left, right)));
    assertEquals(List.of(3, -3), List.of(stretch(right, left), stretch(right, right)));
    WiredDrawing after = new PaperSlide(5, 2, 7).apply(left.apply(before));
    assertEquals(
        Lemma.COMBINED_SLIDES.holds(2, 2),
        CombinedSlides.check(SLIDES, new Arrangement(before), after));
  }

  private static int stretch(PaperSlide slide, PaperSlide link) {
    return slide.rise(link.x, link.gamma) - slide.rise(link.x, link.beta);
  }

  @Test
  void aLinkThatTwoWiresCrossNeedsAStaircase() {
    WiredDrawing before = drawing("", "0,1 E4 N5 E4", "1,8 S5 E5 S3; 2,8 S4 E5 S4");
    assertRefutes(
        Lemma.WELL_FORMED,
        "tb-wire 0 from (4, 8) to (4, 3) touches tb-wire 1 from (4, 9) to (4, 4)",
        WellFormed.check(new PaperSlide(4, 1, 6).apply(before)));
    WiredDrawing after = drawing("", "0,6 E8", "1,13 S5 E3 S5 E2 S3; 2,13 S4 E3 S5 E2 S4");
    assertTrue(CombinedSlides.check(SLIDES, new Arrangement(before), after).holds());
  }

  private static Run turned(Drawing drawing, int quarters, Schedule schedule) {
    return new Run(Sketch.turned(drawing, quarters), drawing, schedule);
  }

  /** Returns an edge's shape with R for the turn of its first bend, so that mirror images agree. */
  private static String shape(WiredDrawing drawing, int edge) {
    String shape = EdgeShape.of(drawing.edges().get(edge), new Arrangement(drawing)).toString();
    return shape.startsWith("R")
        ? shape
        : shape.replace('R', 'l').replace('L', 'R').toUpperCase(Locale.ROOT);
  }

  @Test
  void removingBendsBreaksTheirSeparationForAWhile() {
    Sketch plus =
        new Sketch()
            .node("c", 0, 0)
            .node("e", 1, 0)
            .node("n", 0, 1)
            .node("w", -1, 0)
            .node("s", 0, -1);
    List.of("e", "n", "w", "s").forEach(leaf -> plus.edge(leaf, "c", leaf));
    Run run = turned(plus.drawing(), 2, Schedule.PAPER);
    WiredDrawing offset = run.changes(RemoveExcessBends.class).get(0).after();
    assertEquals("RLL|RRL", shape(offset, 0));
    assertFalse(BendSeparation.holds(offset));
    assertTrue(BendSeparation.holdsButForOffsets(offset));
    assertEquals("R|L", shape(run.last(), 0));
  }

  @Test
  void withoutReroutingTheWiresDoNotSeparateTheBends() {
    Run run = turned(Sketch.path(0, 0, 2, 0, 2, 1, 1, 1), 1, Schedule.BASIC);
    assertEquals("R|LR|L", shape(run.last(), 0));
    assertFalse(BendSeparation.holds(run.last()));
  }

  @Test
  void withinAnIterationTheBendsInACellDifferByFour() {
    Drawing source = Sketch.path(0, 0, -1, 0, -1, -1);
    Drawing target = Sketch.path(0, 0, 0, 1, 1, 1);
    Run run = new Run(source, target, Schedule.FUSED);
    assertEquals(2, Math.abs(run.rotations().get(1) - run.rotations().get(0)));
    assertEquals(4, run.total(Lemma.BEND_DIFFERENCE).extreme());
  }

  @Test
  void aTargetOnOneLineHasNoWiresToCloseACycle() {
    Run run = new Run(Sketch.path(0, 0, 1, 0, 1, 1), Sketch.path(0, 0, 1, 0, 2, 0), Schedule.PAPER);
    assertEquals(List.of(), run.target.wires(WireFamily.LR));
    assertEquals(1, run.rotations().get(1) - run.rotations().get(0));
  }

  @Test
  void aLeafWithTwoBendsHasNoZigzagToRemove() {
    Run run = turned(Sketch.path(0, 0, 1, 0), 2, Schedule.PAPER);
    WiredDrawing due = run.changes(RemoveExcessBends.class).get(0).before();
    assertEquals("RR|LL", shape(due, 0));
    assertEquals(
        List.of(2),
        IntStream.range(0, 5).filter(due.edges().get(0).path()::isZigzagMiddle).boxed().toList());
  }

  @Test
  void straightWiresDoNotRestoreTies() {
    Run run = turned(Sketch.path(0, 0, 1, 0), 1, Schedule.PAPER);
    OrthogonalPath edge = run.last().edges().get(0).path();
    assertEquals(0, run.last().spirality());
    assertNotEquals(edge.first().y(), edge.last().y());
  }
}
