package org.orthomorph.internal.generate;

import java.util.List;
import java.util.LongSummaryStatistics;

/** The cells between two corners, both included. */
record Box(long left, long bottom, long right, long top) {
  static Box around(List<Cell> cells) {
    LongSummaryStatistics xs = cells.stream().mapToLong(Cell::x).summaryStatistics();
    LongSummaryStatistics ys = cells.stream().mapToLong(Cell::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  Box mirrored() {
    return new Box(left, -top, right, -bottom);
  }

  long longerSide() {
    return 1 + Math.max(right - left, top - bottom);
  }
}
