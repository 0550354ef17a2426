package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.kernel.NearPair;
import org.orthomorph.internal.kernel.Validity;

/** For each segment, the hulls that it stays clear of and the near pairs that are left. */
record Covers(int[][] rows, NearPair[] near) {
  /** So many take about 300 MB. A large step may have more, in proportion to its segments. */
  static final int MAX_NEAR_PAIRS = 8_000_000;

  private static final int NEAR_PAIRS_PER_SEGMENT = 16;

  /** Returns nothing if two segments are not compatible, or if too many pairs are near. */
  static Optional<Covers> of(Listing step, HullTree tree, Reasons reasons) {
    int[] order = tree.order();
    int[][] rows = new int[order.length][];
    int[] row = new int[order.length];
    List<NearPair> near = new ArrayList<>();
    long most = Math.max(MAX_NEAR_PAIRS, (long) NEAR_PAIRS_PER_SEGMENT * order.length);
    for (int m = 0; m < order.length; m++) {
      boolean hasTwoEnds = Validity.endOf(step.edge(), order[m]) != order[m];
      int length = 0;
      int h = 0;
      int done = 0;
      while (done < m) {
        int size = tree.hulls()[h].to - done;
        if (tree.staysClear(m, hasTwoEnds, h)) {
          row[length++] = h;
          done += size;
          h += 2 * size - 1;
          continue;
        }
        if (size == 1) {
          Optional<NearPair> pair = reasons.settle(order[m], order[done++]);
          if (pair.isEmpty() || near.size() == most) {
            return Optional.empty();
          }
          row[length++] = -1 - near.size();
          near.add(pair.get());
        }
        h++;
      }
      rows[m] = Arrays.copyOf(row, length);
    }
    return Optional.of(new Covers(rows, near.toArray(new NearPair[0])));
  }
}
