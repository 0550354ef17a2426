package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.scene;
import static org.orthomorph.internal.lemmas.Sheet.survey;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Sketch;

/** The examples of proofs-notes/care.md, in its order. */
class PaperCareTest {
  private static final Operation.Shear LEVEL_ONE =
      new Operation.Shear(Axis.VERTICAL, Family.LR, List.of(1), false);

  /** The paper's zigzag-eliminating slide, word for word, on a link from beta up to gamma. */
  private record PaperSlide(int x, int beta, int gamma) {
    int rise(int pointX, int pointY) {
      boolean moves =
          pointX < x && pointY >= beta || pointY > gamma || pointX == x && pointY == beta;
      return moves ? gamma - beta : 0;
    }

    Scene apply(Scene scene) {
      return scene.withPaths(
          scene.paths().stream().map(this::apply).map(Polyline::simplified).toList());
    }

    private Polyline apply(Polyline path) {
      IntList points = new IntList();
      for (int i = 0; i < path.size(); i++) {
        int y = path.y(i);
        if (i > 0 && (path.x(i - 1) - x) * (path.x(i) - x) < 0) {
          IntStream.of(x, y + rise(path.x(i - 1), y), x, y + rise(path.x(i), y))
              .forEach(points::add);
        }
        IntStream.of(path.x(i), y + rise(path.x(i), y)).forEach(points::add);
      }
      return Polyline.of(points.toArray());
    }
  }

  @Test
  void properWiresMayWindWithoutBound() {
    ProperWiresCheck proper = new ProperWiresCheck(survey(QuarterTurn.TARGET));
    for (int laps = 1; laps <= 25; laps++) {
      Survey wound = survey(wound(laps));
      assertEquals(Lemma.PROPER_WIRES.holds(1, 1), proper.check(wound));
      assertEquals(2, wound.vertices().count());
      assertEquals(4 * laps, wound.edges().get(0).level());
    }
    LemmaViolation violation =
        assertThrows(
            LemmaViolation.class,
            () ->
                new LemmaChecks()
                    .begin(Schedule.PAPER, QuarterTurn.GRAPH, QuarterTurn.TARGET, wound(4)));
    assertEquals(Lemma.SPIRAL_LINEAR, violation.lemma());
  }

  /** Returns one edge whose wire spirals in to it, crosses it and spirals out. */
  private static Scene wound(int laps) {
    int turns = 4 * laps;
    int centre = 2 * laps + 2;
    int[] xs = new int[2 * turns + 2];
    int[] ys = new int[xs.length];
    int x = 0;
    int y = 0;
    for (int link = 0; link <= turns; link++) {
      int reach = (link == turns ? centre : (link + 3) / 2) * (link % 4 < 2 ? -1 : 1);
      x = link % 2 == 1 ? reach : x;
      y = link % 2 == 0 ? reach : y;
      xs[turns + 1 + link] = centre + x;
      ys[turns + 1 + link] = centre + y;
      xs[turns - link] = centre - x;
      ys[turns - link] = centre - y;
    }
    Polyline edge = Polyline.of(centre - 1, centre, centre + 1, centre);
    return new Scene(List.of(edge), List.of(), List.of(new Polyline(xs, ys)));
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
    List<EdgeShape> first = run.survey(run.source()).edges();
    int offset = first.get(0).level() + 1;
    for (int i = 1; i <= edges; i++) {
      assertEquals((i + 1) / 2, first.get(i - 1).crossed().length);
      assertEquals(offset - i, first.get(i - 1).level());
    }
    assertEquals(bends, run.last().edges().stream().mapToInt(edge -> edge.size() - 2).sum());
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
    Scene before = scene("1,2 E1; 4,3 E1", "0,1 E3 N3 E3", "");
    Scene after = new PaperSlide(3, 1, 4).apply(before);
    assertEquals(scene("1,5 E1; 4,3 E1", "0,4 E6", "").paths(), after.paths());
    assertTrue(new ShearCheck(LEVEL_ONE, survey(before), survey(after)).merge().holds());
  }

  @Test
  void slidesComposeButDoNotAddUp() {
    Scene before = scene("", "0,1 E2 N2 E1 S2 E5; 0,5 E4 S3 E1 N3 E3", "");
    PaperSlide left = new PaperSlide(2, 1, 3);
    PaperSlide right = new PaperSlide(5, 2, 5);
    // Each slide lengthens the other's link by as much as it shortens its own.
    assertEquals(List.of(-2, 2), List.of(stretch(left, left), stretch(left, right)));
    assertEquals(List.of(3, -3), List.of(stretch(right, left), stretch(right, right)));
    Scene after = new PaperSlide(5, 2, 7).apply(left.apply(before));
    assertEquals(
        Lemma.MERGE.holds(2, 2), new ShearCheck(LEVEL_ONE, survey(before), survey(after)).merge());
  }

  private static int stretch(PaperSlide slide, PaperSlide link) {
    return slide.rise(link.x, link.gamma) - slide.rise(link.x, link.beta);
  }

  @Test
  void aLinkThatTwoWiresCrossNeedsAStaircase() {
    Scene before = scene("", "0,1 E4 N5 E4", "1,8 S5 E5 S3; 2,8 S4 E5 S4");
    assertRefutes(
        Lemma.SOUND_SCENE,
        "tb-wire 0 from (4, 8) to (4, 3) touches tb-wire 1 from (4, 9) to (4, 4)",
        () -> survey(new PaperSlide(4, 1, 6).apply(before)));
    Survey apart = survey("", "0,6 E8", "1,13 S5 E3 S5 E2 S3; 2,13 S4 E3 S5 E2 S4");
    assertTrue(new ShearCheck(LEVEL_ONE, survey(before), apart).merge().holds());
  }

  private static Run turned(Drawing drawing, int quarters, Schedule schedule) {
    return new Run(Sketch.turned(drawing, quarters), drawing, schedule);
  }

  /** Returns an edge's shape with R for the turn of its first bend, so that mirror images agree. */
  private static String shape(Survey survey, int edge) {
    String shape = survey.edges().get(edge).toString();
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
    Survey twisted = run.survey(run.changes(Operation.Twist.class).get(0).after());
    assertEquals("RLL|RRL", shape(twisted, 0));
    assertThrows(
        Refutation.class,
        () -> SpiralTransfer.onWholeEdges(run.survey(run.source()), twisted, Phase.BETWEEN_ROUNDS));
    assertEquals("R|L", shape(run.survey(run.last()), 0));
  }

  @Test
  void withoutReroutingTheWiresDoNotSeparateTheBends() {
    Run run = turned(Sketch.path(0, 0, 2, 0, 2, 1, 1, 1), 1, Schedule.BASIC);
    assertEquals("R|LR|L", shape(run.survey(run.last()), 0));
    assertThrows(
        Refutation.class,
        () ->
            SpiralTransfer.onWholeEdges(
                run.survey(run.source()), run.survey(run.last()), Phase.BETWEEN_ROUNDS));
  }

  @Test
  void withinARoundTheBendsInACellDifferByFour() {
    Drawing source = Sketch.path(0, 0, -1, 0, -1, -1);
    Drawing target = Sketch.path(0, 0, 0, 1, 1, 1);
    Run run = new Run(source, target, Schedule.FUSED);
    List<EdgeShape> edges = run.survey(run.source()).edges();
    assertEquals(2, Math.abs(edges.get(1).level() - edges.get(0).level()));
    assertEquals(4, run.count(Lemma.CONSTANT_BEND_DIFFERENCE).extreme());
  }

  @Test
  void aTargetOnOneLineHasNoWiresToCloseACycle() {
    Run run = new Run(Sketch.path(0, 0, 1, 0, 1, 1), Sketch.path(0, 0, 1, 0, 2, 0), Schedule.PAPER);
    assertEquals(List.of(), run.target.wires(Family.LR));
    List<EdgeShape> edges = run.survey(run.source()).edges();
    assertEquals(1, edges.get(1).level() - edges.get(0).level());
  }

  @Test
  void aLeafWithTwoBendsHasNoZigzagToRemove() {
    Run run = turned(Sketch.path(0, 0, 1, 0), 2, Schedule.PAPER);
    Survey due = run.survey(run.changes(Operation.Twist.class).get(0).before());
    assertEquals("RR|LL", shape(due, 0));
    assertEquals(
        List.of(2), IntStream.range(0, 5).filter(due.segments()::isZigzagMiddle).boxed().toList());
  }

  @Test
  void straightWiresDoNotRestoreTies() {
    Run run = turned(Sketch.path(0, 0, 1, 0), 1, Schedule.PAPER);
    Polyline edge = run.last().edges().get(0);
    assertEquals(0, run.survey(run.last()).segments().spirality());
    assertNotEquals(edge.y(0), edge.y(edge.segments()));
  }
}
