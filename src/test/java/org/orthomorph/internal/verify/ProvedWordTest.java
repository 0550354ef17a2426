package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.verify.Expect.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Sketch;

/** A morph is called proved exactly if the checkers said yes to each step and to each joint. */
class ProvedWordTest {
  private static final int STEPS = 3;

  /** The frames' height tells which step or joint a checker is asked about. */
  private static Sketch arch(long height, boolean backwards) {
    Sketch ends = new Sketch().node("a", 0, 0).node("b", 4, 0);
    return backwards
        ? ends.edge("e", "b", "a", 4, height, 0, height)
        : ends.edge("e", "a", "b", 0, height, 4, height);
  }

  private static boolean hasHeight(Drawing drawing, int height) {
    return drawing.edges().get(0).bends().get(0).y().equals(Rational.of(height));
  }

  /** With {@code relisted}, the frames have to be paired before the checkers can be asked. */
  private static Verdict raiseTheArch(Checkers checkers, boolean relisted, int steps) {
    Verifier verifier =
        new Verifier(
            Optional.of(arch(1, relisted).drawing()),
            Optional.of(arch(1 + steps, relisted).drawing()),
            Pairing.ANY_VALID,
            checkers);
    for (int height = 1; height <= steps; height++) {
      boolean backwards = relisted && height % 2 == 0;
      verifier.accept(step(arch(height, backwards), arch(height + 1, backwards)));
    }
    Verdict verdict = verifier.finish();
    assertTrue(verdict.valid());
    return verdict;
  }

  private static Checkers doubtingTheStepFrom(int height) {
    return new Checkers(step -> !hasHeight(step.from(), height), Checkers.PROVED.samePicture());
  }

  private static Checkers doubtingTheJointAt(int height) {
    return new Checkers(
        Checkers.PROVED.validStep(),
        Checkers.PROVED.samePicture().and((one, other) -> !hasHeight(one, height)));
  }

  @Test
  void aYesToEverythingIsProved() {
    for (boolean relisted : List.of(false, true)) {
      assertTrue(raiseTheArch(Checkers.PROVED, relisted, STEPS).proved());
      assertTrue(raiseTheArch(Checkers.PROVED, relisted, 0).proved());
    }
  }

  @Test
  void oneDoubtedStepIsNotForgotten() {
    for (boolean relisted : List.of(false, true)) {
      for (int height = 1; height <= STEPS; height++) {
        assertFalse(raiseTheArch(doubtingTheStepFrom(height), relisted, STEPS).proved());
      }
    }
  }

  @Test
  void oneDoubtedJointIsNotForgottenAndTheEndsAreJoints() {
    for (boolean relisted : List.of(false, true)) {
      for (int height = 1; height <= STEPS + 1; height++) {
        assertFalse(raiseTheArch(doubtingTheJointAt(height), relisted, STEPS).proved());
      }
    }
  }

  @Test
  void aMorphWithoutStepsIsAskedBothQuestions() {
    assertFalse(raiseTheArch(doubtingTheStepFrom(1), false, 0).proved());
    assertFalse(raiseTheArch(doubtingTheJointAt(1), false, 0).proved());
  }

  @Test
  void theCheckersAreAskedAboutBothFramesOfEachStepAndJoint() {
    Drawing low = arch(1, false).drawing();
    Drawing high = arch(2, false).drawing();
    Drawing source = low.mapPoints(at -> at);
    Drawing target = high.mapPoints(at -> at);
    List<Drawing> asked = new ArrayList<>();
    Checkers noting =
        new Checkers(
            step -> asked.addAll(List.of(step.from(), step.to())),
            (one, other) -> asked.addAll(List.of(one, other)));
    new Verifier(Optional.of(source), Optional.of(target), Pairing.AS_LISTED, noting)
        .verify(new Morph(List.of(new Step(low, high))));
    List<Drawing> given = List.of(source, low, low, high, high, target);
    assertEquals(given.size(), asked.size());
    for (int i = 0; i < given.size(); i++) {
      assertSame(given.get(i), asked.get(i));
    }
  }

  @Test
  void theProvedCheckersSayNo() {
    Step through = step(arch(1, false).node("c", 2, 0), arch(-1, false).node("c", 2, 0));
    assertFalse(Checkers.PROVED.validStep().test(through));
    assertFalse(
        Checkers.PROVED.samePicture().test(arch(1, false).drawing(), arch(2, false).drawing()));
  }
}
