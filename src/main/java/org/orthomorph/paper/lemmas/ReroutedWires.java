package org.orthomorph.paper.lemmas;

import java.util.Map;
import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.operations.MergedSlides;

/**
 * Lemma 10: with rerouting, the largest spirality can be lowered while each edge gains only a
 * constant number of bends. {@link FallingSpirality} checks that it is lowered, and this class that
 * the bends are few, however the wires were rerouted. {@link RerouteShape} checks how they were.
 */
final class ReroutedWires {
  private static final Lemma LEMMA = Lemma.REROUTED_WIRES;

  private ReroutedWires() {}

  /** After rerouting, no link that is slid away crosses an edge. */
  static Optional<Finding> cutEdge(MergedSlides slides, Arrangement before) {
    for (EdgeSegment segment : before.drawing().segments()) {
      for (Piece link : before.across(segment)) {
        if (CombinedSlides.vanishes(link, slides, before)) {
          return Optional.of(
              LEMMA.refutedBy("%s vanishes, though it crosses %s", link, segment.edge()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The lemma's constant: an iteration adds at most one bend to an edge in each of its two cells.
   */
  static Optional<Finding> tooManyNewBends(Map<HalfEdge, Integer> atStart, Arrangement atEnd) {
    for (HalfEdge half : atEnd.drawing().graph().halfEdges()) {
      int had = atStart.getOrDefault(half, 0);
      int has = atEnd.bendsInCell(half).size();
      if (has > had + 1) {
        return Optional.of(
            LEMMA.refutedBy("%s goes from %s to %s bends in an iteration", half, had, has));
      }
    }
    return Optional.empty();
  }
}
