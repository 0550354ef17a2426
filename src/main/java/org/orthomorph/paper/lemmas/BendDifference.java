package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.Vertex;

/** Lemma 12: in the cell of a vertex, the numbers of bends of two edges differ by a constant. */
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
    int difference = allowed(moment);
    Finding cells = LEMMA.holds(0, 0);
    for (Vertex vertex : graph.vertices()) {
      CellValues spiralities = CellValues.spiralities(arrangement, vertex);
      if (!spiralities.differByAtMost(DIFFERENCE)) {
        return LEMMA.refutedBy(
            "the edges of %s are crossed at the spiralities %s, which differ by more than %s",
            vertex, spiralities, DIFFERENCE);
      }
      CellValues bends = CellValues.bends(arrangement, vertex);
      if (!bends.differByAtMost(difference)) {
        return LEMMA.refutedBy(
            "the edges of %s have %s bends in its cell, which differ by more than %s",
            vertex, bends, difference);
      }
      if (graph.leaving(vertex).size() > 1) {
        cells = cells.plus(LEMMA.holds(1, bends.largest() - bends.least()));
      }
    }
    return cells;
  }
}
