package org.orthomorph.paper.lemmas;

import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * Lemma 12: in the cell of a vertex, the numbers of bends of two edges differ by a constant. It is
 * 2 between iterations, 3 within one, and 4 after its offset.
 */
final class BendDifference {
  private static final Lemma LEMMA = Lemma.BEND_DIFFERENCE;

  /**
   * The angle between two edges is 1 to 3 quarters in both drawings, so it changes by at most 2.
   */
  private static final int DIFFERENCE = 2;

  private BendDifference() {}

  /** Returns by how much the bends of two edges in one cell may differ. */
  static int allowed(Moment moment) {
    return DIFFERENCE + moment.extraBends();
  }

  /**
   * Checks the lemma, and the claim on spiralities in its proof. It counts the vertices with
   * several edges; the extreme is the largest difference in bends.
   */
  static Finding check(Arrangement arrangement, Moment moment) {
    Graph graph = arrangement.drawing().graph();
    Finding cells = LEMMA.holds(0, 0);
    for (Vertex vertex : graph.vertices()) {
      CellValues spiralities = CellValues.spiralities(arrangement, vertex);
      Optional<HalfEdge> turned = spiralities.aheadByMoreThan(DIFFERENCE);
      if (turned.isPresent()) {
        return LEMMA.refutedBy(
            "%s is crossed at a spirality more than %s above another edge's there, among %s",
            turned.get(), DIFFERENCE, spiralities.values());
      }
      CellValues bends = CellValues.bends(arrangement, vertex);
      Optional<HalfEdge> bent = bends.aheadByMoreThan(allowed(moment));
      if (bent.isPresent()) {
        return LEMMA.refutedBy(
            "the bends of %s exceed another edge's in that cell by more than %s, among %s",
            bent.get(), allowed(moment), bends.values());
      }
      if (graph.leaving(vertex).size() > 1) {
        cells = cells.plus(LEMMA.holds(1, bends.largest() - bends.least()));
      }
    }
    return cells;
  }
}
