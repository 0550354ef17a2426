package org.orthomorph.internal.morph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;

/** Each operation on a scene small enough to draw, and each contract on a scene that breaks it. */
class OperationsTest {
  private static final UnifiedGraph ONE_EDGE = new UnifiedGraph(2, new int[] {0}, new int[] {1});

  /** A horizontal edge that two lr-wires cross upwards, at level 1. */
  private static final Scene TURNED_EDGE =
      new Scene(
          List.of(Polyline.of(1, 2, 4, 2)),
          List.of(Polyline.of(0, 0, 3, 0, 3, 3, 5, 3), Polyline.of(0, 1, 2, 1, 2, 4, 5, 4)),
          List.of());

  private static Operation.Shear shear(Axis axis, boolean zigzags, Integer... levels) {
    return new Operation.Shear(axis, Family.LR, List.of(levels), zigzags);
  }

  private static int[] edgeTurning(Scene scene) {
    return scene.edges().get(0).simplified().levels();
  }

  private static void assertBreaks(String claim, Executable operation) {
    assertEquals(
        "broken contract: " + claim,
        assertThrows(IllegalStateException.class, operation).getMessage());
  }

  @Test
  void aShearCutsAnEdgeOnceForEachWire() {
    Change change = Shear.apply(TURNED_EDGE, shear(Axis.VERTICAL, false, 1)).orElseThrow();
    assertEquals(0, Spirality.of(change.scene()));
    assertArrayEquals(new int[] {0, -1, 0, -1, 0}, edgeTurning(change.scene()));
    assertArrayEquals(new int[] {0, 1, 1, 1, 1, 2}, change.descent().get(0));
  }

  @Test
  void aKinkBendsAnEdgeTwiceHoweverManyWiresCrossIt() {
    Scene kinked = Kink.apply(TURNED_EDGE, new Operation.Kink(Family.LR, 1)).orElseThrow().scene();
    assertArrayEquals(new int[] {0, -1, 0}, edgeTurning(kinked));
    List<Polyline> wires = kinked.wires(Family.LR);
    assertArrayEquals(new int[] {0, 1, 2, 1, 0, 1, 0}, wires.get(0).levels());
    assertArrayEquals(new int[] {0, 1, 0, 1, 2, 1, 0}, wires.get(1).levels());
  }

  @Test
  void aTwistAndAShearStraightenAKinkedEdge() {
    Scene kinked = Kink.apply(TURNED_EDGE, new Operation.Kink(Family.LR, 1)).orElseThrow().scene();
    assertTrue(Twist.apply(kinked, ONE_EDGE, new Operation.Twist(2)).isEmpty());
    Scene twisted = Twist.apply(kinked, ONE_EDGE, new Operation.Twist(1)).orElseThrow().scene();
    assertArrayEquals(new int[] {0, 1, 0, 1, 0}, edgeTurning(twisted));
    Scene sheared = Shear.apply(twisted, shear(Axis.HORIZONTAL, true)).orElseThrow().scene();
    Polyline edge = sheared.edges().get(0).simplified();
    assertEquals(1, edge.segments());
    assertTrue(edge.runsAlong(Axis.VERTICAL, 0));
  }

  @Test
  void aShearRefusesALinkThatIsNoZigzagsMiddle() {
    Scene kinked = Kink.apply(TURNED_EDGE, new Operation.Kink(Family.LR, 1)).orElseThrow().scene();
    assertBreaks(
        "a vanishing link is the middle of a zigzag",
        () -> Shear.apply(kinked, shear(Axis.VERTICAL, false, 1)));
    assertBreaks(
        "links vanish along the move", () -> Shear.apply(kinked, shear(Axis.VERTICAL, false, 2)));
  }

  @Test
  void aTwistRefusesAnEdgeThatIsCrossedInTwoSegments() {
    Scene cut = Shear.apply(TURNED_EDGE, shear(Axis.VERTICAL, false, 1)).orElseThrow().scene();
    assertBreaks(
        "wires cross just one segment of each edge",
        () -> Twist.apply(cut, ONE_EDGE, new Operation.Twist(1)));
  }

  @Test
  void aKinkRefusesLinksOfOppositeLevelsOnOneSegment() {
    Scene scene =
        new Scene(
            List.of(Polyline.of(1, 2, 4, 2)),
            List.of(Polyline.of(0, 0, 2, 0, 2, 3, 3, 3, 3, 1, 5, 1)),
            List.of());
    assertBreaks(
        "the links on one segment share their level",
        () -> Kink.apply(scene, new Operation.Kink(Family.LR, 1)));
  }

  @Test
  void visibilityRejectsOnlySwapsOfPiecesThatSeeEachOther() {
    Visibility visibility = new Visibility(3);
    visibility.meet(0, 0, 0, 2);
    visibility.meet(1, 2, 1, 3);
    visibility.meet(2, 4, 2, 5);
    assertTrue(visibility.isRespectedBy(new int[] {1, 2, 0}));
    assertFalse(visibility.isRespectedBy(new int[] {1, 0, 2}));
    assertFalse(visibility.isRespectedBy(new int[] {1, 1, 2}));
  }
}
