package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.paper.lemmas.Lemma.EQUAL_CROSSING_SPIRALITY;
import static org.orthomorph.paper.lemmas.Lemma.EQUAL_SEGMENT_SPIRALITY;
import static org.orthomorph.paper.lemmas.Lemma.PROPER_WIRES;
import static org.orthomorph.paper.lemmas.Sheet.arranged;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.paper.Arrangement;

/** Damaged wires trip the three properties and the two lemmas on equal spirality. */
@Tag("breaks-contracts")
class DamagedWiresTest {
  /** A path east, north and east again. */
  private static final String EDGES = "2,2 E6; 8,2 N6; 8,8 E6";

  private static final Arrangement TARGET = arranged(EDGES, "0,5 E16", "5,10 S10; 11,10 S10");

  @Test
  void wiresMayBendAndStayProper() {
    Arrangement bent = arranged(EDGES, "0,4 E3 N2 E13", "5,10 S10; 10,10 S6 E2 S4");
    assertEquals(PROPER_WIRES.holds(5, 1), new ProperWires(TARGET).check(bent));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5 E16 | 5,10 S10 | there are 1 tb-wires, but 2 in the target
          0,9 E16 | 5,10 S10; 11,10 S10 | property 1: vertex 2 lies in the cell in column 1 and row 0, but in the target in the cell in column 1 and row 1
          0,1 E16 | 5,10 S10; 11,10 S10 | property 1: vertex 0 lies in the cell in column 0 and row 1, but in the target in the cell in column 0 and row 0
          0,5 E16 | 5,10 S10; 7,10 S10 | property 1: vertex 1 lies in the cell in column 2 and row 0, but in the target in the cell in column 1 and row 0
          0,5 E6 N1 W2 N1 E12 | 5,10 S10; 11,10 S10 | property 2: lr-wire 0 crosses tb-wire 0 where in the target it crosses tb-wire 1
          0,5 E14 N1 W1 S2 E3 | 5,10 S10; 11,10 S10 | property 2: lr-wire 0 crosses lr-wire 0 where in the target it crosses no more
          0,5 E3 S4 E1 N4 E12 | 5,10 S10; 11,10 S10 | property 3: lr-wire 0 crosses edge 0 at vertex 0 where in the target it crosses edge 1 at vertex 1
          0,5 E16 | 5,10 S10; 10,10 S3 E1 N2 E1 S9 | property 3: tb-wire 1 crosses edge 2 at vertex 3 where in the target it crosses no more
          """)
  void damagedWiresAreNotProper(String lrWires, String tbWires, String witness) {
    Arrangement damaged = arranged(EDGES, lrWires, tbWires);
    assertRefutes(PROPER_WIRES, witness, new ProperWires(TARGET).check(damaged));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,4 E3 N2 E13 | 5,10 S10; 11,10 S10 | lr-wire 0 bends in the target
          0,5 E16 | 5,10 S10 | no tb-wire of the target separates vertex 3 from vertex 1
          '' | 5,10 S10; 11,10 S10 | no lr-wire of the target separates vertex 2 from vertex 0
          0,5 E16 | 11,10 S10; 5,10 S10 | property 2: the target's wires do not form a grid in their order
          """)
  void theTargetMustBeAGrid(String lrWires, String tbWires, String witness) {
    Arrangement target = arranged(EDGES, lrWires, tbWires);
    assertRefutes(PROPER_WIRES, witness, new ProperWires(target).checkTarget());
  }

  @Test
  void wiresMustStartInOrder() {
    String line = "1,1 E2; 3,1 E2; 5,1 E2";
    Arrangement target = arranged(line, "", "2,2 S2; 4,2 S2; 6,2 S2");
    assertRefutes(
        PROPER_WIRES,
        "property 1: the tb-wires start in the order [0, 2, 1]",
        new ProperWires(target).check(arranged(line, "", "2,2 S2; 6,2 S2; 4,2 S2")));
    assertRefutes(
        PROPER_WIRES,
        "property 1: the tb-wires start in the order [1, 0, 2]",
        new ProperWires(target).check(arranged(line, "", "4,2 S2; 2,2 S2; 6,2 S2")));
  }

  @Test
  void aCurlBeforeACrossingTripsLemma2() {
    assertRefutes(
        EQUAL_CROSSING_SPIRALITY,
        "lr-wire 0 from (3, 2) to (8, 2) has spirality 4, but tb-wire 1 from (6, 7) to (6, 0) has spirality 0",
        EqualCrossingSpirality.check(arranged("", "0,3 E4 N2 W1 S3 E5", "1,7 S7; 6,7 S7")));
  }

  @Test
  void aCurlBeforeAnEdgeTripsLemma9() {
    assertRefutes(
        EQUAL_SEGMENT_SPIRALITY,
        "lr-wire 0 from (0, 2) to (8, 2) has spirality 0, but lr-wire 1 from (3, 6) to (8, 6) has spirality -4",
        EqualSegmentSpirality.check(arranged("6,1 N6", "0,2 E8; 0,5 E4 S1 W1 N2 E5", "")));
  }

  @Test
  void linksOnDifferentSegmentsMayDiffer() {
    Arrangement arranged = arranged("6,1 N6 W5", "0,2 E8; 0,5 E3 N3 E5", "");
    assertEquals(EQUAL_SEGMENT_SPIRALITY.holds(0, 0), EqualSegmentSpirality.check(arranged));
  }

  @Test
  void everyCrossingOfTwoWiresIsCounted() {
    assertEquals(EQUAL_CROSSING_SPIRALITY.holds(2, 0), EqualCrossingSpirality.check(TARGET));
  }
}
