package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.lemmas.Lemma.INDEPENDENCE;
import static org.orthomorph.internal.lemmas.Lemma.MERGE;
import static org.orthomorph.internal.lemmas.Lemma.REROUTE;
import static org.orthomorph.internal.lemmas.Lemma.SPIRALITY_EDGES;
import static org.orthomorph.internal.lemmas.QuarterTurn.KINK;
import static org.orthomorph.internal.lemmas.QuarterTurn.WRAPPED;
import static org.orthomorph.internal.lemmas.QuarterTurn.ZIGZAG;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.survey;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;

/** A damaged result of a kink, a twist or a shear trips the lemma about that operation. */
class RelationsTest {
  private static final Operation.Shear UPWARDS =
      new Operation.Shear(Axis.VERTICAL, Family.LR, List.of(1), true);

  /** Two wires that cross at level 1. */
  private static final Survey CROSSED = survey("", "0,2 E3 N4 E5", "1,8 S4 E5 S4");

  @Test
  void aRiserThatTurnsOutwardsTripsIndependence() {
    ShearCheck right = new ShearCheck(UPWARDS, CROSSED, survey("", "0,4 E8", "1,8 S2 E2 S4 E3 S2"));
    assertEquals(INDEPENDENCE.holds(1, 1), right.independence());
    assertEquals(MERGE.holds(1, 1), right.merge());
    ShearCheck wrong = new ShearCheck(UPWARDS, CROSSED, survey("", "0,4 E8", "1,8 S6 E2 N4 E3 S6"));
    assertRefutes(
        INDEPENDENCE, "the spirality of tb-wire 0 grows from 1 to 2", wrong::independence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,2 E3 N4 E5 | 1,8 S4 E5 S4 | lr-wire 0 should end at (3, 2)
          0,4 E8 | 1,8 S2 E2 S6 | tb-wire 0 should head east from (3, 0)
          0,4 E8 | 1,8 S2 E2 S4 W1 S2 | tb-wire 0 should head east from (3, 2)
          """)
  void wiresThatDoNotFollowTheSlidesTripMerge(String lrWire, String tbWire, String witness) {
    assertRefutes(
        MERGE, witness, new ShearCheck(UPWARDS, CROSSED, survey("", lrWire, tbWire))::merge);
  }

  @Test
  void aSlideNeedsAZigzagAlongItsAxis() {
    Survey spiral = survey("", "0,1 E4 N2 W2 N2 E4", "");
    assertRefutes(
        MERGE,
        "lr-wire 0 from (4, 1) to (4, 3) is not the middle of a zigzag along the shear",
        new ShearCheck(UPWARDS, spiral, spiral)::merge);
    Operation.Shear sideways = new Operation.Shear(Axis.HORIZONTAL, Family.LR, List.of(1), false);
    assertRefutes(
        MERGE,
        "lr-wire 0 from (3, 2) to (3, 6) is not the middle of a zigzag along the shear",
        new ShearCheck(sideways, CROSSED, CROSSED)::merge);
  }

  /** Both scenes of each case are sound, and the turns are right. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1 N1; 1,3 N1 | 1,3 N1; 1,1 N1 | edge 0 from (1, 1) passes through edge 1 from (1, 4)
          1,1 E2; 2,2 N1 | 1,4 E2; 2,2 N1 | edge 0 from (1, 1) passes through edge 1 from (2, 2)
          1,2 E2 N2 E2; 2,3 N2 | 1,6 E4; 2,3 N2 | edge 0 from (1, 2) passes through edge 1 from (2, 3)
          1,2 E2 N2 E2; 4,1 N2 | 1,0 E4; 4,1 N2 | edge 1 from (4, 1) passes through edge 0 from (3, 4)
          1,1 N1; 2,3 N1 | 3,1 N1; 2,3 N1 | the drawing's x-coordinates 1 and 2 become 3 and 2
          1,1 N1; 2,3 N1 | 2,1 N1; 2,3 N1 | the drawing's x-coordinates 1 and 2 become 2 and 2
          1,1 E1 N1 W1; 3,4 N1 | 1,1 E3 N1 W3; 3,4 N1 | the drawing's x-coordinates 2 and 3 become 4 and 3
          """)
  void aDrawingThatPassesThroughItselfTripsMerge(String before, String after, String witness) {
    assertRefutes(
        MERGE,
        witness,
        new ShearCheck(UPWARDS, survey(before, "", ""), survey(after, "", ""))::merge);
  }

  @Test
  void piecesMayPassEachOtherSideBySide() {
    Survey before = survey("1,2 E2 N4 E2; 4,3 N1; 2,4 N1", "", "");
    Survey after = survey("1,5 E4; 4,1 N1; 2,7 N1", "", "");
    assertEquals(MERGE.holds(1, 1), new ShearCheck(UPWARDS, before, after).merge());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,2 N6 | 1,10 S5 E8 S5 | edge 0 should head east from (5, 8)
          6,2 N4 W2 N2 | 1,10 S5 E4 N2 E4 S7 | edge 0 should head east from (6, 6)
          4,2 N4 E2 N2 E1 | 1,10 S3 E4 S2 E2 N2 E2 S7 | edge 0 should end at (6, 8)
          4,2 N4 E2 N2 | 1,10 S5 E8 S5 | edge 0 from (4, 6) to (6, 6) is crossed by 0 of the edge's 1 wires
          4,2 N4 E2 N2 | 1,10 S3 E4 S2 E4 S5 | tb-wire 0 should head north from (9, 5)
          4,2 N4 E2 N2 | 1,10 S3 E4 S2 E2 N2 E2 S6 E1 S1 | tb-wire 0 should end at (9, 1)
          """)
  void aDamagedKinkTripsReroute(String edge, String wire, String witness) {
    assertRefutes(
        REROUTE,
        witness,
        () -> KinkCheck.check(KINK, survey(QuarterTurn.SOURCE), survey(edge, "", wire)));
  }

  @Test
  void aWrapThatCrossesAWireTripsReroute() {
    assertRefutes(
        REROUTE,
        "the new link of tb-wire 0 from (7, 4) to (7, 7) has level 2 and crosses something",
        () ->
            KinkCheck.check(
                KINK,
                survey("5,2 N6", "0,1 E10", "1,10 S5 E8 S5"),
                survey(ZIGZAG, "0,5 E10", "1,10 S3 E4 S3 E2 N3 E2 S7")));
  }

  /** A second edge, which the kink should leave in its place. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          11,5 E2 | 12 | 11,9 E2 | 12 | the drawing's y-coordinates 5 and 8 become 9 and 8
          11,1 E2 | 12 | 2,1 E6 | 3 | the drawing's x-coordinates 5 and 11 become 6 and 2
          """)
  void aKinkThatReordersTheDrawingTripsMerge(
      String edge, int wire, String edgeAfter, int wireAfter, String witness) {
    Survey before = survey("5,2 N6;" + edge, "", "1,10 S5 E8 S5;" + wire + ",10 S10");
    Survey after = survey(ZIGZAG + ";" + edgeAfter, "", WRAPPED + ";" + wireAfter + ",10 S10");
    assertRefutes(MERGE, witness, () -> KinkCheck.check(KINK, before, after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4,2 N4 E2 N2 E1 | 1,10 S3 E4 S2 E2 N2 E2 S7 | edge 0 should head east from (4, 2)
          3,2 E1 N4 E2 N2 W1 | 1,10 S3 E4 S2 E2 N2 E2 S7 | edge 0 should head east from (6, 8)
          3,2 E1 N4 E2 N2 E1 N1 | 1,10 S3 E4 S2 E2 N2 E2 S7 | edge 0 should end at (7, 8)
          3,2 E1 N4 E2 N2 E1 | 1,10 S3 E4 S2 E4 S5 | tb-wire 0 should head north from (9, 5)
          3,2 E1 N4 E2 N2 E1 | 1,10 S3 E4 S2 E2 N2 E2 S6 E1 S1 | tb-wire 0 should end at (9, 1)
          """)
  void aDamagedTwistTripsSpiralityEdges(String edge, String wire, String witness) {
    TwistCheck twist = new TwistCheck(survey(QuarterTurn.KINKED), 1);
    assertRefutes(SPIRALITY_EDGES, witness, () -> twist.check(survey(edge, "", wire)));
  }

  @Test
  void aTwistThatReordersTheDrawingTripsMerge() {
    Survey before = survey(ZIGZAG + "; 11,5 E2", "", "5,10 S10; 12,10 S10");
    Survey after = survey("3,2 E1 N2 E2 N4 E1; 11,5 E2", "", "5,10 S10; 12,10 S10");
    assertRefutes(
        MERGE,
        "the drawing's y-coordinates 5 and 6 become 5 and 4",
        () -> new TwistCheck(before, 1).check(after));
  }

  @Test
  void aVertexWhoseEdgesBendDifferentWaysIsNotTwisted() {
    String wires = "0,4 E12";
    Survey before = survey("6,2 W2 N4; 6,2 E2 N4", wires, "");
    assertEquals(
        List.of(SPIRALITY_EDGES.holds(0, 0), MERGE.holds(0, 0)),
        new TwistCheck(before, 1).check(before));
  }

  @Test
  void twoNewBendsAtOneEndTripReroute() {
    Rounds.requireOneBendAnEnd(new int[] {1, 1}, survey(QuarterTurn.TWISTED));
    assertRefutes(
        REROUTE,
        "one end of edge 0 goes from 0 to 2 bends in a round",
        () -> Rounds.requireOneBendAnEnd(new int[] {1, 0}, survey(QuarterTurn.TWISTED)));
  }

  @Test
  void theFarHalfOfACutEdgeIsWatchedToo() {
    Survey before = survey("1,3 E6; 5,2 E1", "0,1 E3 N4 E7", "");
    Survey after = survey("1,7 E2 S6 E4; 5,2 E1", "0,5 E10", "");
    assertRefutes(
        MERGE,
        "edge 1 from (5, 2) passes through edge 0 from (1, 3)",
        new ShearCheck(UPWARDS, before, after)::merge);
  }

  @Test
  void aLinkThatCrossesOnlyWiresMayVanish() {
    Survey crossing = survey("8,1 N3", "0,2 E3 N4 E7", "1,8 S4 E5 S4");
    Operation.Shear sideways = new Operation.Shear(Axis.HORIZONTAL, Family.TB, List.of(1), false);
    assertDoesNotThrow(new ShearCheck(sideways, crossing, crossing)::cutsNoEdge);
  }

  @Test
  void aZigzagLeftAtTheSecondEndTripsSpiralityEdges() {
    TwistCheck twist = new TwistCheck(survey(QuarterTurn.KINKED), 1);
    assertRefutes(
        SPIRALITY_EDGES,
        "edge 0 has 2 bends in the cell of vertex 1 at (7, 8), where 0 are due",
        () -> twist.requireOneBendFewer(survey("3,6 E3 N2 E1", "", QuarterTurn.STRAIGHT)));
  }
}
