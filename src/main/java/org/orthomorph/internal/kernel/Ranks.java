package org.orthomorph.internal.kernel;

/**
 * Replaces values by their ranks. A fast sort proposes the ranks and a proved check admits them.
 */
public final class Ranks {
  private Ranks() {}

  /** Returns for each value how many distinct values are smaller. */
  public static int[] of(long[] values) {
    int[] ranks = RankProposal.of(values);
    if (!areRanks(values, ranks)) {
      throw new IllegalStateException("the sort has proposed wrong ranks");
    }
    return ranks;
  }

  static boolean areRanks(long[] values, int[] ranks) {
    if (ranks.length != values.length) {
      return false;
    }
    int[] holder = new int[values.length];
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      int rank = ranks[k];
      if (rank < 0 || rank >= holder.length) {
        return false;
      }
      holder[rank] = k;
      if (rank >= count) {
        count = rank + 1;
      }
    }
    for (int r = 0; r < count; r++) {
      if (ranks[holder[r]] != r || (r > 0 && values[holder[r - 1]] >= values[holder[r]])) {
        return false;
      }
    }
    for (int k = 0; k < values.length; k++) {
      if (values[k] != values[holder[ranks[k]]]) {
        return false;
      }
    }
    return true;
  }
}
