package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.CareExamples.wound;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;
import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.SlideAndReroute;
import org.orthomorph.paper.operations.ZigzagSlide;

/** The examples of proofs-notes/care.md, in its order. */
@Tag("breaks-contracts")
class PaperCareTest {
  private static final MergedSlides SLIDES =
      new MergedSlides(Axis.VERTICAL, WireFamily.LR, List.of(1), false);

  @Test
  void properWiresMayWindWithoutBound() {
    for (int laps = 1; laps <= 25; laps++) {
      assertTrue(Lemma.PROPER_WIRES.check(QuarterTurn.TARGET, wound(laps)).holds());
      assertEquals(4 * laps, wound(laps).spirality());
    }
    LemmaViolation violation =
        assertThrows(
            LemmaViolation.class,
            () ->
                new LemmaChecks().begin(Optional.of(Schedule.PAPER), QuarterTurn.TARGET, wound(4)));
    assertEquals(Lemma.LINEAR_SPIRALITY, violation.finding().lemma());
  }

  @Test
  void theFirstTwoSectionsFilesAreTheirExamples() throws IOException {
    assertEquals(0, CareExamples.section(1, Schedule.PAPER).source().spirality());
    String points =
        wound(4).tbWires().get(0).path().toString().replace(")(", ", ").replaceAll("[()]", "");
    assertTrue(
        Files.readString(Path.of("proofs-notes", "care", "1", "wound.jsonl")).contains(points));
    assertEquals(
        CareExamples.lineToSpiral(8, Schedule.BASIC).last(),
        CareExamples.section(2, Schedule.BASIC).last());
  }

  @ParameterizedTest
  @CsvSource({"8, 72", "16, 544", "32, 4224"})
  void theFirstAlgorithmNeedsCubicallyManyBends(int edges, int bends) {
    Run run = CareExamples.lineToSpiral(edges, Schedule.BASIC);
    Arrangement first = new Arrangement(run.source());
    int offset = run.rotations().get(0) + 1;
    for (int i = 1; i <= edges; i++) {
      assertEquals((i + 1) / 2, first.along(run.source().edges().get(i - 1)).size());
      assertEquals(offset - i, run.rotations().get(i - 1));
    }
    assertEquals(
        bends, run.last().edges().stream().mapToInt(edge -> edge.path().bendCount()).sum());
    assertEquals(bends, bendsOfSpiral(edges, offset));
    Run rerouted = CareExamples.lineToSpiral(edges, Schedule.PAPER);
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
    WiredDrawing before = CareExamples.POINTS_BESIDE_A_LINK;
    WiredDrawing after = PaperSlide.on(before.lrWires().get(0).piece(1)).apply(before);
    assertEquals(drawing("1,5 E1; 4,3 E1", "0,4 E6", ""), after);
    // On the link itself, the lower end rises and the upper end stays.
    PaperSlide slide = PaperSlide.on(before.lrWires().get(0).piece(1));
    assertEquals(List.of(3, 0), List.of(slide.rise(3, 1), slide.rise(3, 4)));
    assertTrue(CareExamples.hasOvertaking(CareExamples.section(3, Schedule.BASIC)));
    assertTrue(CombinedSlides.check(SLIDES, new Arrangement(before), after).holds());
  }

  @Test
  void slidesComposeButDoNotAddUp() {
    WiredDrawing before = CareExamples.LINKS_THAT_STRETCH_EACH_OTHER;
    assertTrue(CareExamples.hasSlidesThatStretchEachOther(CareExamples.section(4, Schedule.BASIC)));
    PaperSlide left = PaperSlide.on(before.lrWires().get(0).piece(1));
    PaperSlide right = PaperSlide.on(before.lrWires().get(1).piece(3));
    // Each slide lengthens the other's link by as much as it shortens its own.
    assertEquals(List.of(-2, 2), List.of(stretch(left, left), stretch(left, right)));
    assertEquals(List.of(3, -3), List.of(stretch(right, left), stretch(right, right)));
    WiredDrawing after = new PaperSlide(5, 2, 7).apply(left.apply(before));
    assertEquals(
        Lemma.COMBINED_SLIDES.holds(2, 2),
        CombinedSlides.check(SLIDES, new Arrangement(before), after));
  }

  private static int stretch(PaperSlide slide, PaperSlide link) {
    return slide.rise(link.x(), link.gamma()) - slide.rise(link.x(), link.beta());
  }

  @Test
  void aLinkThatTwoWiresCrossNeedsAStaircase() {
    assertTrue(CareExamples.hasLinkAcrossTwoWires(CareExamples.section(5, Schedule.BASIC)));
    WiredDrawing before = CareExamples.LINK_ACROSS_TWO_WIRES;
    assertRefutes(
        Lemma.WELL_FORMED,
        "tb-wire 0 from (4, 8) to (4, 3) touches tb-wire 1 from (4, 9) to (4, 4)",
        WellFormed.check(PaperSlide.on(before.lrWires().get(0).piece(1)).apply(before)));
    WiredDrawing after = drawing("", "0,6 E8", "1,13 S5 E3 S5 E2 S3; 2,13 S4 E3 S5 E2 S4");
    assertTrue(CombinedSlides.check(SLIDES, new Arrangement(before), after).holds());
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
    Run run = CareExamples.section(6, Schedule.PAPER);
    WiredDrawing offset = run.changes(Offset.class).get(0).after();
    assertEquals("RLL|RRL", shape(offset, 0));
    assertFalse(Lemma.BEND_SEPARATION.check(offset).holds());
    assertTrue(
        BendSeparation.checkEitherWay(new Arrangement(offset), Moment.AFTER_THE_OFFSET).holds());
    assertEquals("R|L", shape(run.last(), 0));
  }

  @Test
  void aWireThatIsNotYetReroutedSeparatesNoBends() {
    WiredDrawing before = drawing("1,2 E3", "0,0 E3 N3 E2; 0,1 E2 N3 E3", "");
    Zigzag first = new Zigzag(before.lrWires().get(1).piece(1));
    assertEquals("R|L|", shape(new ZigzagSlide(first).applyTo(before).after(), 0));
  }

  @Test
  void withoutReroutingTheWiresDoNotSeparateTheBends() {
    Run run = CareExamples.section(7, Schedule.BASIC);
    assertEquals("R|LR|L", shape(run.last(), 0));
    assertFalse(Lemma.BEND_SEPARATION.check(run.last()).holds());
  }

  @Test
  void withinAnIterationTheBendsInACellDifferByFour() {
    Run run = CareExamples.section(8, Schedule.PAPER);
    Run.Change first =
        run.changes.stream()
            .filter(change -> CareExamples.withBendDifference(3, change.after()).isPresent())
            .findFirst()
            .orElseThrow();
    assertInstanceOf(SlideAndReroute.class, first.operation());
    assertEquals(4, run.total(Lemma.BEND_DIFFERENCE).extreme());
  }

  @Test
  void aTargetOnOneLineHasNoWiresToCloseACycle() {
    Run run = CareExamples.section(9, Schedule.PAPER);
    assertEquals(List.of(), run.target.wires(WireFamily.LR));
    assertEquals(1, run.rotations().get(1) - run.rotations().get(0));
  }

  @Test
  void aLeafWithTwoBendsHasNoZigzagToRemove() {
    Run run = CareExamples.section(10, Schedule.PAPER);
    WiredDrawing due = run.changes(Offset.class).get(0).before();
    assertEquals("RR|LL", shape(due, 0));
    assertEquals(
        List.of(2),
        IntStream.range(0, 5).filter(due.edges().get(0).path()::isZigzagMiddle).boxed().toList());
  }

  @Test
  void straightWiresDoNotRestoreEqualCoordinates() {
    Run run = CareExamples.section(11, Schedule.PAPER);
    OrthogonalPath edge = run.last().edges().get(0).path();
    assertEquals(0, run.last().spirality());
    assertNotEquals(edge.first().y(), edge.last().y());
  }
}
