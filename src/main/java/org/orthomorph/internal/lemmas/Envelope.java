package org.orthomorph.internal.lemmas;

import java.util.Arrays;

/**
 * The lower envelope of horizontal segments over a row of slabs. It is a segment tree, so each
 * method takes logarithmic time. Ranges include their first slab and exclude their last.
 */
final class Envelope {
  private final int leaves;

  /** For each node, the lowest segment that was given to it, which covers all its slabs. */
  private final int[] cover;

  /** For each node, the highest point of the envelope of the segments at and below it. */
  private final int[] peak;

  Envelope(int slabs) {
    leaves = 2 * Integer.highestOneBit(slabs);
    cover = new int[2 * leaves];
    Arrays.fill(cover, Integer.MAX_VALUE);
    peak = cover.clone();
  }

  void add(int from, int to, int height) {
    for (int left = from + leaves, right = to + leaves; left < right; left /= 2, right /= 2) {
      if (left % 2 == 1) {
        lower(left++, height);
      }
      if (right % 2 == 1) {
        lower(--right, height);
      }
    }
    repairAbove(from + leaves);
    repairAbove(to - 1 + leaves);
  }

  private void lower(int node, int height) {
    cover[node] = Math.min(cover[node], height);
    peak[node] = Math.min(peak[node], height);
  }

  private void repairAbove(int leaf) {
    for (int node = leaf / 2; node > 0; node /= 2) {
      peak[node] = Math.min(cover[node], Math.max(peak[2 * node], peak[2 * node + 1]));
    }
  }

  /** Returns the envelope's greatest height in a range; a bare slab has the largest integer. */
  int highest(int from, int to) {
    handDownTo(from + leaves);
    handDownTo(to - 1 + leaves);
    int highest = Integer.MIN_VALUE;
    for (int left = from + leaves, right = to + leaves; left < right; left /= 2, right /= 2) {
      if (left % 2 == 1) {
        highest = Math.max(highest, peak[left++]);
      }
      if (right % 2 == 1) {
        highest = Math.max(highest, peak[--right]);
      }
    }
    return highest;
  }

  private void handDownTo(int leaf) {
    for (int span = leaves; span > 1; span /= 2) {
      int node = leaf / span;
      lower(2 * node, cover[node]);
      lower(2 * node + 1, cover[node]);
    }
  }
}
