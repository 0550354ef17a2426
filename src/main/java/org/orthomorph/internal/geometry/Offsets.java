package org.orthomorph.internal.geometry;

/** Where each of several runs starts when their items are numbered in one sequence. */
public final class Offsets {
  private final int[] starts;

  /** Takes the length of each run. */
  public Offsets(int[] lengths) {
    int[] sums = new int[lengths.length + 1];
    for (int run = 0; run < lengths.length; run++) {
      Contract.check(lengths[run] >= 0, "no run has a negative length");
      sums[run + 1] = Math.addExact(sums[run], lengths[run]);
    }
    starts = sums;
  }

  /** Returns the number of a run's first item. After the last run, that is the total. */
  public int start(int run) {
    return starts[run];
  }

  /** Returns the number of all items. */
  public int total() {
    return start(starts.length - 1);
  }
}
