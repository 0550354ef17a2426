package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.verify.Expect.fault;
import static org.orthomorph.internal.verify.Expect.step;
import static org.orthomorph.internal.verify.Expect.valid;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** Which point of a step's first frame moves to which of its last. */
class PairingTest {
  private static final long[] OVER = {0, 1, 4, 1};
  private static final long[] UNDER = {0, -1, 4, -1};

  private static Sketch nodes() {
    return new Sketch().node("a", 0, 0).node("b", 4, 0);
  }

  private static Drawing without(Sketch sketch, String... ids) {
    return Expect.withoutIds(sketch.drawing(), ids);
  }

  @Test
  void theLastFrameTakesTheOrderAndDirectionOfTheFirst() {
    Sketch from = nodes().edge("e", "a", "b", OVER).edge("f", "a", "b");
    Sketch to =
        new Sketch()
            .node("b", 5, 0)
            .node("a", 0, 0)
            .edge("f", "b", "a")
            .edge("e", "b", "a", 5, 2, 0, 2);
    Sketch aligned =
        new Sketch()
            .node("a", 0, 0)
            .node("b", 5, 0)
            .edge("e", "a", "b", 0, 2, 5, 2)
            .edge("f", "a", "b");
    valid(from, to);
    assertEquals(Optional.of(step(from, aligned)), Verifier.aligned(step(from, to)));
  }

  @Test
  void nodesMustBeTheSame() {
    fault("different-nodes 0 0 (1, 1) [c]", nodes().node("c", 1, 1), nodes());
    fault("different-nodes 0 0 (1, 1) []", nodes(), nodes().node("c", 1, 1));
    assertEquals(Optional.empty(), Verifier.aligned(step(nodes(), new Sketch())));
  }

  @Test
  void edgesMustBeTheSame() {
    Sketch one = nodes().edge("e", "a", "b");
    fault("different-edges 0 0 (0, 0) [e]", one, nodes());
    assertEquals(
        "edge \"e\" between \"a\" and \"b\" is only in the step's \"to\"",
        fault("different-edges 0 0 (0, 0) []", nodes(), one).message());
    fault("different-edges 0 0 (0, 0) [e]", one, nodes().edge("f", "a", "b"));
    fault("different-edges 0 0 (0, 0) [e]", one, nodes().edge("e", "a", "b").edge("f", "a", "b"));
  }

  @Test
  void anEdgeMayNotChangeAnEnd() {
    fault(
        "different-edges 0 0 (0, 0) [e]",
        nodes().node("c", 4, 4).edge("e", "a", "c", 0, 4),
        nodes().node("c", 4, 4).edge("e", "b", "c", 4, 2));
  }

  @Test
  void anIdMayNotMoveToAnotherPairOfNodes() {
    Sketch from = nodes().node("c", 8, 0).edge("e", "a", "b").edge("x", "b", "c");
    Sketch to = nodes().node("c", 8, 0).edge("x", "a", "b").edge("e", "b", "c");
    fault(
        "different-edges 0 0 (0, 0) [e]",
        Verifier.judge(new Step(without(from, "x"), without(to, "x"))));
  }

  @Test
  void bendsMustBeAsMany() {
    Sketch from = nodes().edge("f", "a", "b", OVER).edge("e", "a", "b");
    Sketch to = nodes().edge("f", "a", "b", OVER).edge("e", "a", "b", 2, 0);
    assertEquals(
        "the number of bends of edge \"e\" changes from 0 to 1",
        fault("different-bends 0 0 (0, 0) [e]", from, to).message());
  }

  @Test
  void idsBindParallelEdges() {
    Sketch from = nodes().edge("e", "a", "b", OVER).edge("f", "a", "b", UNDER);
    Sketch to = nodes().edge("e", "a", "b", UNDER).edge("f", "a", "b", OVER);
    fault("edges-meet 0 1/2 (2, 0) [e, f]", from, to);
    assertEquals(
        "edges-meet",
        Verifier.judge(new Step(without(from, "f"), without(to, "f"))).orElseThrow().kind());
    assertEquals(Optional.empty(), Verifier.judge(new Step(from.drawing(), without(to, "e", "f"))));
    assertEquals(
        Optional.empty(), Verifier.judge(new Step(without(from, "e", "f"), without(to, "e", "f"))));
  }

  @Test
  void idsThatOnlyTheLastFrameHasBindTheNextPicture() {
    Sketch listed = nodes().edge("e", "a", "b", OVER).edge("f", "a", "b", UNDER);
    Sketch swapped = nodes().edge("e", "a", "b", UNDER).edge("f", "a", "b", OVER);
    Step naming = new Step(without(listed, "e", "f"), listed.drawing());
    Morph morph = new Morph(List.of(naming, step(swapped, swapped)));
    fault(
        "jump 1 0 (0, -1) [e]", Verifier.verify(morph, Optional.empty(), Optional.empty()).fault());
  }

  @Test
  void fourParallelEdgesWithoutIdsFindTheirPartners() {
    long[] around = {-1, 0, -1, 2, 5, 2, 5, 0};
    Sketch from = nodes().edge("1", "a", "b", around).edge("2", "a", "b", OVER);
    from.edge("3", "a", "b").edge("4", "a", "b", UNDER);
    Sketch to = nodes().edge("1", "a", "b", UNDER).edge("2", "a", "b");
    to.edge("3", "a", "b", OVER).edge("4", "a", "b", around);
    assertEquals(
        Optional.empty(),
        Verifier.judge(new Step(from.drawing(), without(to, "1", "2", "3", "4"))));
  }

  @Test
  void aLoopMayBeListedEitherWayRound() {
    Sketch from = nodes().edge("e", "a", "a", 1, 0, 1, 1, 0, 1);
    Sketch to = nodes().edge("e", "a", "a", 0, 2, 3, 2, 3, 0);
    valid(from, to);
    assertEquals(
        Optional.of(step(from, nodes().edge("e", "a", "a", 3, 0, 3, 2, 0, 2))),
        Verifier.aligned(step(from, to)));
  }

  @Test
  void ifNoPairingIsValidTheListedOneIsJudged() {
    fault(
        "doubles-back 0 1/2 (1, 0) [e]",
        nodes().edge("e", "a", "a", 1, 0, 1, 1, 0, 1),
        nodes().edge("e", "a", "a", 1, 0, 1, -1, 0, -1));
  }

  @Test
  void manyParallelEdgesAreRefusedWithoutTryingTheirOrders() {
    Sketch sketch = nodes();
    String[] ids = new String[30];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = "e" + i;
      sketch.edge(ids[i], "a", "b");
    }
    Step step = new Step(without(sketch, ids), without(sketch, ids));
    fault("edges-meet 0 0 (2, 0) [a--b, a--b]", Verifier.judge(step));
    assertEquals(Optional.of(step), Verifier.aligned(step));
  }

  @Test
  void aFaultOfTheFirstFrameComesBeforeAMismatch() {
    fault("nodes-coincide 0 0 (4, 0) [b, c]", nodes().node("c", 4, 0), nodes());
  }
}
