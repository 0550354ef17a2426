package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/** Our own morpher with the lemma checks and the verifier on, held to its bounds. */
final class AllChecks {
  private AllChecks() {}

  static Summary morph(DrawingPair pair, Schedule schedule) {
    MorphOptions options = MorphOptions.DEFAULT.withSchedule(schedule).withLemmas(true);
    Summary made = Orthomorph.morph(pair.source(), pair.target(), options, step -> {});
    int stepsPerIteration =
        switch (schedule) {
          case FUSED -> 1;
          case PAPER -> 12;
          case BASIC -> 4;
        };
    assertTrue(made.steps() <= stepsPerIteration * made.spirality() + 1, "too many steps: " + made);
    assertTrue(
        schedule == Schedule.BASIC || made.peakComplexity() <= 16 * made.complexity(),
        "too complex: " + made);
    return made;
  }
}
