package org.orthomorph.internal.kernel;

/** Ranks by a radix sort. It is not proved; {@link Ranks} checks each of its answers. */
final class RankProposal {
  private RankProposal() {}

  /** Its contract is assumed, and says only that the sort ends and changes nothing. */
  /*@ normal_behavior
  @   assignable \nothing;
  @*/
  static int[] of(long[] values) {
    int[] order = ascendingOrder(values);
    int[] ranks = new int[values.length];
    int rank = 0;
    for (int k = 1; k < order.length; k++) {
      if (values[order[k]] != values[order[k - 1]]) {
        rank++;
      }
      ranks[order[k]] = rank;
    }
    return ranks;
  }

  private static int[] ascendingOrder(long[] values) {
    int n = values.length;
    long least = n == 0 ? 0 : values[0];
    for (int k = 0; k < n; k++) {
      least = values[k] < least ? values[k] : least;
    }
    // The differences are read as unsigned, so they may wrap.
    long[] keys = new long[n];
    int[] order = new int[n];
    long usedBits = 0;
    for (int k = 0; k < n; k++) {
      keys[k] = values[k] - least;
      order[k] = k;
      usedBits |= keys[k];
    }
    int digitBits = n < 1024 ? 6 : 11;
    int mask = (1 << digitBits) - 1;
    long[] nextKeys = new long[n];
    int[] nextOrder = new int[n];
    for (int shift = 0; shift < 64 && (usedBits >>> shift) != 0; shift += digitBits) {
      if (((usedBits >>> shift) & mask) == 0) {
        continue;
      }
      int[] place = new int[mask + 2];
      for (int k = 0; k < n; k++) {
        place[((int) (keys[k] >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit <= mask; digit++) {
        place[digit + 1] += place[digit];
      }
      for (int k = 0; k < n; k++) {
        int target = place[(int) (keys[k] >>> shift) & mask]++;
        nextKeys[target] = keys[k];
        nextOrder[target] = order[k];
      }
      long[] spareKeys = keys;
      keys = nextKeys;
      nextKeys = spareKeys;
      int[] spareOrder = order;
      order = nextOrder;
      nextOrder = spareOrder;
    }
    return order;
  }
}
