package org.orthomorph.internal.generate;

import java.util.List;
import java.util.LongSummaryStatistics;

/** The cells between two corners, both included. */
record LatticeBox(long left, long bottom, long right, long top) {
  static LatticeBox around(List<LatticePoint> cells) {
    LongSummaryStatistics xs = cells.stream().mapToLong(LatticePoint::x).summaryStatistics();
    LongSummaryStatistics ys = cells.stream().mapToLong(LatticePoint::y).summaryStatistics();
    return new LatticeBox(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  LatticeBox mirrored() {
    return new LatticeBox(left, -top, right, -bottom);
  }

  long longerSide() {
    return 1 + Math.max(right - left, top - bottom);
  }
}
