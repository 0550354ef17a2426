package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.orthomorph.paper.lemmas.Lemma.BEND_DIFFERENCE;
import static org.orthomorph.paper.lemmas.Lemma.BEND_SEPARATION;
import static org.orthomorph.paper.lemmas.Lemma.DEGREE_FOUR_SPIRALITY;
import static org.orthomorph.paper.lemmas.Sheet.arranged;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Turn;

/** Damaged edges trip the lemmas on bends, exactly at their stated constants. */
@Tag("breaks-contracts")
class DamagedBendsTest {
  private static final String PLUS = "5,5 W3; 5,5 S3; 5,5 N3; 8,5 W3";

  /** Reads a shape such as RR|LL, with all wires at one spirality. */
  private static EdgeShape shape(String text, int spirality) {
    List<Turn> turns = new ArrayList<>();
    List<EdgeShape.WireAcross> wires = new ArrayList<>();
    for (char letter : text.toCharArray()) {
      if (letter == '|') {
        wires.add(new EdgeShape.WireAcross(turns.size(), spirality));
      } else {
        turns.add(letter == 'L' ? Turn.LEFT : Turn.RIGHT);
      }
    }
    return new EdgeShape(turns, wires);
  }

  @Test
  void aZigzagBesideTheWireTripsLemma11InBothForms() {
    Arrangement damaged = arranged(QuarterTurn.ZIGZAG, "", "1,10 S5 E8 S5");
    String witness = "edge 0 has the bends and wires |RL, in which ";
    assertRefutes(
        BEND_SEPARATION,
        witness + "bend 0 should not turn right",
        BendSeparation.check(damaged, edge -> 1, Moment.WITHIN_AN_ITERATION));
    assertRefutes(
        BEND_SEPARATION,
        witness + "not each wire separates the bends of its own part",
        BendSeparation.checkWireByWire(damaged, edge -> 1));
  }

  @Test
  void onlyTheOffsetMayBendAnEdgeTheWrongWay() {
    Arrangement offset = new Arrangement(QuarterTurn.OFFSET_DONE);
    for (Moment moment : Moment.values()) {
      assertEquals(
          moment == Moment.AFTER_THE_OFFSET,
          BendSeparation.check(offset, edge -> 1, moment).holds());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RR||L, 2, 0, true",
    "L|RR, -2, 0, true",
    "L|R, 1, 0, false",
    "R|L, -1, 0, false",
    "R|LR|L, 1, 0, false",
    "||, 0, 0, true",
    "R|L, 0, 0, false",
    "L|R, 0, 0, false",
    "LR|LR, 0, 1, false",
    "L|L, 1, 1, false",
    "LR|LR, 1, 1, true",
    "LR|LR, 1, 0, false",
    "LLRR|L, 2, 1, false",
  })
  void wholeEdges(String shape, int rotation, int counterBends, boolean holds) {
    assertEquals(holds, BendSeparation.fault(shape(shape, 0), rotation, counterBends).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "||, 2, 2, true",
    "R|LR|L, 2, 1, true",
    "LL|RRLL|RR, -2, 0, true",
    "R|L, 2, 0, false",
    "R||L, 1, 0, false",
    "R|RL|L, 1, 0, false",
    "R|LR, 1, 0, false",
    "R|, 1, 0, false",
    "|RL, 1, 0, false",
  })
  void wireByWire(String shape, int rotation, int spirality, boolean holds) {
    assertEquals(holds, BendSeparation.eachWireSeparates(shape(shape, spirality), rotation));
  }

  /** Returns a vertex with a straight edge and one that climbs a stair before its wire. */
  private static Arrangement stair(int bends) {
    StringBuilder edge = new StringBuilder("5,1");
    for (int segment = 0; segment <= bends; segment++) {
      edge.append(segment % 2 == 0 ? " E2" : " N2");
    }
    boolean endsUpwards = bends % 2 == 1;
    return arranged(
        "1,1 E4; " + edge,
        endsUpwards ? "0," + (bends + 1) + " E20" : "",
        endsUpwards ? "3,20 S20" : "3,20 S20; " + (6 + bends) + ",20 S20");
  }

  @ParameterizedTest
  @CsvSource({"BETWEEN_ITERATIONS, 2", "WITHIN_AN_ITERATION, 3", "AFTER_THE_OFFSET, 4"})
  void oneBendTooManyTripsLemma12(Moment moment, int bends) {
    assertEquals(BEND_DIFFERENCE.holds(1, bends), BendDifference.check(stair(bends), moment));
    assertRefutes(
        BEND_DIFFERENCE,
        "the bends of edge 1 at vertex 1 exceed another edge's in that cell by more than %s, among [0, %s]"
            .formatted(bends, bends + 1),
        BendDifference.check(stair(bends + 1), moment));
  }

  @ParameterizedTest
  @CsvSource({
    "FUSED, BETWEEN_ITERATIONS, 2",
    "FUSED, AFTER_THE_OFFSET, 4",
    "PAPER, WITHIN_AN_ITERATION, 4"
  })
  void oneBendTooManyTripsTheorem15(Schedule schedule, Moment moment, int bends) {
    int most = ConstantBends.allowed(schedule, moment);
    assertEquals(Lemma.CONSTANT_BENDS.holds(2, bends), ConstantBends.check(stair(bends), most));
    assertFalse(ConstantBends.check(stair(bends + 1), most).holds());
  }

  @Test
  void bendsBetweenTwoWiresCountForTheorem15() {
    assertRefutes(
        Lemma.CONSTANT_BENDS,
        "edge 0 has the bends and wires |LR|, and its 2 bends in one cell are more than 1",
        ConstantBends.check(arranged("1,1 E2 N2 E2", "", "2,5 S5; 4,5 S5"), 1));
  }

  @Test
  void spiralitiesThreeApartTripLemma12() {
    Arrangement damaged = arranged("5,3 W3; 5,3 N5", "", "3,12 S12; 8,12 S8 E1 N2 W5 N1 E6 S7");
    assertRefutes(
        BEND_DIFFERENCE,
        "edge 1 at vertex 0 is crossed at a spirality more than 2 above another edge's there, among [0, 3]",
        BendDifference.check(damaged, Moment.AFTER_THE_OFFSET));
  }

  @Test
  void unequalSpiralitiesTripCorollary13() {
    Arrangement oneApart = arranged(PLUS, "0,3 E6 N3 E4; 0,7 E10", "3,10 S10");
    assertEquals(
        DEGREE_FOUR_SPIRALITY.holds(1, 1),
        DegreeFourSpirality.check(oneApart, Moment.WITHIN_AN_ITERATION));
    assertRefutes(
        DEGREE_FOUR_SPIRALITY,
        "edge 3 at vertex 0 is crossed at a spirality more than 0 above another edge's there, among [0, 0, 0, 1]",
        DegreeFourSpirality.check(oneApart, Moment.BETWEEN_ITERATIONS));
    Arrangement twoApart = arranged(PLUS, "0,3 E10; 0,7 E10", "3,10 S10; 7,10 S6 W1 N2 E3 S6");
    assertRefutes(
        DEGREE_FOUR_SPIRALITY,
        "edge 0 at vertex 0 is crossed at a spirality more than 1 above another edge's there, among [0, 0, 0, -2]",
        DegreeFourSpirality.check(twoApart, Moment.WITHIN_AN_ITERATION));
  }
}
