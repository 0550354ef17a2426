package org.orthomorph.paper.lemmas;

import java.util.Map;
import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.operations.MergedSlides;

/**
 * Lemma 10: with rerouting, the largest spirality can be lowered while each edge gains only a
 * constant number of bends.
 *
 * <ul>
 *   <li>{@link #check} decides that of one operation, whoever wrote it. For our two reroutings,
 *       {@link RerouteShape} also checks each turn.
 *   <li>{@link #cutEdge} and {@link #tooManyNewBends} decide it of the rest of an iteration, in the
 *       built-in schedules.
 * </ul>
 */
final class ReroutedWires {
  private static final Lemma LEMMA = Lemma.REROUTED_WIRES;

  private ReroutedWires() {}

  /**
   * No edge gains more than two bends or is crossed at a higher spirality, and the spirality of the
   * wires grows by at most one. It counts the wires on the edges at which the spirality has fallen;
   * the extreme is the most on one edge.
   */
  static Finding check(Arrangement before, Arrangement after) {
    if (after.drawing().spirality() > before.drawing().spirality() + 1) {
      return LEMMA.refutedBy(
          "the spirality grows from %s to %s",
          before.drawing().spirality(), after.drawing().spirality());
    }
    Finding lowered = LEMMA.holds(0, 0);
    for (DrawnEdge old : before.drawing().edges()) {
      DrawnEdge edge = after.drawing().drawn(old.edge());
      int gained = edge.path().bendCount() - old.path().bendCount();
      int was = FallingSpirality.at(old, before);
      int is = FallingSpirality.at(edge, after);
      if (gained > 2 || is > was) {
        return LEMMA.refutedBy(
            "%s gains %s bends, while its spirality goes from %s to %s", edge, gained, was, is);
      }
      if (is < was) {
        int wires = after.along(edge).size();
        lowered = lowered.plus(LEMMA.holds(wires, wires));
      }
    }
    return lowered;
  }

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
