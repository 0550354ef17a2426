package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.lemmas.Lemma.PROPER_WIRES;
import static org.orthomorph.internal.lemmas.Lemma.SAME_SPIRALITY;
import static org.orthomorph.internal.lemmas.Lemma.SEGMENT_SPIRALITY;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.survey;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged wires trip the three properties and the two lemmas on equal spirality. */
class WiresTest {
  /** A path east, north and east again. */
  private static final String EDGES = "2,2 E6; 8,2 N6; 8,8 E6";

  private static final Survey TARGET = survey(EDGES, "0,5 E16", "5,10 S10; 11,10 S10");

  @Test
  void wiresMayBendAndStayProper() {
    Survey bent = survey(EDGES, "0,4 E3 N2 E13", "5,10 S10; 10,10 S6 E2 S4");
    assertEquals(PROPER_WIRES.holds(5, 1), new ProperWiresCheck(TARGET).check(bent));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5 E16 | 5,10 S10 | a family has 1 wires, but 2 in the target
          0,9 E16 | 5,10 S10; 11,10 S10 | property 1: vertex 2 at (8, 8) has 0 lr-wires before it, but 1 in the target
          0,1 E16 | 5,10 S10; 11,10 S10 | property 1: vertex 0 at (2, 2) has 1 lr-wires before it, but 0 in the target
          0,5 E16 | 5,10 S10; 7,10 S10 | property 1: vertex 1 at (8, 2) has 2 tb-wires before it, but 1 in the target
          0,5 E6 N1 W2 N1 E12 | 5,10 S10; 11,10 S10 | property 2: lr-wire 0 crosses tb-wire 0 where in the target it crosses tb-wire 1
          0,5 E14 N1 W1 S2 E3 | 5,10 S10; 11,10 S10 | property 2: lr-wire 0 crosses lr-wire 0 where in the target it crosses no more
          0,5 E3 S4 E1 N4 E12 | 5,10 S10; 11,10 S10 | property 3: lr-wire 0 crosses edge 0 heading left where in the target it crosses edge 1 heading left
          0,5 E16 | 5,10 S10; 10,10 S3 E1 N2 E1 S9 | property 3: tb-wire 1 crosses edge 2 heading right where in the target it crosses no more
          """)
  void damagedWiresAreNotProper(String lrWires, String tbWires, String witness) {
    Survey damaged = survey(EDGES, lrWires, tbWires);
    assertRefutes(PROPER_WIRES, witness, () -> new ProperWiresCheck(TARGET).check(damaged));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,4 E3 N2 E13 | 5,10 S10; 11,10 S10 | lr-wire 0 bends in the target
          0,5 E16 | 5,10 S10 | no wire of the target separates vertex 3 at (14, 8) from the coordinate 8
          '' | 5,10 S10; 11,10 S10 | no wire of the target separates vertex 2 at (8, 8) from the coordinate 2
          0,5 E16 | 11,10 S10; 5,10 S10 | property 2: the target's wires are numbered out of order
          """)
  void theTargetMustBeAGrid(String lrWires, String tbWires, String witness) {
    Survey target = survey(EDGES, lrWires, tbWires);
    assertRefutes(PROPER_WIRES, witness, () -> new ProperWiresCheck(target).check(target));
  }

  @Test
  void wiresMustStartInOrder() {
    String line = "1,1 E2; 3,1 E2; 5,1 E2";
    ProperWiresCheck check = new ProperWiresCheck(survey(line, "", "2,2 S2; 4,2 S2; 6,2 S2"));
    assertRefutes(
        PROPER_WIRES,
        "property 1: tb-wire 1 starts out of order",
        () -> check.check(survey(line, "", "2,2 S2; 6,2 S2; 4,2 S2")));
    assertRefutes(
        PROPER_WIRES,
        "property 1: tb-wire 0 starts out of order",
        () -> check.check(survey(line, "", "4,2 S2; 2,2 S2; 6,2 S2")));
  }

  @Test
  void aCurlBeforeACrossingTripsSameSpirality() {
    assertRefutes(
        SAME_SPIRALITY,
        "lr-wire 0 from (3, 2) to (8, 2) has level 4, but tb-wire 1 from (6, 7) to (6, 0) has level 0",
        () -> EqualSpirality.whereWiresCross(survey("", "0,3 E4 N2 W1 S3 E5", "1,7 S7; 6,7 S7")));
  }

  @Test
  void aCurlBeforeAnEdgeTripsSegmentSpirality() {
    assertRefutes(
        SEGMENT_SPIRALITY,
        "lr-wire 0 from (0, 2) to (8, 2) has level 0, but lr-wire 1 from (3, 6) to (8, 6) has level -4",
        () -> EqualSpirality.alongSegments(survey("6,1 N6", "0,2 E8; 0,5 E4 S1 W1 N2 E5", "")));
  }

  @Test
  void linksOnDifferentSegmentsMayDiffer() {
    Survey survey = survey("6,1 N6 W5", "0,2 E8; 0,5 E3 N3 E5", "");
    assertEquals(SEGMENT_SPIRALITY.holds(0, 0), EqualSpirality.alongSegments(survey));
  }

  @Test
  void aVertexStraightAboveALinkFindsItsStrip() {
    assertArrayEquals(new int[] {1, 1}, survey("2,3 E1", "0,1 E2 N1 E3", "").lrStrips());
  }

  @Test
  void everyCrossingOfTwoWiresIsCounted() {
    assertEquals(SAME_SPIRALITY.holds(2, 0), EqualSpirality.whereWiresCross(TARGET));
  }
}
