package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.lemmas.Lemma.CONSTANT_BEND_DIFFERENCE;
import static org.orthomorph.internal.lemmas.Lemma.DEGREE_FOUR;
import static org.orthomorph.internal.lemmas.Lemma.SPIRAL_TRANSFER;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.trace.LemmaVerdict;

/** Damaged edges trip the lemmas on bends, exactly at their stated constants. */
class BendsTest {
  private static final Survey SOURCE = survey(QuarterTurn.SOURCE);
  private static final String PLUS = "5,5 W3; 5,5 S3; 5,5 N3; 8,5 W3";

  /** Returns a survey whose one edge has a shape such as RR|LL, with all wires at one level. */
  private static Survey shaped(String shape, int level) {
    int[] turns = shape.replace("|", "").chars().map(turn -> turn == 'L' ? 1 : -1).toArray();
    int[] crossed =
        IntStream.range(0, shape.length())
            .filter(i -> shape.charAt(i) == '|')
            .map(i -> shape.substring(0, i).replace("|", "").length())
            .toArray();
    int[] levels = new int[crossed.length];
    Arrays.fill(levels, level);
    EdgeShape edge = new EdgeShape(turns, crossed, new int[crossed.length], levels);
    return new Survey(
        SOURCE.segments(),
        SOURCE.vertices(),
        SOURCE.crossings(),
        List.of(edge),
        SOURCE.lrStrips(),
        SOURCE.tbStrips());
  }

  private static void assertTransfer(
      boolean holds, String shape, int rotation, Supplier<LemmaVerdict> check) {
    if (holds) {
      int bends = shape.replace("|", "").length();
      assertEquals(SPIRAL_TRANSFER.holds(bends, bends), check.get());
    } else {
      assertRefutes(
          SPIRAL_TRANSFER,
          "edge 0, first crossed at level " + rotation + ", has the bends and wires " + shape,
          check::get);
    }
  }

  @Test
  void aZigzagBesideTheWireTripsSpiralTransfer() {
    Survey damaged = survey(QuarterTurn.ZIGZAG, "", "1,10 S5 E8 S5");
    assertTransfer(
        false, "|RL", 1, () -> SpiralTransfer.onWholeEdges(SOURCE, damaged, Phase.BENDING));
  }

  @ParameterizedTest
  @CsvSource({
    "RR||L, 2, BETWEEN_ROUNDS, true",
    "L|RR, -2, BETWEEN_ROUNDS, true",
    "L|R, 1, BETWEEN_ROUNDS, false",
    "R|L, -1, BETWEEN_ROUNDS, false",
    "R|LR|L, 1, BETWEEN_ROUNDS, false",
    "||, 0, BETWEEN_ROUNDS, true",
    "R|L, 0, BETWEEN_ROUNDS, false",
    "L|R, 0, BETWEEN_ROUNDS, false",
    "LR|LR, 1, TWISTED, true",
    "LR|LR, 1, BENDING, false",
    "LLRR|L, 2, TWISTED, false",
  })
  void wholeEdges(String shape, int rotation, Phase phase, boolean holds) {
    assertTransfer(
        holds,
        shape,
        rotation,
        () -> SpiralTransfer.onWholeEdges(shaped("|", rotation), shaped(shape, 0), phase));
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
  void wireByWire(String shape, int rotation, int level, boolean holds) {
    assertTransfer(
        holds,
        shape,
        rotation,
        () -> SpiralTransfer.wireByWire(shaped("|", rotation), shaped(shape, level)));
  }

  /** Returns a vertex with a straight edge and one that climbs a stair before its wire. */
  private static Survey stair(int bends) {
    StringBuilder edge = new StringBuilder("5,1");
    for (int segment = 0; segment <= bends; segment++) {
      edge.append(segment % 2 == 0 ? " E2" : " N2");
    }
    boolean endsUpwards = bends % 2 == 1;
    return survey(
        "1,1 E4; " + edge,
        endsUpwards ? "0," + (bends + 1) + " E20" : "",
        endsUpwards ? "3,20 S20" : "3,20 S20; " + (6 + bends) + ",20 S20");
  }

  @ParameterizedTest
  @CsvSource({
    "BETWEEN_ROUNDS, 2, 9, 2",
    "BENDING, 3, 9, 3",
    "TWISTED, 4, 9, 4",
    "BETWEEN_ROUNDS, 1, 1, 2",
    "TWISTED, 3, 3, 4",
  })
  void oneBendTooManyTripsConstantBendDifference(Phase phase, int bends, int most, int difference) {
    assertEquals(
        CONSTANT_BEND_DIFFERENCE.holds(1, bends),
        Cells.constantBendDifference(stair(bends), most, phase));
    assertRefutes(
        CONSTANT_BEND_DIFFERENCE,
        String.format(
            "the edges of vertex 1 at (5, 1) have [0, %s] bends in its cell, where %s each and a difference of %s are the limits",
            bends + 1, most, difference),
        () -> Cells.constantBendDifference(stair(bends + 1), most, phase));
  }

  @Test
  void levelsThreeApartTripConstantBendDifference() {
    Survey damaged = survey("5,3 W3; 5,3 N5", "", "3,12 S12; 8,12 S8 E1 N2 W5 N1 E6 S7");
    assertRefutes(
        CONSTANT_BEND_DIFFERENCE,
        "the edges of vertex 0 at (5, 3) are crossed at the levels [0, 3], which differ by more than 2",
        () -> Cells.constantBendDifference(damaged, 2, Phase.TWISTED));
  }

  @Test
  void unequalLevelsTripTheCorollaryOnDegreeFour() {
    Survey oneApart = survey(PLUS, "0,3 E6 N3 E4; 0,7 E10", "3,10 S10");
    assertEquals(DEGREE_FOUR.holds(1, 1), Cells.degreeFour(oneApart, Phase.BENDING));
    assertRefutes(
        DEGREE_FOUR,
        "the edges of vertex 0 at (5, 5) are crossed at the levels [0, 0, 0, 1], which differ by more than 0",
        () -> Cells.degreeFour(oneApart, Phase.BETWEEN_ROUNDS));
    Survey twoApart = survey(PLUS, "0,3 E10; 0,7 E10", "3,10 S10; 7,10 S6 W1 N2 E3 S6");
    assertRefutes(
        DEGREE_FOUR,
        "the edges of vertex 0 at (5, 5) are crossed at the levels [0, 0, 0, -2], which differ by more than 1",
        () -> Cells.degreeFour(twoApart, Phase.BENDING));
  }

  @Test
  void aTurnIsSeenFromItsOwnVertex() {
    EdgeShape edge = shaped("LR|L", 1).edges().get(0);
    assertEquals(List.of(1, -1), List.of(edge.turnAt(0), edge.turnAt(1)));
  }
}
