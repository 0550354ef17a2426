package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * An ordered set of integers below a bound: the status of a sweep. A {@code TreeMap} made the
 * sweeps several times slower. This is a tree of bit sets with 64 children a node, so each method
 * takes logarithmic time, which {@code BitSet} does not promise.
 */
public final class RankSet {
  /** What a search returns when it finds nothing. */
  public static final int NONE = -1;

  private final long[][] tiers;

  /** Makes an empty set for the values from 0 to {@code bound - 1}. */
  public RankSet(int bound) {
    List<long[]> words = new ArrayList<>();
    int size = bound;
    do {
      size = size / Long.SIZE + 1;
      words.add(new long[size]);
    } while (size > 1);
    tiers = words.toArray(new long[0][]);
  }

  /** Tells whether the value is in the set. */
  public boolean contains(int value) {
    return (word(0, value >> 6) & 1L << value) != 0;
  }

  /** Adds a value. */
  public void add(int value) {
    int at = value;
    for (long[] tier : tiers) {
      tier[at >> 6] |= 1L << at;
      at >>= 6;
    }
  }

  /** Removes a value. */
  public void remove(int value) {
    int at = value;
    for (long[] tier : tiers) {
      tier[at >> 6] &= ~(1L << at);
      if (tier[at >> 6] != 0) {
        return;
      }
      at >>= 6;
    }
  }

  /** Returns the least member above the value, which must lie within the bound. */
  public int higher(int value) {
    int at = value;
    for (int tier = 0; tier < tiers.length; tier++, at >>= 6) {
      long later = word(tier, at >> 6) & -2L << at;
      if (later != 0) {
        at = at & ~63 | Long.numberOfTrailingZeros(later);
        while (tier > 0) {
          at = at << 6 | Long.numberOfTrailingZeros(word(--tier, at));
        }
        return at;
      }
    }
    return NONE;
  }

  /** Returns the greatest member below the value, which must lie within the bound. */
  public int lower(int value) {
    int at = value;
    for (int tier = 0; tier < tiers.length; tier++, at >>= 6) {
      long earlier = word(tier, at >> 6) & ~(-1L << at);
      if (earlier != 0) {
        at = at & ~63 | 63 - Long.numberOfLeadingZeros(earlier);
        while (tier > 0) {
          at = at << 6 | 63 - Long.numberOfLeadingZeros(word(--tier, at));
        }
        return at;
      }
    }
    return NONE;
  }

  private long word(int tier, int index) {
    return tiers[tier][index];
  }
}
