package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.QuarterTurn.OFFSET_DONE;
import static org.orthomorph.paper.lemmas.QuarterTurn.REROUTED;
import static org.orthomorph.paper.lemmas.QuarterTurn.SOURCE;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.ZigzagSlide;

/** A lemma that is checked on its own, as users and the operations' contracts do. */
class LemmaTest {
  /** Tells whether one drawing follows from another as the lemmas on an operation say. */
  static boolean follows(Operation operation, WiredDrawing before, WiredDrawing after) {
    return Stream.of(
            Lemma.INDEPENDENT_FAMILIES,
            Lemma.COMBINED_SLIDES,
            Lemma.REROUTED_WIRES,
            Lemma.REMOVABLE_BENDS)
        .allMatch(lemma -> lemma.check(operation, before, after).holds());
  }

  @Property(seed = "18", tries = 8)
  void eachOperationLeadsToItsResultAndNotBack(@ForAll(supplier = Runs.class) Run run) {
    for (Run.Change change : run.changes) {
      assertTrue(follows(change.operation(), change.before(), change.after()));
      assertFalse(follows(change.operation(), change.before(), change.before()));
      assertFalse(follows(change.operation(), change.after(), change.before()));
    }
  }

  @Test
  void idleBendsDoNotMatter() {
    WiredDrawing idle = Sheet.drawing("5,2 N3 N0 N3", "", "1,10 S5 E8 S5");
    assertTrue(
        Lemma.WELL_FORMED.check(idle).holds() && Lemma.PROPER_WIRES.check(idle, SOURCE).holds());
    assertTrue(
        Lemma.EQUAL_CROSSING_SPIRALITY.check(idle).holds()
            && Lemma.EQUAL_SEGMENT_SPIRALITY.check(idle).holds());
    assertTrue(Lemma.BEND_SEPARATION.check(idle).holds());
    assertTrue(Lemma.REROUTED_WIRES.check(QuarterTurn.REROUTE, idle, REROUTED).holds());
  }

  @Test
  void aDrawingThatIsNotWellFormedMeetsNone() {
    WiredDrawing touching = Sheet.drawing("5,5 N3", "", "1,10 S5 E8 S5");
    assertFalse(
        Lemma.WELL_FORMED.check(touching).holds()
            || Lemma.PROPER_WIRES.check(SOURCE, touching).holds());
    assertFalse(
        Lemma.EQUAL_CROSSING_SPIRALITY.check(touching).holds()
            || Lemma.EQUAL_SEGMENT_SPIRALITY.check(touching).holds());
    assertFalse(Lemma.BEND_SEPARATION.check(touching).holds());
  }

  @Test
  void eachCanFailOnAWellFormedDrawing() {
    assertFalse(Lemma.PROPER_WIRES.check(SOURCE, Sheet.drawing("5,2 N6", "", "1,10 S10")).holds());
    assertFalse(Lemma.BEND_SEPARATION.check(OFFSET_DONE).holds());
    assertFalse(
        Lemma.INDEPENDENT_FAMILIES
            .check(MergedSlides.onLinks(WireFamily.LR, 1), SOURCE, REROUTED)
            .holds());
  }

  @Test
  void aFindingIsOnWhatFailsFirst() {
    WiredDrawing unwired = Sheet.drawing("5,2 N6", "", "1,10 S10");
    assertEquals(
        "Section 3 (proper wires) fails: no wire crosses edge 0",
        Lemma.BEND_DIFFERENCE.check(unwired).toString());
    assertEquals(Lemma.PROPER_WIRES, Lemma.LOWER_LINK.check(SOURCE, unwired).lemma());
  }

  @Test
  void aStatementSaysWhatItNeeds() {
    assertEquals(
        "Lemma 7 (combined slides) needs check(operation, before, after)",
        assertThrows(IllegalArgumentException.class, () -> Lemma.COMBINED_SLIDES.check(SOURCE))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> Lemma.PROPER_WIRES.check(SOURCE));
  }

  @Test
  void oneSlideMeetsLemma7AndNoOtherResultDoes() {
    ZigzagSlide slide = new ZigzagSlide(new Zigzag(SOURCE.links().get(1)));
    WiredDrawing after = slide.applyTo(SOURCE).after();
    assertEquals(
        Lemma.COMBINED_SLIDES.holds(1, 1), Lemma.COMBINED_SLIDES.check(slide, SOURCE, after));
    assertEquals(
        Lemma.REMOVABLE_BENDS.holds(0, 0), Lemma.REMOVABLE_BENDS.check(slide, SOURCE, after));
    assertFalse(Lemma.COMBINED_SLIDES.check(slide, SOURCE, REROUTED).holds());
  }

  @Test
  void anOperationMayAddOneBendToACellAndOnlyTheOffsetOneThatTurnsBack() {
    assertTrue(Lemma.BEND_SEPARATION.check(QuarterTurn.OFFSET, REROUTED, OFFSET_DONE).holds());
    assertFalse(Lemma.BEND_SEPARATION.check(QuarterTurn.REROUTE, REROUTED, OFFSET_DONE).holds());
    assertTrue(Lemma.CONSTANT_BENDS.check(QuarterTurn.OFFSET, REROUTED, OFFSET_DONE).holds());
    assertFalse(Lemma.CONSTANT_BENDS.check(QuarterTurn.OFFSET, SOURCE, OFFSET_DONE).holds());
  }
}
