package org.orthomorph.internal.lemmas;

import java.util.Arrays;
import org.orthomorph.internal.scene.Axis;

/** Collects coordinates along one axis before and after an operation, which may only break ties. */
final class KeptOrder {
  private final Axis axis;
  private final int[] least;
  private final int[] greatest;

  KeptOrder(Axis axis, Segments before) {
    this.axis = axis;
    least = new int[axis == Axis.HORIZONTAL ? before.scene().width() : before.scene().height()];
    greatest = new int[least.length];
    Arrays.fill(least, Integer.MAX_VALUE);
  }

  void add(int before, int after) {
    least[before] = Math.min(least[before], after);
    greatest[before] = Math.max(greatest[before], after);
  }

  void require() {
    int previous = -1;
    for (int before = 0; before < least.length; before++) {
      if (least[before] == Integer.MAX_VALUE) {
        continue;
      }
      if (previous != -1 && greatest[previous] >= least[before]) {
        throw Lemma.MERGE.fails(
            "the drawing's %s-coordinates %s and %s become %s and %s",
            axis == Axis.HORIZONTAL ? "x" : "y",
            previous,
            before,
            greatest[previous],
            least[before]);
      }
      previous = before;
    }
  }
}
