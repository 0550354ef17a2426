package org.orthomorph.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.lemmas.AllPairs;
import org.orthomorph.paper.lemmas.Run;
import org.orthomorph.paper.lemmas.Runs;
import org.orthomorph.paper.lemmas.Sheet;

/** The arrangement finds what trying all pairs finds. */
@StatisticsReport(onFailureOnly = true)
class ArrangementTest {
  @Property
  void crossingsAndCellsAreThoseOfTheDefinition(@ForAll(supplier = Runs.class) Run run) {
    for (WiredDrawing drawing : run.drawings()) {
      Arrangement arrangement = new Arrangement(drawing);
      int meetings = 0;
      for (Curve curve : drawing.curves()) {
        assertEquals(AllPairs.along(curve, drawing), arrangement.along(curve));
        meetings += arrangement.along(curve).size();
      }
      assertEquals(meetings, 2 * arrangement.crossingCount());
      for (Vertex vertex : drawing.graph().vertices()) {
        GridPoint at = drawing.position(vertex);
        assertEquals(
            new Cell(
                AllPairs.wiresBefore(at, WireFamily.TB, drawing),
                AllPairs.wiresBefore(at, WireFamily.LR, drawing)),
            arrangement.cellOf(vertex));
      }
    }
    Runs.cover("wires that run backwards", run.drawings().get(0).spirality() >= 2);
  }

  @Test
  void aVertexStraightAboveAVerticalLinkFindsItsCell() {
    Arrangement arrangement = new Arrangement(Sheet.drawing("2,3 E1", "0,1 E2 N1 E3", ""));
    assertEquals(new Cell(0, 1), arrangement.cellOf(new Vertex(0)));
  }

  @Test
  void bendsAndLinksAreSeenFromTheirOwnVertex() {
    WiredDrawing drawing = Sheet.drawing("1,1 E1 N1 E4 N1", "", "3,5 S5; 5,5 S5");
    Arrangement arrangement = new Arrangement(drawing);
    GraphEdge edge = drawing.graph().edges().get(0);
    assertEquals(List.of(Turn.LEFT, Turn.RIGHT), arrangement.bendsInCell(edge.forward()));
    assertEquals(List.of(Turn.RIGHT), arrangement.bendsInCell(edge.backward()));
    assertEquals(Optional.of(drawing.links().get(0)), arrangement.firstLink(edge.forward()));
    assertEquals(Optional.of(drawing.links().get(1)), arrangement.firstLink(edge.backward()));
  }
}
