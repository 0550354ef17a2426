package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.paper.lemmas.QuarterTurn.BENT;
import static org.orthomorph.paper.lemmas.QuarterTurn.DONE;
import static org.orthomorph.paper.lemmas.QuarterTurn.HALF_DETOUR;
import static org.orthomorph.paper.lemmas.QuarterTurn.OFFSET_DONE;
import static org.orthomorph.paper.lemmas.QuarterTurn.REROUTE;
import static org.orthomorph.paper.lemmas.QuarterTurn.REROUTED;
import static org.orthomorph.paper.lemmas.QuarterTurn.SLID;
import static org.orthomorph.paper.lemmas.QuarterTurn.SOURCE;
import static org.orthomorph.paper.lemmas.QuarterTurn.TARGET;
import static org.orthomorph.paper.lemmas.QuarterTurn.begun;
import static org.orthomorph.paper.lemmas.QuarterTurn.slides;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.internal.trace.TracedChecks;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

/** The observer as a whole, on the quarter turn of one edge. */
class LemmaChecksTest {
  private static final WiredDrawing NOT_OFFSET = Sheet.drawing(QuarterTurn.ZIGZAG, "", HALF_DETOUR);

  private static Trace read(ByteArrayOutputStream bytes) {
    return TraceReader.read("trace", new ByteArrayInputStream(bytes.toByteArray()));
  }

  private static LemmaViolation assertViolates(String message, Executable call) {
    LemmaViolation violation = assertThrows(LemmaViolation.class, call);
    assertEquals(message, violation.getMessage());
    return violation;
  }

  @Test
  void countsWhatItExamines() {
    LemmaChecks checks = new LemmaChecks();
    QuarterTurn.fused(checks);
    assertEquals(
        "36/7 6/1 0/0 0/0 0/0 0/0 1/1 0/0 8/3 3/1 0/0 1/1 6/4 0/0 0/0 2/1 8/2",
        Stream.of(Lemma.values())
            .map(lemma -> checks.total(lemma).instances() + "/" + checks.total(lemma).extreme())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void eachEventHasItsOwnVerdicts() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    QuarterTurn.fused(
        new TracedChecks(
            Optional.of(new TraceWriter(bytes, Schedule.FUSED, List.of("a", "b"))),
            List.of("a", "b")));
    String wires = "soundScene properWires lem:sameSpirality lem:segmentSpirality ";
    String bends =
        "lem:spiraltransfer cor:sameSpirality lem:constantBendDifference thm:linearcomplex";
    String slides = wires + "lem:independence lem:merge " + bends;
    assertEquals(
        List.of(
            "TARGET 0: soundScene properWires",
            "SOURCE 0: "
                + wires
                + "lem:intersectSpiral lem:linearIntersections lem:spirallinear "
                + bends,
            "OPERATION 0: " + wires + "lem:reroute lem:merge " + bends,
            "OPERATION 1: " + wires + "lem:spiralityEdges lem:merge " + bends,
            "OPERATION 2: " + slides,
            "STEP 0: ",
            "ITERATION 1: thm:linearmorph " + bends,
            "OPERATION 3: " + slides,
            "ITERATION 0: thm:linearmorph " + bends,
            "STEP 1: ",
            "END 0: thm:linearmorph " + bends),
        read(bytes).events().stream()
            .map(
                event ->
                    event.lemmas().stream()
                        .map(LemmaVerdict::lemma)
                        .collect(
                            Collectors.joining(
                                " ", event.kind() + " " + event.number() + ": ", "")))
            .toList());
  }

  @Test
  void aViolationNamesLemmaOperationAndWitnessAndKeepsItsDrawings() {
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    TracedChecks checks =
        new TracedChecks(
            Optional.of(new TraceWriter(streamed, Schedule.FUSED, List.of("a"))), List.of("a"));
    checks.begin(Optional.of(Schedule.FUSED), TARGET, SOURCE);
    checks.operated(REROUTE, SOURCE, REROUTED);
    checks.operated(QuarterTurn.OFFSET, REROUTED, OFFSET_DONE);
    checks.stepped(0);
    LemmaViolation violation =
        assertViolates(
            "Lemma 7 (combined slides) fails at operation 2, vertical merged slides on the "
                + "tb-links of spirality 2 or -2 and on the edges' zigzags, in the schedule fused: "
                + "tb-wire 0 should head east from (5, 0)",
            () -> checks.operated(QuarterTurn.VERTICAL, OFFSET_DONE, DONE));
    assertEquals(Lemma.COMBINED_SLIDES, violation.finding().lemma());
    assertEquals(
        List.of(DONE.tbWires().get(0), Direction.EAST, new GridPoint(5, 0)),
        violation.finding().counterexample().orElseThrow().objects());
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    checks.evidence().orElseThrow().writeTo(saved);
    Trace evidence = read(saved);
    assertEquals(List.of("a"), evidence.header().names());
    assertEquals(
        List.of(TARGET, SOURCE, OFFSET_DONE, DONE),
        evidence.events().stream().map(event -> event.drawing().orElseThrow()).toList());
    List<TraceEvent> events = read(streamed).events();
    List<LemmaVerdict> last = events.get(events.size() - 1).lemmas();
    assertEquals(last, evidence.events().get(3).lemmas());
    assertEquals(
        "tb-wire 0 should head east from (5, 0)",
        last.get(last.size() - 1).witness().orElseThrow());
    assertFalse(checks.totals().stream().allMatch(Finding::holds));
  }

  @ParameterizedTest
  @EnumSource
  void onlyUnderBasicDoesTheTraceNameWeakerClaims(Schedule schedule) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new TracedChecks(Optional.of(new TraceWriter(bytes, schedule, List.of())), List.of())
        .begin(Optional.of(schedule), TARGET, SOURCE);
    assertEquals(
        schedule == Schedule.BASIC ? List.of("lem:spiraltransfer") : List.of(),
        read(bytes).events().get(1).lemmas().stream()
            .filter(verdict -> verdict.checkedInstead().isPresent())
            .map(LemmaVerdict::lemma)
            .toList());
  }

  @Test
  void onlyBasicMayCutAnEdge() {
    LemmaChecks basic = begun(Schedule.BASIC);
    basic.operated(slides(Axis.HORIZONTAL, false, 1), SOURCE, BENT);
    basic.iterationEnded(1, BENT);
    basic.end(BENT);
    assertEquals(Lemma.COMBINED_SLIDES.holds(1, 1), basic.total(Lemma.COMBINED_SLIDES));
    assertViolates(
        "Lemma 10 (rerouted wires) fails at operation 0, horizontal merged slides on the "
            + "tb-links of spirality 1, in the schedule paper: tb-wire 0 from (1, 5) to (9, 5) "
            + "vanishes, though it crosses edge 0",
        () -> begun(Schedule.PAPER).operated(slides(Axis.HORIZONTAL, false, 1), SOURCE, BENT));
  }

  @Test
  void anIterationThatLeavesItsSpiralityTripsTheorem8() {
    assertViolates(
        "Theorem 8 (falling spirality) fails at the end of the iteration for spirality 1,"
            + " in the schedule paper: tb-wire 0 still has spirality 1, above 0",
        () -> begun(Schedule.PAPER).iterationEnded(1, SOURCE));
    assertViolates(
        "Theorem 8 (falling spirality) fails at the end of the iteration for spirality 1,"
            + " in the schedule fused: tb-wire 0 from (1, 5) to (9, 5) still crosses edge 0 "
            + "with spirality 1, beyond 0",
        () -> begun(Schedule.FUSED).iterationEnded(1, SOURCE));
    assertViolates(
        "Theorem 8 (falling spirality) fails at the end, in the schedule basic: tb-wire 0"
            + " still has spirality 1, above 0",
        () -> begun(Schedule.BASIC).end(SOURCE));
  }

  @Test
  void aSkippedOffsetTripsLemma14() {
    LemmaChecks checks = begun(Schedule.FUSED);
    checks.operated(REROUTE, SOURCE, REROUTED);
    checks.operated(slides(Axis.VERTICAL, true, 2), REROUTED, NOT_OFFSET);
    assertViolates(
        "Lemma 14 (removable bends) fails at the end of the iteration for spirality 1, in"
            + " the schedule fused: every edge of vertex 0 still has a bend to spare",
        () -> checks.iterationEnded(1, NOT_OFFSET));
  }

  @Test
  void anotherShapeOfReroutingIsSaidToBeOne() {
    assertViolates(
        "Lemma 10 (rerouted wires) fails at operation 0, rerouting the tb-wires at spirality 1,"
            + " in the schedule fused: for the shape that Reroute promises, edge 0 should head east"
            + " from (5, 8)",
        () -> begun(Schedule.FUSED).operated(REROUTE, SOURCE, SOURCE));
  }

  @Test
  void thePaperOffsetsOnlyAtTwoBends() {
    LemmaChecks checks = begun(Schedule.PAPER);
    checks.operated(REROUTE, SOURCE, REROUTED);
    assertViolates(
        "Lemma 14 (removable bends) fails at operation 1, the offset for the removal of excess"
            + " bends, in the schedule paper: edge 0 should head north from (3, 2)",
        () -> checks.operated(QuarterTurn.OFFSET, REROUTED, OFFSET_DONE));
  }

  @Test
  void anOffsetWithoutItsSlidesTripsLemma14() {
    LemmaChecks checks = begun(Schedule.FUSED);
    checks.operated(REROUTE, SOURCE, REROUTED);
    checks.operated(QuarterTurn.OFFSET, REROUTED, OFFSET_DONE);
    WiredDrawing lazy = Sheet.drawing("3,2 E1 N4 E2 N2 E1", "", HALF_DETOUR);
    checks.operated(slides(Axis.VERTICAL, false, 2), OFFSET_DONE, lazy);
    assertViolates(
        "Lemma 14 (removable bends) fails at the end of the iteration for spirality 1, in"
            + " the schedule fused: edge 0 at vertex 0 has 2 bends in its cell, where 0 are due",
        () -> checks.iterationEnded(1, lazy));
  }

  @Test
  void noDrawingMayChangeUnobserved() {
    List<Executable> calls =
        List.of(
            () -> begun(Schedule.FUSED).operated(QuarterTurn.HORIZONTAL, SLID, DONE),
            () -> begun(Schedule.FUSED).iterationEnded(1, DONE),
            () -> begun(Schedule.FUSED).end(DONE));
    for (Executable call : calls) {
      assertEquals(Lemma.WELL_FORMED, assertThrows(LemmaViolation.class, call).finding().lemma());
    }
    assertThrows(IllegalStateException.class, () -> new LemmaChecks().end(DONE));
  }

  @Test
  void threeIterationsPassedOffAsOneTripLemma10() {
    Run run =
        new Run(Sketch.path(0, 0, -1, 0, -1, -1), Sketch.path(0, 0, 0, 1, 1, 1), Schedule.PAPER);
    LemmaChecks checks = new LemmaChecks();
    checks.begin(Optional.of(Schedule.PAPER), run.target, run.source());
    run.changes.forEach(
        change -> checks.operated(change.operation(), change.before(), change.after()));
    assertEquals(
        Lemma.REROUTED_WIRES,
        assertThrows(LemmaViolation.class, () -> checks.iterationEnded(1, run.last()))
            .finding()
            .lemma());
  }
}
