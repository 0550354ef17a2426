package org.orthomorph.paper.lemmas;

import java.util.OptionalInt;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;

/**
 * Theorem 15: an edge has only a constant number of bends in each cell. By Lemma 11 it has them
 * only in the cells of its two vertices, so the drawing's complexity stays linear.
 *
 * <p>Under the paper's schedule the constant is 3 between iterations, 4 within one, and 5 after its
 * offset. Under the fused schedule each is one less.
 */
final class ConstantBends {
  private static final Lemma LEMMA = Lemma.CONSTANT_BENDS;

  private ConstantBends() {}

  /**
   * Returns the constant. Between iterations, some edge of each vertex has too few bends to lose
   * one, and by Lemma 12 no other has 3 more.
   */
  static int allowed(Schedule schedule, Moment moment) {
    return RemovableBends.leastBends(schedule) - 1 + BendDifference.allowed(moment);
  }

  /** Counts the edges; the extreme is the most bends that one has in a cell. */
  static Finding check(Arrangement arrangement, int most) {
    int extreme = 0;
    for (DrawnEdge edge : arrangement.drawing().edges()) {
      EdgeShape shape = EdgeShape.of(edge, arrangement);
      OptionalInt bends = Formulas.bendsAbove(shape, most);
      if (bends.isPresent()) {
        return LEMMA.refutedBy(
            "%s has the bends and wires %s, and its %s bends in one cell are more than %s",
            edge, shape.toString(), bends.getAsInt(), most);
      }
      extreme = Math.max(extreme, Spiralities.largestAbsolute(shape.bendsByCell()));
    }
    return LEMMA.holds(arrangement.drawing().edges().size(), extreme);
  }
}
