package org.orthomorph.paper.lemmas;

import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** Corollary 13: the links that cross the edges of a vertex of degree four have one spirality. */
final class DegreeFourSpirality {
  private static final Lemma LEMMA = Lemma.DEGREE_FOUR_SPIRALITY;

  private DegreeFourSpirality() {}

  /**
   * While one family is ahead of the other, they may differ by one. It counts the vertices of
   * degree four; the extreme is the largest absolute spirality at one.
   */
  static Finding check(Arrangement arrangement, Moment moment) {
    Graph graph = arrangement.drawing().graph();
    int difference = moment == Moment.WITHIN_AN_ITERATION ? 1 : 0;
    Finding vertices = LEMMA.holds(0, 0);
    for (Vertex vertex : graph.vertices()) {
      if (graph.leaving(vertex).size() == 4) {
        CellValues spiralities = CellValues.spiralities(arrangement, vertex);
        Optional<HalfEdge> turned = spiralities.aheadByMoreThan(difference);
        if (turned.isPresent()) {
          return LEMMA.refutedBy(
              "%s is crossed at a spirality more than %s above another edge's there, among %s",
              turned.get(), difference, spiralities.values());
        }
        vertices =
            vertices.plus(LEMMA.holds(1, Math.max(spiralities.largest(), -spiralities.least())));
      }
    }
    return vertices;
  }
}
