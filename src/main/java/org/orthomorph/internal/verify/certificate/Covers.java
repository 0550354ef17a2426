package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Comparisons;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.Hull;
import org.orthomorph.internal.kernel.NearPair;
import org.orthomorph.internal.kernel.Validity;

/** For each segment, the hulls that it stays clear of and the near pairs that are left. */
record Covers(int[][] rows, NearPair[] near) {
  /** So many take about 300 MB. */
  static final int MAX_NEAR_PAIRS = 8_000_000;

  /** Returns nothing if two segments are not compatible, or if too many pairs are near. */
  static Optional<Covers> of(Listing step, HullTree tree, Reasons reasons) {
    int[] order = tree.order();
    Hull[] hulls = tree.hulls();
    List<int[]> rows = new ArrayList<>();
    List<NearPair> near = new ArrayList<>();
    for (int m = 0; m < order.length; m++) {
      ContactPoint a = step.path()[order[m]];
      ContactPoint b = step.path()[Validity.endOf(step.edge(), order[m])];
      IntStream.Builder row = IntStream.builder();
      int h = 0;
      while (h < hulls.length && hulls[h].from < m) {
        Hull hull = hulls[h];
        if (Comparisons.staysClear(a, b, hull.low, hull.high)) {
          row.add(h);
          h = tree.after(h);
          continue;
        }
        if (hull.to - hull.from == 1) {
          Optional<NearPair> pair = reasons.settle(order[m], order[hull.from]);
          if (pair.isEmpty() || near.size() == MAX_NEAR_PAIRS) {
            return Optional.empty();
          }
          row.add(-1 - near.size());
          near.add(pair.get());
        }
        h++;
      }
      rows.add(row.build().toArray());
    }
    return Optional.of(new Covers(rows.toArray(new int[0][]), near.toArray(new NearPair[0])));
  }
}
