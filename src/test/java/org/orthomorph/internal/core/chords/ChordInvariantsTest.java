package org.orthomorph.internal.core.chords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.paper.Direction.EAST;
import static org.orthomorph.paper.Direction.NORTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

/** Each check fails on a drawing that breaks just its own claim. */
class ChordInvariantsTest {
  /** A path of two edges. In the target the first heads east and the second north. */
  private static LevelledDrawing corner(int secondLevel, int... second) {
    Graph graph = Graph.of(Sketch.path(0, 0, 1, 0, 1, 1));
    List<OrthogonalPath> paths = List.of(OrthogonalPath.of(0, 2, 4, 2), OrthogonalPath.of(second));
    return new LevelledDrawing(
        WiredDrawing.of(graph, paths, List.of(), List.of()),
        List.of(EAST, NORTH),
        List.of(0, secondLevel));
  }

  private static void assertBreaks(String claim, LevelledDrawing drawing) {
    assertEquals(
        "broken contract: " + claim,
        assertThrows(IllegalStateException.class, () -> ChordInvariants.check(drawing))
            .getMessage());
  }

  @Test
  void damagedDrawingsAreCaught() {
    ChordInvariants.check(corner(0, 4, 2, 4, 4, 2, 4, 2, 3));
    assertBreaks("each edge is an orthogonal path between its vertices", corner(0, 4, 3, 4, 4));
    assertBreaks("each segment is turned from the target by its level", corner(1, 4, 2, 4, 4));
    assertBreaks(
        "each angle differs from the target's by the difference of its levels",
        corner(4, 4, 2, 4, 4));
    assertBreaks("no two edges or chords cross", corner(0, 4, 2, 4, 4, 2, 4, 2, 0));
    assertBreaks("edges and chords meet only in their vertices", corner(0, 4, 2, 4, 4, 2, 4, 2, 2));
    assertBreaks("edges and chords meet only in their vertices", corner(0, 4, 2, 4, 4, 0, 4, 0, 2));
  }
}
