package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.lemmas.QuarterTurn.OFFSET_DONE;
import static org.orthomorph.internal.lemmas.QuarterTurn.REROUTED;
import static org.orthomorph.internal.lemmas.QuarterTurn.SOURCE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.slides.MergedSlides;
import org.orthomorph.internal.slides.Operation;
import org.orthomorph.internal.slides.RemoveExcessBends;
import org.orthomorph.internal.slides.Reroute;
import org.orthomorph.internal.wires.WireFamily;
import org.orthomorph.internal.wires.WiredDrawing;

/** The predicates that the operations' contracts are built from can be both true and false. */
class ContractPredicatesTest {
  /** Tells whether one drawing follows from another as the lemmas on an operation say. */
  static boolean follows(Operation operation, WiredDrawing before, WiredDrawing after) {
    if (operation instanceof MergedSlides slides) {
      return CombinedSlides.holds(slides, before, after)
          && IndependentFamilies.holds(slides.family(), before, after);
    }
    return operation instanceof Reroute reroute
        ? ReroutedWires.holds(reroute, before, after)
        : RemovableBends.holds((RemoveExcessBends) operation, before, after);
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
    assertTrue(WellFormed.holds(idle) && ProperWires.agree(idle, SOURCE));
    assertTrue(EqualCrossingSpirality.holds(idle) && EqualSegmentSpirality.holds(idle));
    assertTrue(BendSeparation.holds(idle));
    assertTrue(ReroutedWires.holds(QuarterTurn.REROUTE, idle, REROUTED));
  }

  @Test
  void aDrawingThatIsNotWellFormedMeetsNone() {
    WiredDrawing touching = Sheet.drawing("5,5 N3", "", "1,10 S5 E8 S5");
    assertFalse(WellFormed.holds(touching) || ProperWires.agree(SOURCE, touching));
    assertFalse(EqualCrossingSpirality.holds(touching) || EqualSegmentSpirality.holds(touching));
    assertFalse(BendSeparation.holds(touching));
  }

  @Test
  void eachCanFailOnAWellFormedDrawing() {
    assertFalse(ProperWires.agree(SOURCE, Sheet.drawing("5,2 N6", "", "1,10 S10")));
    assertFalse(BendSeparation.holds(OFFSET_DONE));
    assertFalse(IndependentFamilies.holds(WireFamily.LR, SOURCE, REROUTED));
  }
}
