package org.orthomorph.internal.kernel;

/** Replaces values by their ranks. A fast sort proposes ranks, and a proved check admits them. */
public final class Ranks {
  private Ranks() {}

  /** Returns for each value how many distinct values are smaller. */
  /*@ public behavior
  @   ensures \result.length == values.length;
  @   ensures (\forall int i; 0 <= i && i < values.length;
  @       (\forall int j; 0 <= j && j < values.length;
  @           \result[i] < \result[j] <==> values[i] < values[j]));
  @   ensures (\forall int i; 0 <= i && i < values.length; 0 <= \result[i]
  @       && (\result[i] == 0
  @           || (\exists int j; 0 <= j && j < values.length; \result[j] == \result[i] - 1)));
  @   signals_only IllegalStateException;
  @   assignable \nothing;
  @*/
  public static int[] of(long[] values) {
    int[] ranks = RankProposal.of(values);
    if (!areRanks(values, ranks)) {
      throw new IllegalStateException("the sort has proposed wrong ranks");
    }
    return ranks;
  }

  /** Accepts only ranks that keep order and ties, start at 0 and skip no number. */
  /*@ normal_behavior
  @   ensures \result ==> ranks.length == values.length;
  @   ensures \result ==> (\forall int i; 0 <= i && i < values.length;
  @       (\forall int j; 0 <= j && j < values.length;
  @           ranks[i] < ranks[j] <==> values[i] < values[j]));
  @   ensures \result ==> (\forall int i; 0 <= i && i < values.length; 0 <= ranks[i]
  @       && (ranks[i] == 0
  @           || (\exists int j; 0 <= j && j < values.length; ranks[j] == ranks[i] - 1)));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean areRanks(long[] values, int[] ranks) {
    int[] holder = holders(ranks);
    return ranks.length == values.length
        && ascend(values, ranks, holder)
        && equalTheirHolders(values, ranks, holder);
  }

  /** Returns for each rank up to the largest an index that has it, where there is one. */
  /*@ normal_behavior
  @   ensures \fresh(\result);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ int[] holders(int[] ranks) {
    int count = 0;
    /*@ loop_invariant 0 <= k && k <= ranks.length && 0 <= count;
    @ loop_modifies \nothing;
    @ decreases ranks.length - k;
    @*/
    for (int k = 0; k < ranks.length; k++) {
      int rank = ranks[k];
      if (count <= rank && rank < ranks.length) {
        count = rank + 1;
      }
    }
    int[] holder = new int[count];
    /*@ loop_invariant 0 <= i && i <= ranks.length;
    @ loop_modifies holder[*];
    @ decreases ranks.length - i;
    @*/
    for (int i = 0; i < ranks.length; i++) {
      int rank = ranks[i];
      if (0 <= rank && rank < holder.length) {
        holder[rank] = i;
      }
    }
    return holder;
  }

  /*@ normal_behavior
  @   requires ranks.length == values.length;
  @   ensures \result ==> (\forall int r; 0 <= r && r < holder.length;
  @       0 <= holder[r] && holder[r] < values.length && ranks[holder[r]] == r);
  @   ensures \result ==> (\forall int s; 0 <= s && s < holder.length;
  @       (\forall int r; 0 <= r && r < s; values[holder[r]] < values[holder[s]]));
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean ascend(long[] values, int[] ranks, int[] holder) {
    long previous = 0;
    /*@ loop_invariant 0 <= k && k <= holder.length;
    @ loop_invariant (\forall int r; 0 <= r && r < k; 0 <= holder[r] && holder[r] < values.length
    @     && ranks[holder[r]] == r && values[holder[r]] <= previous);
    @ loop_invariant (\forall int s; 0 <= s && s < k;
    @     (\forall int r; 0 <= r && r < s; values[holder[r]] < values[holder[s]]));
    @ loop_modifies \nothing;
    @ decreases holder.length - k;
    @*/
    for (int k = 0; k < holder.length; k++) {
      int index = holder[k];
      if (index < 0 || index >= values.length || ranks[index] != k) {
        return false;
      }
      if (k > 0 && values[index] <= previous) {
        return false;
      }
      previous = values[index];
    }
    return true;
  }

  /*@ normal_behavior
  @   requires ranks.length == values.length;
  @   requires (\forall int r; 0 <= r && r < holder.length;
  @       0 <= holder[r] && holder[r] < values.length);
  @   ensures \result <==> (\forall int i; 0 <= i && i < values.length;
  @       0 <= ranks[i] && ranks[i] < holder.length && values[i] == values[holder[ranks[i]]]);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean equalTheirHolders(long[] values, int[] ranks, int[] holder) {
    /*@ loop_invariant 0 <= k && k <= values.length;
    @ loop_invariant (\forall int i; 0 <= i && i < k;
    @     0 <= ranks[i] && ranks[i] < holder.length && values[i] == values[holder[ranks[i]]]);
    @ loop_modifies \nothing;
    @ decreases values.length - k;
    @*/
    for (int k = 0; k < values.length; k++) {
      int rank = ranks[k];
      if (rank < 0 || rank >= holder.length || values[k] != values[holder[rank]]) {
        return false;
      }
    }
    return true;
  }
}
