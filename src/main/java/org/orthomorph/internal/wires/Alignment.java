package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongBinaryOperator;

/**
 * Pairs the segments of an edge in the source with its segments in the target, in order. Each pair
 * becomes an edge of the unified graph, and a segment in several pairs gets virtual bends. The best
 * pairing is a cheapest monotone path through a table, as for the discrete Fréchet distance.
 */
final class Alignment {
  /** The table is filled this far from its diagonal, which keeps the cost linear. */
  private static final int BAND = 128;

  private static final long UNREACHED = Long.MAX_VALUE;

  /** Exceeds any sum of rotations that matters, so that fewer pairs always win. */
  private static final long COST_OF_A_PAIR = 1L << 32;

  /** A segment of the source, one of the target, and the rotation between them. */
  record Pair(int source, int target, int rotation) {}

  private final Course source;
  private final Course target;
  private final int firstRotation;

  Alignment(Course source, Course target, int firstRotation) {
    this.source = source;
    this.target = target;
    this.firstRotation = firstRotation;
  }

  /** Returns the least bound on the absolute rotation that some pairing keeps. */
  int leastLargestRotation() {
    return (int) cost(fill(Math::max), source.segments() - 1, target.segments() - 1);
  }

  /** Returns the fewest pairs within a bound that can be kept, and of those the least rotated. */
  List<Pair> within(int bound) {
    long[][] table =
        fill(
            (before, rotation) ->
                rotation > bound ? UNREACHED : before + COST_OF_A_PAIR + rotation);
    List<Pair> pairs = new ArrayList<>();
    int i = source.segments() - 1;
    int j = target.segments() - 1;
    while (i >= 0) {
      pairs.add(new Pair(i, j, rotation(i, j)));
      long before = cheapestBefore(table, i, j);
      if (before == cost(table, i - 1, j - 1)) {
        i--;
        j--;
      } else if (before == cost(table, i - 1, j)) {
        i--;
      } else {
        j--;
      }
    }
    Collections.reverse(pairs);
    return pairs;
  }

  private long[][] fill(LongBinaryOperator extend) {
    long[][] table = new long[source.segments()][];
    for (int i = 0; i < table.length; i++) {
      int first = firstColumn(i);
      table[i] = new long[Math.min(target.segments(), diagonal(i + 1) + BAND) - first];
      for (int j = first; j < first + table[i].length; j++) {
        long before = cheapestBefore(table, i, j);
        table[i][j - first] =
            before == UNREACHED ? UNREACHED : extend.applyAsLong(before, Math.abs(rotation(i, j)));
      }
    }
    return table;
  }

  private long cheapestBefore(long[][] table, int i, int j) {
    return Math.min(
        cost(table, i - 1, j - 1), Math.min(cost(table, i - 1, j), cost(table, i, j - 1)));
  }

  private long cost(long[][] table, int i, int j) {
    if (i < 0 || j < 0) {
      return i == j ? 0 : UNREACHED;
    }
    int column = j - firstColumn(i);
    return column < 0 || column >= table[i].length ? UNREACHED : table[i][column];
  }

  private int firstColumn(int i) {
    return Math.max(0, diagonal(i) - BAND);
  }

  private int diagonal(int i) {
    return (int) ((long) i * target.segments() / source.segments());
  }

  private int rotation(int i, int j) {
    return firstRotation + source.turningBefore(i) - target.turningBefore(j);
  }
}
