package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** A stable sort by an integer key, in time linear in the items and in the range of their keys. */
public final /*@ pure @*/ class CountingSort {
  /** Keys that are spread more thinly than this are compared instead. */
  private static final long RANGE_PER_ITEM = 16;

  private CountingSort() {}

  /** Returns the items in the order of their keys. */
  public static <T> List<T> by(ToIntFunction<? super T> key, List<? extends T> items) {
    List<T> sorted = new ArrayList<>(items);
    int[] keys = Lists.<T>numbers(items, key);
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int value : keys) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    if (keys.length == 0 || (long) most - least > RANGE_PER_ITEM * keys.length) {
      sorted.sort(Comparator.comparingInt(key));
      return sorted;
    }
    int[] nextPlace = new int[most - least + 2];
    for (int value : keys) {
      nextPlace[value - least + 1]++;
    }
    for (int i = 1; i < nextPlace.length; i++) {
      nextPlace[i] += nextPlace[i - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      sorted.set(nextPlace[keys[i] - least]++, items.get(i));
    }
    return sorted;
  }
}
