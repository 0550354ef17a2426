package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.paper.lemmas.Lemma.COMBINED_SLIDES;
import static org.orthomorph.paper.lemmas.Lemma.INDEPENDENT_FAMILIES;
import static org.orthomorph.paper.lemmas.Lemma.REMOVABLE_BENDS;
import static org.orthomorph.paper.lemmas.Lemma.REROUTED_WIRES;
import static org.orthomorph.paper.lemmas.QuarterTurn.DETOUR;
import static org.orthomorph.paper.lemmas.QuarterTurn.REROUTE;
import static org.orthomorph.paper.lemmas.QuarterTurn.ZIGZAG;
import static org.orthomorph.paper.lemmas.Sheet.arranged;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;
import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.SlideAndReroute;

/** A damaged result of an operation trips the lemma about that operation. */
@Tag("breaks-contracts")
class DamagedOperationsTest {
  private static final MergedSlides UPWARDS =
      new MergedSlides(Axis.VERTICAL, WireFamily.LR, List.of(1), true);

  /** Two wires that cross at spirality 1. */
  private static final Arrangement CROSSED = arranged("", "0,2 E3 N4 E5", "1,8 S4 E5 S4");

  @Test
  void aNewLinkThatTurnsOutwardsTripsLemma6() {
    WiredDrawing right = drawing("", "0,4 E8", "1,8 S2 E2 S4 E3 S2");
    assertEquals(
        INDEPENDENT_FAMILIES.holds(1, 1),
        IndependentFamilies.check(WireFamily.LR, CROSSED.drawing(), right));
    assertEquals(COMBINED_SLIDES.holds(1, 1), CombinedSlides.check(UPWARDS, CROSSED, right));
    assertRefutes(
        INDEPENDENT_FAMILIES,
        "the spirality of tb-wire 0 grows from 1 to 2",
        IndependentFamilies.check(
            WireFamily.LR, CROSSED.drawing(), drawing("", "0,4 E8", "1,8 S6 E2 N4 E3 S6")));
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
  void wiresThatDoNotFollowTheSlidesTripLemma7(String lrWire, String tbWire, String witness) {
    assertRefutes(
        COMBINED_SLIDES,
        witness,
        CombinedSlides.check(UPWARDS, CROSSED, arranged("", lrWire, tbWire).drawing()));
  }

  @Test
  void aSlideNeedsAZigzagAlongItsAxis() {
    Arrangement spiral = arranged("", "0,1 E4 N2 W2 N2 E4", "");
    assertRefutes(
        COMBINED_SLIDES,
        "lr-wire 0 from (4, 1) to (4, 3) is not the middle of a zigzag along the slides' axis",
        CombinedSlides.check(UPWARDS, spiral, spiral.drawing()));
    MergedSlides sideways = new MergedSlides(Axis.HORIZONTAL, WireFamily.LR, List.of(1), false);
    assertRefutes(
        COMBINED_SLIDES,
        "lr-wire 0 from (3, 2) to (3, 6) is not the middle of a zigzag along the slides' axis",
        CombinedSlides.check(sideways, CROSSED, CROSSED.drawing()));
  }

  /** Both drawings of each case are well formed, and the turns are right. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1 N1; 1,3 N1 | 1,3 N1; 1,1 N1 | vertex 1 passes through vertex 2
          1,1 E2; 2,2 N1 | 1,4 E2; 2,2 N1 | edge 0 from (1, 1) to (3, 1) passes through vertex 2
          1,2 E2 N2 E2; 2,3 N2 | 1,6 E4; 2,3 N2 | edge 0 from (1, 2) to (3, 2) passes through vertex 2
          1,2 E2 N2 E2; 4,1 N2 | 1,0 E4; 4,1 N2 | vertex 3 passes through edge 0 from (3, 4) to (5, 4)
          1,1 N1; 2,3 N1 | 3,1 N1; 2,3 N1 | the drawing's x-coordinates 1 and 2 become 3 and 2
          1,1 N1; 2,3 N1 | 2,1 N1; 2,3 N1 | the drawing's x-coordinates 1 and 2 become 2 and 2
          1,1 E1 N1 W1; 3,4 N1 | 1,1 E3 N1 W3; 3,4 N1 | the drawing's x-coordinates 2 and 3 become 4 and 3
          """)
  void aDrawingThatPassesThroughItselfTripsLemma7(String before, String after, String witness) {
    assertRefutes(
        COMBINED_SLIDES,
        witness,
        CombinedSlides.check(UPWARDS, arranged(before, "", ""), arranged(after, "", "").drawing()));
  }

  @Test
  void piecesMayPassEachOtherSideBySide() {
    Arrangement before = arranged("1,2 E2 N4 E2; 4,3 N1; 2,4 N1", "", "");
    Arrangement after = arranged("1,5 E4; 4,1 N1; 2,7 N1", "", "");
    assertEquals(
        COMBINED_SLIDES.holds(1, 1), CombinedSlides.check(UPWARDS, before, after.drawing()));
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
  void aDamagedReroutingTripsLemma10(String edge, String wire, String witness) {
    assertRefutes(
        REROUTED_WIRES,
        "for the shape that Reroute promises, " + witness,
        RerouteShape.check(REROUTE, new Arrangement(QuarterTurn.SOURCE), arranged(edge, "", wire)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,2 N6 | 1,10 S5 E8 S5 | edge 0 should head east from (5, 8)
          4,2 N4 E2 N2 | 1,10 S5 E8 S5 | edge 0 from (4, 6) to (6, 6) is crossed by 0 of the edge's 1 wires
          """)
  void aDamagedSlideAndRerouteTripsLemma10(String edge, String wire, String witness) {
    assertRefutes(
        REROUTED_WIRES,
        "for the shape that SlideAndReroute promises, " + witness,
        RerouteShape.check(
            new SlideAndReroute(WireFamily.TB, 1),
            new Arrangement(QuarterTurn.SOURCE),
            arranged(edge, "", wire)));
  }

  @Test
  void aHigherLinkThatCrossesAWireTripsLemma10AfterASlide() {
    assertRefutes(
        REROUTED_WIRES,
        "for the shape that SlideAndReroute promises, tb-wire 0 from (7, 4) to (7, 7) has spirality 2, and crosses 1 pieces",
        RerouteShape.check(
            new SlideAndReroute(WireFamily.TB, 1),
            arranged("5,2 N6", "0,1 E10", "1,10 S5 E8 S5"),
            arranged(ZIGZAG, "0,5 E10", "1,10 S3 E4 S3 E2 N3 E2 S7")));
  }

  @Test
  void aDetourThatCrossesAWireTripsLemma10() {
    assertRefutes(
        REROUTED_WIRES,
        "for the shape that Reroute promises, the new link of tb-wire 0 from (7, 4) to (7, 7)"
            + " crosses lr-wire 0 from (0, 5) to (10, 5)",
        RerouteShape.check(
            REROUTE,
            arranged("5,2 N6", "0,1 E10", "1,10 S5 E8 S5"),
            arranged(ZIGZAG, "0,5 E10", "1,10 S3 E4 S3 E2 N3 E2 S7")));
  }

  /** A second edge, which the rerouting should leave in its place. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          11,5 E2 | 12 | 11,9 E2 | 12 | the drawing's y-coordinates 5 and 8 become 9 and 8
          11,1 E2 | 12 | 2,1 E6 | 3 | the drawing's x-coordinates 5 and 11 become 6 and 2
          """)
  void aReroutingThatReordersTheDrawingTripsLemma7(
      String edge, int wire, String edgeAfter, int wireAfter, String witness) {
    Arrangement before = arranged("5,2 N6;" + edge, "", "1,10 S5 E8 S5;" + wire + ",10 S10");
    Arrangement after =
        arranged(ZIGZAG + ";" + edgeAfter, "", DETOUR + ";" + wireAfter + ",10 S10");
    assertRefutes(COMBINED_SLIDES, witness, RerouteShape.check(REROUTE, before, after));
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
  void aDamagedOffsetTripsLemma14(String edge, String wire, String witness) {
    Arrangement before = new Arrangement(QuarterTurn.REROUTED);
    assertRefutes(
        REMOVABLE_BENDS, witness, RemovableBends.check(1, before, drawing(edge, "", wire)));
  }

  @Test
  void anOffsetThatReordersTheDrawingTripsLemma7() {
    Arrangement before = arranged(ZIGZAG + "; 11,5 E2", "", "5,10 S10; 12,10 S10");
    Arrangement after = arranged("3,2 E1 N2 E2 N4 E1; 11,5 E2", "", "5,10 S10; 12,10 S10");
    assertRefutes(
        COMBINED_SLIDES,
        "the drawing's y-coordinates 5 and 6 become 5 and 4",
        RemovableBends.check(1, before, after.drawing()));
  }

  @Test
  void aVertexWhoseEdgesBendDifferentWaysIsLeftAlone() {
    String wires = "0,4 E12";
    Arrangement before = arranged("6,2 W2 N4; 6,2 E2 N4", wires, "");
    assertEquals(
        List.of(REMOVABLE_BENDS.holds(0, 0), COMBINED_SLIDES.holds(0, 0)),
        RemovableBends.check(1, before, before.drawing()));
  }

  @Test
  void twoNewBendsAtOneEndTripLemma10() {
    Arrangement twoAtEachEnd = new Arrangement(QuarterTurn.OFFSET_DONE);
    Map<HalfEdge, Integer> one = new Arrangement(QuarterTurn.REROUTED).bendCounts();
    assertEquals(Optional.empty(), ReroutedWires.tooManyNewBends(one, twoAtEachEnd));
    one.put(QuarterTurn.SOURCE.graph().edges().get(0).backward(), 0);
    assertRefutes(
        REROUTED_WIRES,
        "edge 0 at vertex 1 goes from 0 to 2 bends in an iteration",
        ReroutedWires.tooManyNewBends(one, twoAtEachEnd).orElseThrow());
  }

  @Test
  void theFarHalfOfACutEdgeIsWatchedToo() {
    Arrangement before = arranged("1,3 E6; 5,2 E1", "0,1 E3 N4 E7", "");
    Arrangement after = arranged("1,7 E2 S6 E4; 5,2 E1", "0,5 E10", "");
    assertRefutes(
        COMBINED_SLIDES,
        "edge 1 from (5, 2) to (6, 2) passes through edge 0 from (1, 3) to (7, 3)",
        CombinedSlides.check(UPWARDS, before, after.drawing()));
  }

  @Test
  void aLinkThatCrossesOnlyWiresMayVanish() {
    Arrangement crossing = arranged("8,1 N3", "0,2 E3 N4 E7", "1,8 S4 E5 S4");
    MergedSlides sideways = new MergedSlides(Axis.HORIZONTAL, WireFamily.TB, List.of(1), false);
    assertEquals(Optional.empty(), ReroutedWires.cutEdge(sideways, crossing));
  }

  @Test
  void aZigzagLeftAtTheSecondEndTripsLemma14() {
    Arrangement before = new Arrangement(QuarterTurn.REROUTED);
    assertRefutes(
        REMOVABLE_BENDS,
        "edge 0 at vertex 1 has 2 bends in its cell, where 0 are due",
        RemovableBends.bendLeft(
                1,
                RemovableBends.bendsDue(1, before),
                arranged("3,6 E3 N2 E1", "", QuarterTurn.STRAIGHT))
            .orElseThrow());
  }
}
