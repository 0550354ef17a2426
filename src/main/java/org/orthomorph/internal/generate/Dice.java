package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The SplitMix64 generator, spelt out so that no Java release can change what a seed means. */
public final class Dice {
  private long state;

  /** Takes any seed; neighbouring ones give unrelated sequences. */
  public Dice(long seed) {
    state = seed;
  }

  /** Returns 64 random bits. The arithmetic wraps on purpose. */
  public long next() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  public int below(int bound) {
    return Math.floorMod(next(), bound);
  }

  /** Returns one of the items. */
  public <T> T pick(List<T> items) {
    return items.get(below(items.size()));
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  int sign() {
    return percent(50) ? 1 : -1;
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> result = new ArrayList<>(items);
    for (int i = result.size() - 1; i > 0; i--) {
      Collections.swap(result, i, below(i + 1));
    }
    return result;
  }

  List<Integer> permutation(int count) {
    return shuffled(IntStream.range(0, count).boxed().toList());
  }
}
