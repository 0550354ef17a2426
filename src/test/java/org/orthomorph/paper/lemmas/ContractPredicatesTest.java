package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.QuarterTurn.OFFSET_DONE;
import static org.orthomorph.paper.lemmas.QuarterTurn.REROUTED;
import static org.orthomorph.paper.lemmas.QuarterTurn.SOURCE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.RemoveExcessBends;
import org.orthomorph.paper.operations.Reroute;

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
