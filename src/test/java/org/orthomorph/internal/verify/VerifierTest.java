package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.verify.Expect.fault;
import static org.orthomorph.internal.verify.Expect.step;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;
import org.orthomorph.testing.Sketch;

/** Whole morphs: how steps join, and how they begin and end. */
class VerifierTest {
  private static final Optional<Drawing> UNKNOWN = Optional.empty();

  private static Sketch line(long length, long... bends) {
    return new Sketch().node("a", 0, 0).node("b", length, 0).edge("e", "a", "b", bends);
  }

  private static Sketch arch(long height) {
    return line(4, 0, height, 4, height);
  }

  private static Optional<Drawing> given(Sketch sketch) {
    return Optional.of(sketch.drawing());
  }

  private static Verdict verify(Optional<Drawing> source, Optional<Drawing> target, Step... steps) {
    return Verifier.verify(new Morph(List.of(steps)), source, target);
  }

  @Test
  void repeatedAndCollinearBendsComeAndGoBetweenSteps() {
    assertEquals(
        new Verdict(3, 5, Optional.empty()),
        verify(
            given(line(2, 1, 0)),
            given(line(4, 0, 1, 0, 3, 0, 3, 4, 3, 4, 0)),
            step(line(2), line(3)),
            step(line(3, 0, 0, 1, 0, 1, 0), line(4, 1, 0, 2, 0, 4, 0)),
            step(arch(0), arch(3))));
  }

  @Test
  void aNodeJumpsBetweenSteps() {
    Verdict verdict =
        verify(
            UNKNOWN,
            UNKNOWN,
            step(line(2), line(3)),
            step(line(4), line(5)),
            step(arch(1), arch(2)));
    Fault fault = fault("jump 1 0 (4, 0) [b]", verdict.fault());
    assertEquals(
        "node \"b\" is at (4, 0), but at (3, 0) in the previous step's \"to\"", fault.message());
    assertEquals(new Verdict(3, 4, verdict.fault()), verdict);
  }

  @Test
  void anEdgeJumpsBetweenSteps() {
    fault(
        "jump 1 0 (0, 3) [e]",
        verify(UNKNOWN, UNKNOWN, step(arch(1), arch(2)), step(arch(3), arch(4))).fault());
  }

  @Test
  void theGraphChangesBetweenSteps() {
    Sketch larger = line(2).node("c", 9, 9);
    fault(
        "jump 1 0 (9, 9) [c]",
        verify(UNKNOWN, UNKNOWN, step(line(2), line(2)), step(larger, larger)).fault());
  }

  @Test
  void aWrongStart() {
    Fault fault =
        fault(
            "wrong-source 0 0 (2, 0) [b]",
            verify(given(line(1)), given(line(9)), step(line(2), line(3))).fault());
    assertEquals("node \"b\" is at (2, 0), but at (1, 0) in the source", fault.message());
  }

  @Test
  void aWrongEnd() {
    Step first = step(arch(1), arch(2));
    fault(
        "wrong-target 1 1 (0, 3) [e]",
        verify(UNKNOWN, given(arch(4)), first, step(arch(2), arch(3))).fault());
    fault("wrong-target 0 1 (0, 2) [e]", verify(UNKNOWN, given(line(4)), first).fault());
  }

  @Test
  void aSpikeIsNoCollinearBend() {
    Step still = step(line(4), line(4));
    fault("wrong-target 0 1 (4, 0) [e]", verify(UNKNOWN, given(line(4, 5, 0)), still).fault());
    fault("wrong-source 0 0 (4, 0) [e]", verify(given(line(4, 4, 1)), UNKNOWN, still).fault());
    Sketch spiked = line(4, 4, 0, 4, 1);
    fault("wrong-source 0 0 (4, 0) [e]", verify(given(spiked), UNKNOWN, still).fault());
    fault(
        "wrong-source 0 0 (4, 0) [e]",
        verify(given(line(4)), UNKNOWN, step(spiked, spiked)).fault());
  }

  @Test
  void parallelEdgesMayNotTradePlacesBetweenSteps() {
    Sketch one = arch(1).edge("f", "a", "b");
    Sketch other = line(4).edge("f", "a", "b", 0, 1, 4, 1);
    fault(
        "jump 1 0 (4, 0) [e]",
        verify(UNKNOWN, UNKNOWN, step(one, one), step(other, other)).fault());
  }

  @Test
  void theFirstInvalidStepIsReported() {
    Verdict verdict =
        verify(
            UNKNOWN,
            given(line(7)),
            step(line(2), line(1)),
            step(line(1), line(-1)),
            step(line(-1), line(3)));
    fault("zero-length-edge 1 1/2 (0, 0) [e]", verdict.fault());
  }

  @Test
  void noStepsJoinOnlyAPlanarPictureToItself() {
    Verdict empty = new Verdict(0, 0, Optional.empty());
    assertEquals(empty, verify(UNKNOWN, UNKNOWN));
    assertEquals(empty, verify(given(line(2)), UNKNOWN));
    assertEquals(empty, verify(given(line(2)), given(line(2, 1, 0))));
    fault("wrong-target 0 0 (2, 0) [b]", verify(given(line(2)), given(line(3))).fault());
    fault("zero-length-edge 0 0 (0, 0) [e]", verify(given(line(0)), given(line(0))).fault());
    fault("zero-length-edge 0 0 (0, 0) [e]", verify(UNKNOWN, given(line(0))).fault());
  }
}
