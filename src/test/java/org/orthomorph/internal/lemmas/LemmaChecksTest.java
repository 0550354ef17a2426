package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.internal.lemmas.QuarterTurn.BENT;
import static org.orthomorph.internal.lemmas.QuarterTurn.DONE;
import static org.orthomorph.internal.lemmas.QuarterTurn.GRAPH;
import static org.orthomorph.internal.lemmas.QuarterTurn.KINK;
import static org.orthomorph.internal.lemmas.QuarterTurn.KINKED;
import static org.orthomorph.internal.lemmas.QuarterTurn.SHEARED;
import static org.orthomorph.internal.lemmas.QuarterTurn.SOURCE;
import static org.orthomorph.internal.lemmas.QuarterTurn.TARGET;
import static org.orthomorph.internal.lemmas.QuarterTurn.TWISTED;
import static org.orthomorph.internal.lemmas.QuarterTurn.UNWRAPPED;
import static org.orthomorph.internal.lemmas.QuarterTurn.begun;
import static org.orthomorph.internal.lemmas.QuarterTurn.shear;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceEvent;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.model.Schedule;
import org.orthomorph.testing.Sketch;

/** The observer as a whole, on the quarter turn of one edge. */
class LemmaChecksTest {
  private static final Scene UNTWISTED = Sheet.scene(QuarterTurn.ZIGZAG, "", UNWRAPPED);

  private static String brief(List<LemmaVerdict> verdicts) {
    return verdicts.stream()
        .map(v -> v.lemma().replace("lem:", "") + " " + v.instances() + "/" + v.extreme())
        .collect(Collectors.joining(", "));
  }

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
        "soundScene 36/7, properWires 6/1, sameSpirality 0/0, intersectSpiral 0/0, "
            + "linearIntersections 0/0, spirallinear 1/1, independence 0/0, merge 8/3, "
            + "thm:linearmorph 3/1, segmentSpirality 0/0, reroute 1/1, spiraltransfer 6/4, "
            + "constantBendDifference 0/0, cor:sameSpirality 0/0, spiralityEdges 2/1",
        brief(checks.counts()));
  }

  @Test
  void eachEventHasItsOwnVerdicts() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    QuarterTurn.fused(new LemmaChecks(new TraceWriter(bytes, Schedule.FUSED, List.of("a", "b"))));
    String wires = "soundScene properWires lem:sameSpirality lem:segmentSpirality ";
    String bends = "lem:spiraltransfer cor:sameSpirality lem:constantBendDifference";
    String shear = wires + "lem:independence lem:merge " + bends;
    assertEquals(
        List.of(
            "TARGET 0: soundScene properWires",
            "SOURCE 0: "
                + wires
                + "lem:intersectSpiral lem:linearIntersections lem:spirallinear "
                + bends,
            "OPERATION 0: " + wires + "lem:reroute lem:merge " + bends,
            "OPERATION 1: " + wires + "lem:spiralityEdges lem:merge " + bends,
            "OPERATION 2: " + shear,
            "STEP 0: ",
            "ROUND 1: thm:linearmorph " + bends,
            "OPERATION 3: " + shear,
            "ROUND 0: thm:linearmorph " + bends,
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
  void aViolationNamesLemmaOperationAndWitnessAndKeepsItsScenes() {
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    LemmaChecks checks = new LemmaChecks(new TraceWriter(streamed, Schedule.FUSED, List.of("a")));
    checks.begin(Schedule.FUSED, GRAPH, TARGET, SOURCE);
    checks.operated(KINK, SOURCE, KINKED);
    checks.operated(QuarterTurn.TWIST, KINKED, TWISTED);
    checks.stepped(0);
    LemmaViolation violation =
        assertViolates(
            "lem:merge (Lemma 7) fails at operation 2, a vertical shear of the tb-wires at level"
                + " 2, -2 and of the edges' zigzags, in the schedule fused: tb-wire 0 should head"
                + " east from (5, 0)",
            () -> checks.operated(QuarterTurn.VERTICAL, TWISTED, DONE));
    assertEquals(Lemma.MERGE, violation.lemma());
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    violation.evidence().writeTo(saved);
    Trace evidence = read(saved);
    assertEquals(List.of("a"), evidence.header().names());
    assertEquals(
        List.of(TARGET.paths(), SOURCE.paths(), TWISTED.paths(), DONE.paths()),
        evidence.events().stream().map(event -> event.scene().orElseThrow().paths()).toList());
    List<TraceEvent> events = read(streamed).events();
    List<LemmaVerdict> last = events.get(events.size() - 1).lemmas();
    assertEquals(last, evidence.events().get(3).lemmas());
    assertEquals(
        "tb-wire 0 should head east from (5, 0)",
        last.get(last.size() - 1).witness().orElseThrow());
    assertFalse(checks.counts().get(Lemma.MERGE.ordinal()).holds());
  }

  @Test
  void onlyBasicMayCutAnEdge() {
    LemmaChecks basic = begun(Schedule.BASIC);
    basic.operated(shear(Axis.HORIZONTAL, false, 1), SOURCE, BENT);
    basic.roundEnded(1, BENT);
    basic.end(BENT);
    assertEquals(Lemma.MERGE.holds(1, 1), basic.counts().get(Lemma.MERGE.ordinal()));
    assertViolates(
        "lem:reroute (Lemma 10) fails at operation 0, a horizontal shear of the tb-wires at level"
            + " 1, in the schedule paper: tb-wire 0 from (1, 5) to (9, 5) vanishes, though it"
            + " crosses edge 0",
        () -> begun(Schedule.PAPER).operated(shear(Axis.HORIZONTAL, false, 1), SOURCE, BENT));
  }

  @Test
  void aRoundThatLeavesItsLevelTripsLinearMorph() {
    assertViolates(
        "thm:linearmorph (Theorem 8) fails at the end of the round for level 1, in the schedule"
            + " paper: tb-wire 0 still has spirality 1, above 0",
        () -> begun(Schedule.PAPER).roundEnded(1, SOURCE));
    assertViolates(
        "thm:linearmorph (Theorem 8) fails at the end of the round for level 1, in the schedule"
            + " fused: edge 0 is still crossed at level 1, beyond 0",
        () -> begun(Schedule.FUSED).roundEnded(1, SOURCE));
    assertViolates(
        "thm:linearmorph (Theorem 8) fails at the end, in the schedule basic: tb-wire 0 still has"
            + " spirality 1, above 0",
        () -> begun(Schedule.BASIC).end(SOURCE));
  }

  @Test
  void aSkippedTwistTripsSpiralityEdges() {
    LemmaChecks checks = begun(Schedule.FUSED);
    checks.operated(KINK, SOURCE, KINKED);
    checks.operated(shear(Axis.VERTICAL, true, 2), KINKED, UNTWISTED);
    assertViolates(
        "lem:spiralityEdges (Lemma 14) fails at the end of the round for level 1, in the schedule"
            + " fused: every edge of vertex 0 at (4, 2) still has a bend to spare",
        () -> checks.roundEnded(1, UNTWISTED));
  }

  @Test
  void thePaperTwistsOnlyAtTwoBends() {
    LemmaChecks checks = begun(Schedule.PAPER);
    checks.operated(KINK, SOURCE, KINKED);
    assertViolates(
        "lem:spiralityEdges (Lemma 14) fails at operation 1, a twist, in the schedule paper: edge 0"
            + " should head north from (3, 2)",
        () -> checks.operated(QuarterTurn.TWIST, KINKED, TWISTED));
  }

  @Test
  void aTwistWithoutItsShearTripsSpiralityEdges() {
    LemmaChecks checks = QuarterTurn.twisted();
    Scene lazy = Sheet.scene("3,2 E1 N4 E2 N2 E1", "", UNWRAPPED);
    checks.operated(shear(Axis.VERTICAL, false, 2), TWISTED, lazy);
    assertViolates(
        "lem:spiralityEdges (Lemma 14) fails at the end of the round for level 1, in the schedule"
            + " fused: edge 0 has 2 bends in the cell of vertex 0 at (3, 2), where 0 are due",
        () -> checks.roundEnded(1, lazy));
  }

  @Test
  void noSceneMayChangeUnobserved() {
    List<Executable> calls =
        List.of(
            () -> begun(Schedule.FUSED).operated(QuarterTurn.HORIZONTAL, SHEARED, DONE),
            () -> begun(Schedule.FUSED).roundEnded(1, DONE),
            () -> begun(Schedule.FUSED).end(DONE));
    for (Executable call : calls) {
      assertEquals(Lemma.SOUND_SCENE, assertThrows(LemmaViolation.class, call).lemma());
    }
    assertThrows(IllegalStateException.class, () -> new LemmaChecks().end(DONE));
  }

  @Test
  void threeRoundsPassedOffAsOneTripReroute() {
    Run run =
        new Run(Sketch.path(0, 0, -1, 0, -1, -1), Sketch.path(0, 0, 0, 1, 1, 1), Schedule.PAPER);
    LemmaChecks checks = new LemmaChecks();
    checks.begin(Schedule.PAPER, run.graph, run.target, run.source());
    run.changes.forEach(
        change -> checks.operated(change.operation(), change.before(), change.after()));
    assertEquals(
        Lemma.REROUTE,
        assertThrows(LemmaViolation.class, () -> checks.roundEnded(1, run.last())).lemma());
  }
}
