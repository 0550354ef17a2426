package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.paper.lemmas.Lemma.LINEAR_SPIRALITY;
import static org.orthomorph.paper.lemmas.Lemma.LOWER_LINK;
import static org.orthomorph.paper.lemmas.Lemma.RISING_LINKS;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;
import static org.orthomorph.paper.lemmas.Sheet.drawing;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WiredDrawing;

/**
 * The lemmas on the initial wires hold for simple curves, so the damage here is a self-crossing.
 */
@Tag("breaks-contracts")
class DamagedSpiralsTest {
  private static WiredDrawing wire(String path) {
    return drawing("", path, "");
  }

  @Test
  void aCurlTripsLemma3() {
    assertRefutes(
        LOWER_LINK,
        "lr-wire 0 from (3, 1) to (9, 1) has spirality 4, but a line through it meets no earlier link of 2 or 4 less on the due side",
        LowerLink.check(wire("0,3 E5 N2 W2 S4 E6")));
    assertRefutes(
        LOWER_LINK,
        "lr-wire 0 from (3, 5) to (9, 5) has spirality -4, but a line through it meets no earlier link of 2 or 4 less on the due side",
        LowerLink.check(wire("0,3 E5 S2 W2 N4 E6")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3 E5 N2 W2 S4 E6 | (3, 1) to (9, 1) has spirality 4, but the chain that leads to it has length 1
          0,3 E5 S2 W2 N4 E6 | (3, 5) to (9, 5) has spirality -4, but the chain that leads to it has length 1
          2,3 E3 N2 W4 | (5, 5) to (1, 5) has spirality 2, but the chain that leads to it has length 1
          0,1 E9 N8 W8 S4 E10 N2 W2 | (11, 7) to (9, 7) has spirality 6, but the chain that leads to it has length 2
          """)
  void aWireWithoutAChainTripsLemma4(String path, String witness) {
    assertRefutes(RISING_LINKS, "lr-wire 0 from " + witness, RisingLinks.check(wire(path)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1 E3 N2 E3 | 0 | 0 | 0 | 0
          0,1 E9 N8 W9 | 1 | 2 | 1 | 2
          0,1 E9 N8 W8 S6 E6 | 2 | 4 | 1 | 2
          0,1 E9 N8 W8 S6 E6 N4 W4 | 3 | 6 | 1 | 3
          0,9 E9 S8 W8 N6 E6 S4 W4 | 3 | 6 | 1 | 3
          0,1 E5 N2 W2 N2 E4 N2 E6 S2 W2 S2 E4 | 2 | 2 | 2 | 2
          """)
  void spiralsAreCounted(String path, int links, int spirality, int chains, int longest) {
    assertEquals(LOWER_LINK.holds(links, spirality), LowerLink.check(wire(path)));
    assertEquals(RISING_LINKS.holds(chains, longest), RisingLinks.check(wire(path)));
  }

  @Test
  void aWireThatClimbsTooHighTripsLemma5() {
    assertEquals(LINEAR_SPIRALITY.holds(1, 12), LinearSpirality.check(climbing(12)));
    assertRefutes(
        LINEAR_SPIRALITY,
        "lr-wire 0 has spirality 13, above the bound of 12",
        LinearSpirality.check(climbing(13)));
  }

  /** Returns an edge beside a wire that spirals inwards and then breaks out to the east. */
  private static WiredDrawing climbing(int spirality) {
    StringBuilder path = new StringBuilder("0,3");
    for (int link = 0; link <= spirality; link++) {
      path.append(' ').append("ENWS".charAt(link % 4)).append(60 - 2 * link);
    }
    OrthogonalPath spiral = Sheet.path(path.append(spirality % 4 == 0 ? " S1" : "").toString());
    return drawing("1,1 E1", path + " E" + (70 - spiral.last().x()), "");
  }
}
