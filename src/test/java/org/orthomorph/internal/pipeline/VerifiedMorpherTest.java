package org.orthomorph.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.orthomorph.internal.pipeline.VerifiedMorpher.Maker;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.testing.Sketch;
import org.orthomorph.testing.Unprovable;

/** Morphers with planted faults must not get a result out. */
class VerifiedMorpherTest {
  private static final Drawing FLAT = Sketch.path(0, 0, 1, 0);
  private static final Drawing LONG = Sketch.path(0, 0, 2, 0);
  private static final Drawing UPRIGHT = Sketch.path(0, 0, 0, 1);

  @Test
  void anInvalidStepIsOurFault() {
    assertOurFault(UPRIGHT, oneStep(UPRIGHT, 2), "the verifier rejects our morph: step 0");
  }

  @Test
  void aWrongEndIsOurFault() {
    assertOurFault(LONG, oneStep(FLAT, 2), "the verifier rejects our morph");
  }

  @Test
  void aValidStepThatIsNotProvedIsOurFault() {
    Step unproved = Unprovable.step();
    Drawing vast = unproved.from();
    Maker maker =
        (target, steps) -> {
          steps.accept(unproved);
          return new Summary(Schedule.FUSED, 1, 0, vast.complexity(), vast.complexity());
        };
    SelfCheckException failure =
        assertThrows(
            SelfCheckException.class,
            () -> VerifiedMorpher.verified(vast, unproved.to(), maker, step -> {}));
    assertTrue(failure.getMessage().contains("the proved checker does not accept"));
  }

  @Test
  void aWrongSummaryIsOurFault() {
    assertOurFault(LONG, oneStep(LONG, 3), "disagrees");
  }

  @Test
  void aBrokenContractIsOurFault() {
    assertOurFault(LONG, failing(new IllegalStateException("broken contract")), "broken contract");
  }

  @Test
  void aPairTooLargeIsNot() {
    Maker refusing = failing(new InputException("too large"));
    assertThrows(
        InputException.class, () -> VerifiedMorpher.verified(FLAT, LONG, refusing, step -> {}));
  }

  private static Maker oneStep(Drawing end, int claimedPeak) {
    return (target, steps) -> {
      steps.accept(new Step(FLAT, end));
      return new Summary(Schedule.FUSED, 1, 0, 2, claimedPeak);
    };
  }

  private static Maker failing(RuntimeException failure) {
    return (target, steps) -> {
      throw failure;
    };
  }

  private static void assertOurFault(Drawing target, Maker maker, String cause) {
    String message =
        assertThrows(
                SelfCheckException.class,
                () -> VerifiedMorpher.verified(FLAT, target, maker, step -> {}))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
