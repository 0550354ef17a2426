package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.paper.lemmas.Lemma.WELL_FORMED;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;
import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** One damaged drawing for each way not to be a drawing with wires. */
@Tag("breaks-contracts")
class WellFormedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1 E0 | '' | '' | edge 0 from (1, 1) to (1, 1) is neither horizontal nor vertical
          1,1 E1 E1 | '' | '' | edge 0 from (2, 1) to (3, 1) does not start with a quarter turn
          1,1 N2 S1 | '' | '' | edge 0 from (1, 3) to (1, 2) does not start with a quarter turn
          -1,1 E2 | '' | '' | (-1, 1) of edge 0 lies outside the grid
          1,1 S2 | '' | '' | (1, -1) of edge 0 lies outside the grid
          1,1 N2 | 2,2 E3 | '' | (1, 1) of edge 0 is not strictly between the ends of the lr-wires
          2,1 N2 | 0,2 E4; 0,4 E3 | '' | lr-wire 1 does not span the frame
          2,1 N2 | 0,0 N2 E4 | '' | lr-wire 0 does not span the frame
          1,1 E2 | '' | 2,4 S2 | (1, 1) of edge 0 is not strictly between the ends of the tb-wires
          1,2 E2 | '' | 2,4 S4; 4,3 S3 | tb-wire 1 does not span the frame
          0,1 E2 | 0,2 E4 | '' | (0, 1) of edge 0 is not strictly between the ends of the lr-wires
          2,1 E2 | 0,2 E4 | '' | (4, 1) of edge 0 is not strictly between the ends of the lr-wires
          2,1 N2 | 0,2 E4 N2 | '' | (4, 2) of lr-wire 0 is not strictly between the ends of the lr-wires
          1,1 E2 | 0,2 E4 | 0,3 S3 | (0, 3) of tb-wire 0 is not strictly between the ends of the lr-wires
          1,1 E2 | 0,3 E4 | 2,3 S3 | (0, 3) of lr-wire 0 is not strictly between the ends of the tb-wires
          1,1 N1 E2 N1 | 0,2 E4 | '' | lr-wire 0 from (0, 2) to (4, 2) touches edge 0 from (1, 2) to (3, 2)
          1,1 E2; 1,1 E1 N1 | '' | '' | edge 0 from (1, 1) to (3, 1) touches edge 1 from (1, 1) to (2, 1)
          1,2 E1 S1; 2,3 S1 E1 | '' | '' | edge 0 from (1, 2) to (2, 2) touches edge 1 from (2, 2) to (3, 2)
          '' | 0,2 E2 S1 E3; 0,3 E2 S1 E3 | '' | lr-wire 0 from (0, 2) to (2, 2) touches lr-wire 1 from (2, 2) to (5, 2)
          2,1 N1 | 0,2 E4 | '' | lr-wire 0 from (0, 2) to (4, 2) touches vertex 1 at (2, 2)
          1,2 E1 | '' | 2,4 S4 | tb-wire 0 from (2, 4) to (2, 0) touches vertex 1 at (2, 2)
          1,2 E2; 2,1 N2 | '' | '' | edge 0 from (1, 2) to (3, 2) crosses edge 1 from (2, 1) to (2, 3)
          0,1 E2 N1 W1 S2 | '' | '' | edge 0 from (0, 1) to (2, 1) crosses edge 0 from (1, 2) to (1, 0)
          """)
  void aDamagedDrawingTripsIt(String edges, String lrWires, String tbWires, String witness) {
    assertRefutes(WELL_FORMED, witness, WellFormed.check(drawing(edges, lrWires, tbWires)));
  }

  @Test
  void aDiagonalTripsIt() {
    assertRefutes(
        WELL_FORMED,
        "edge 0 from (1, 1) to (2, 2) is neither horizontal nor vertical",
        WellFormed.check(drawing("1,1 E1", "", "").redrawn(edge -> OrthogonalPath.of(1, 1, 2, 2))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 1 | 1,1 E1; 3,1 E1 | vertex 1 is both at (2, 1) and at (3, 1)
          3 | 1 | 1,1 E1; 2,2 E1 | vertex 1 is both at (2, 1) and at (2, 2)
          4 | 1 | 1,1 E1; 2,1 E1 | vertex 3 has no edge
          4 | 3 | 1,1 N1; 1,2 N1 | vertex 1 at (1, 2) touches vertex 3 at (1, 2)
          """)
  void aDrawingMustDrawItsGraph(int vertices, int startOfSecondEdge, String edges, String witness) {
    List<GraphEdge> both =
        List.of(
            new GraphEdge(0, new Vertex(0), new Vertex(1)),
            new GraphEdge(1, new Vertex(startOfSecondEdge), new Vertex(2)));
    List<DrawnEdge> drawn =
        drawing(edges, "", "").edges().stream()
            .map(edge -> new DrawnEdge(both.get(edge.edge().index()), edge.path()))
            .toList();
    assertRefutes(
        WELL_FORMED,
        witness,
        WellFormed.check(new WiredDrawing(new Graph(vertices, both), drawn, List.of(), List.of())));
  }

  @Test
  void aWireMustKnowItsPlace() {
    WiredDrawing good = drawing("2,1 N2", "0,2 E4", "");
    List<Wire> misnumbered = List.of(new Wire(WireFamily.LR, 1, Sheet.path("0,2 E4")));
    assertThrows(
        IllegalArgumentException.class,
        () -> new WiredDrawing(good.graph(), good.edges(), misnumbered, List.of()));
  }
}
