package org.orthomorph.paper;

import org.orthomorph.internal.core.schedule.BoundedSchedule;
import org.orthomorph.model.Schedule;

/**
 * A way to straighten wires: which operations make up each linear morph. This is the paper's first
 * algorithm:
 *
 * <pre>{@code
 * MorphSchedule theorem8 = morph -> {
 *   for (int k = morph.drawing().spirality(); k > 0; k--) {
 *     for (WireFamily family : WireFamily.values()) {
 *       morph.step(MergedSlides.onLinks(family, k));
 *       morph.step(MergedSlides.onLinks(family, -k));
 *     }
 *     morph.endIteration(k);
 *   }
 * };
 * Orthomorph.morph(source, target, MorphOptions.DEFAULT.withSchedule(theorem8));
 * }</pre>
 */
@FunctionalInterface
public interface MorphSchedule {
  /** Returns one of the built-in schedules, for a schedule of one's own to hand over to. */
  static MorphSchedule of(Schedule schedule) {
    return morph -> BoundedSchedule.of(schedule, morph.pair()).straighten(morph);
  }

  /** Applies operations until all wires are straight. The step to the target then follows. */
  void straighten(Straightening morph);

  /**
   * Returns the wires to start from. They must be proper, and run through a drawing with straight
   * edges that is similar to the pair's source.
   */
  default WiredDrawing initialWires(Unification pair) {
    return pair.initialWires();
  }
}
