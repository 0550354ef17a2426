package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.verify.Expect.fault;
import static org.orthomorph.internal.verify.Expect.step;
import static org.orthomorph.internal.verify.Expect.valid;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** One invalid step for each way to fail, beside the valid step that comes closest. */
class StepFaultsTest {
  private static Sketch edge(long x, long y, long... bends) {
    return new Sketch().node("a", 0, 0).node("b", x, y).edge("e", "a", "b", bends);
  }

  private static Sketch loop(long... bends) {
    return new Sketch().node("a", 0, 0).edge("e", "a", "a", bends);
  }

  @Test
  void theEmptyDrawingAndLoneNodesMove() {
    valid(new Sketch(), new Sketch());
    valid(
        new Sketch().node("a", 0, 0).node("b", 3, 0), new Sketch().node("a", 3, 1).node("b", 0, 0));
  }

  @Test
  void twoNodesMeetAtOneInstant() {
    Fault fault =
        fault(
            "nodes-coincide 0 1/3 (1, 1) [a, b]",
            new Sketch().node("a", 0, 0).node("b", 1, 1),
            new Sketch().node("a", 3, 3).node("b", 1, 1));
    assertEquals("node \"a\" and node \"b\" are both at (1, 1)", fault.message());
  }

  @Test
  void aNodeGrazesACornerAtOneInstant() {
    fault(
        "node-on-edge 0 2/7 (4, 0) [c, e]",
        edge(4, 4, 4, 0).node("c", 2, -2),
        edge(4, 4, 4, 0).node("c", 9, 5));
  }

  @Test
  void aGapOfTenToTheMinusThirtyIsAGap() {
    Rational gap = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(30));
    assertEquals(Optional.empty(), Verifier.judge(pastTheCorner(gap)));
    assertEquals("node-on-edge", Verifier.judge(pastTheCorner(gap.negate())).orElseThrow().kind());
  }

  private static Step pastTheCorner(Rational gap) {
    Drawing corner = edge(4, 4, 4, 0).node("c", 0, 0).drawing();
    List<Drawing> frames =
        Sketch.points(2, -2, 9, 5).stream()
            .map(point -> new Node(Id.of("c"), new Point(point.x().add(gap), point.y())))
            .map(c -> List.of(corner.nodes().get(0), corner.nodes().get(1), c))
            .map(nodes -> new Drawing(nodes, corner.edges()))
            .toList();
    return new Step(frames.get(0), frames.get(1));
  }

  @Test
  void twoCornersTouchAtOneInstant() {
    fault(
        "edges-meet 0 1/2 (4, 0) [e, f]",
        edge(4, 4, 4, 0).node("c", 3, -9).node("d", 9, -1).edge("f", "c", "d", 3, -1),
        edge(4, 4, 4, 0).node("c", 5, -9).node("d", 9, 1).edge("f", "c", "d", 5, 1));
  }

  @Test
  void anEdgeTouchesItself() {
    fault(
        "self-contact 0 2/3 (6, 0) [e]",
        edge(2, 6, 9, 0, 9, 4, 6, 4, 6, 2, 4, 2, 4, 6),
        edge(2, 6, 9, 0, 9, 4, 6, 4, 6, -1, 4, -1, 4, 6));
  }

  @Test
  void aZigzagFlattensAndOpensTheOtherWay() {
    valid(edge(4, 1, 2, 0, 2, 1), edge(4, -2, 2, 0, 2, -2));
  }

  @Test
  void aWholeStaircaseFlipsThroughOnePoint() {
    valid(edge(9, 2, 4, 0, 4, 1, 5, 1, 5, 2), edge(9, -2, 4, 0, 4, -1, 5, -1, 5, -2));
    valid(edge(9, 2, 4, 0, 4, 1, 4, 1, 4, 2), edge(9, -2, 4, 0, 4, -1, 4, -1, 4, -2));
  }

  @Test
  void aFirstSegmentFlipsBesideAnotherEdge() {
    valid(
        edge(4, 1, 0, 1).node("c", -4, 0).edge("f", "c", "a"),
        edge(4, -1, 0, -1).node("c", -4, 0).edge("f", "c", "a"));
  }

  @Test
  void aLastSegmentFlipsBesideAnotherEdge() {
    Sketch from = edge(-4, 0).node("c", 4, 1).edge("f", "c", "a", 0, 1);
    valid(from, edge(-4, 0).node("c", 4, -1).edge("f", "c", "a", 0, -1));
  }

  @Test
  void twoSegmentsAtANodeFlipAtOnce() {
    valid(
        edge(4, 1, 0, 1).node("c", -4, -1).edge("f", "c", "a", 0, -1),
        edge(4, -1, 0, -1).node("c", -4, 1).edge("f", "c", "a", 0, 1));
  }

  @Test
  void aFirstSegmentFlipsOntoAnotherEdge() {
    fault(
        "edges-meet 0 3/4 (0, -1/2) [e, f]",
        edge(4, 1, 0, 1).node("c", 0, -4).edge("f", "c", "a"),
        edge(4, -1, 0, -1).node("c", 0, -4).edge("f", "c", "a"));
  }

  @Test
  void allSegmentsOfAnEdgeVanishAtOnce() {
    Sketch from = edge(0, 9).node("c", 3, 0).edge("f", "a", "c", 1, 0);
    Sketch to = edge(0, 9).node("c", -3, 0).edge("f", "a", "c", -1, 0);
    fault("zero-length-edge 0 1/2 (0, 0) [f]", from, to);
  }

  @Test
  void aUTurnFlips() {
    fault("doubles-back 0 1/3 (4, 0) [e]", edge(1, 1, 4, 0, 4, 1), edge(1, -2, 4, 0, 4, -2));
  }

  @Test
  void aLoopPassesThroughAPoint() {
    fault("zero-length-edge 0 1/3 (0, 0) [e]", loop(1, 0, 1, 1, 0, 1), loop(-2, 0, -2, -2, 0, -2));
  }

  @Test
  void anEdgeTurnsRoundThroughLengthZero() {
    fault("zero-length-edge 0 3/4 (0, 0) [e]", edge(3, 0), edge(-1, 0));
  }

  @Test
  void aLoopGrowsOutOfABend() {
    fault(
        "self-contact 0 1/2 (2, 0) [e]",
        edge(2, -3, 2, 0, 2, 0, 2, 0, 2, 0, 2, 0),
        edge(2, -3, 2, 0, 4, 0, 4, 2, 2, 2, 2, 0));
  }

  @Test
  void aBendOvertakesItsNode() {
    valid(edge(4, 0, 2, 0), edge(4, 0, 4, 0));
    fault("doubles-back 0 3/4 (5, 0) [e]", edge(4, 0, 2, 0), edge(4, 0, 6, 0));
  }

  @Test
  void aSegmentTurnsThroughADiagonal() {
    fault("diagonal 0 1/2 (0, 0) [e]", edge(2, 0), edge(0, 2));
    fault("diagonal 0 1 (0, 0) [e]", edge(2, 0), edge(-2, 2));
    fault("diagonal 0 0 (0, 0) [e]", edge(2, 1), edge(2, 0));
  }

  @Test
  void aFaultOfTheFirstFrameComesBeforeADiagonal() {
    fault("node-on-edge 0 0 (1, 0) [c, e]", edge(2, 0).node("c", 1, 0), edge(0, 2).node("c", 5, 5));
  }

  @Test
  void aTouchInTheLastFrameCounts() {
    fault("node-on-edge 0 1 (1, 0) [c, e]", edge(2, 0).node("c", 1, 1), edge(2, 0).node("c", 1, 0));
  }

  @Test
  void overlapsAtASharedNodeAreFaults() {
    Sketch twins = edge(4, 0).edge("f", "b", "a");
    fault("edges-meet 0 0 (2, 0) [e, f]", twins, twins);
    Sketch fork = edge(4, 0).node("c", 2, 2).edge("f", "a", "c", 2, 0);
    fault("edges-meet 0 0 (2, 0) [e, f]", fork, fork);
  }

  @Test
  void theEarliestOfManyFaultsIsFoundThoughItComesLast() {
    Sketch from = new Sketch();
    Sketch to = new Sketch();
    for (int i = 0; i < 40; i++) {
      from.node("v" + i, i == 39 ? 381 : 10 * i, 0);
      to.node("v" + i, -10 * i, 0);
    }
    fault("nodes-coincide 0 1/11 (3420/11, 0) [v38, v39]", from, to);
    fault("nodes-coincide 0 1/2 (0, 0) [v0, v1]", to, from);
    assertEquals("inside", AgainstOraclesTest.compare(step(from, to)));
  }

  @Test
  void aLongRunOfRepeatedBendsOpensIntoAStaircase() {
    int bends = 20_000;
    long[] stairs = new long[2 * bends];
    for (int i = 0; i < bends; i++) {
      stairs[2 * i] = i / 2 + 1;
      stairs[2 * i + 1] = (i + 1) / 2;
    }
    valid(edge(1, 0, new long[2 * bends]), edge(bends, bends / 2, stairs));
  }
}
