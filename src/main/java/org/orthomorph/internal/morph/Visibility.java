package org.orthomorph.internal.morph;

import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.RankSet;
import org.orthomorph.internal.kernel.Heights;

/**
 * The postcondition of a vertical shear: of two pieces that see each other vertically, the lower
 * stays lower. It collects those pairs from the old heights during the sweep, apart from {@link
 * Frontier}, and has the kernel judge the new heights.
 */
final class Visibility {
  private final RankSet open;
  private final int[] pointAt;
  private final int[] reachAt;
  private final IntList lower = new IntList();
  private final IntList upper = new IntList();

  Visibility(int heights) {
    open = new RankSet(heights);
    pointAt = new int[heights];
    reachAt = new int[heights];
  }

  /** Meets a point, from which a horizontal piece runs to the right as far as the reach. */
  void meet(int point, int x, int y, int reach) {
    if (open.contains(y) && reachAt[y] >= x) {
      reachAt[y] = Math.max(reachAt[y], reach);
      return;
    }
    open.add(y);
    pointAt[y] = point;
    reachAt[y] = reach;
    int below = nearest(x, y, false);
    if (below != RankSet.NONE) {
      lower.add(pointAt[below]);
      upper.add(point);
    }
    int above = nearest(x, y, true);
    if (above != RankSet.NONE) {
      lower.add(point);
      upper.add(pointAt[above]);
    }
  }

  /**
   * Ends the pieces at and between the heights of a vanishing link, which stands between them and
   * what follows.
   */
  void cutOff(int oneHeight, int otherHeight) {
    int high = Math.max(oneHeight, otherHeight);
    int y = Math.min(oneHeight, otherHeight);
    for (; y != RankSet.NONE && y <= high; y = open.higher(y)) {
      open.remove(y);
    }
  }

  boolean isRespectedBy(int[] heights) {
    return Heights.respect(heights, lower.toArray(), upper.toArray());
  }

  private int nearest(int x, int y, boolean upwards) {
    while (true) {
      int other = upwards ? open.higher(y) : open.lower(y);
      if (other == RankSet.NONE || reachAt[other] >= x) {
        return other;
      }
      open.remove(other);
    }
  }
}
