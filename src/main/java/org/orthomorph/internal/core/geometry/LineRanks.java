package org.orthomorph.internal.core.geometry;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * Numbers some coordinates in their order, from 1. Rank 0 stands for all below them, and the last
 * for all above. Coordinates that lie close together keep their gaps, which spares the searches.
 */
final class LineRanks {
  private static final long RANGE_PER_LINE = 16;

  private final long least;
  private final int count;

  /** The distinct coordinates in order, if they are spread too thinly to keep their gaps. */
  private final int[] sparse;

  LineRanks(int[] coordinates) {
    IntSummaryStatistics range = Arrays.stream(coordinates).summaryStatistics();
    long width = coordinates.length == 0 ? 0 : (long) range.getMax() - range.getMin() + 1;
    boolean dense = width <= RANGE_PER_LINE * coordinates.length;
    least = range.getMin();
    sparse = dense ? new int[0] : Arrays.stream(coordinates).sorted().distinct().toArray();
    count = dense ? Math.toIntExact(width) : sparse.length;
  }

  /** Returns one more than the last rank. */
  int bound() {
    return count + 2;
  }

  /** Returns the greatest rank that is not above a coordinate. */
  int floor(int coordinate) {
    return countBelow(coordinate + 1L);
  }

  /** Returns the least rank that is not below a coordinate. */
  int ceiling(int coordinate) {
    return countBelow(coordinate) + 1;
  }

  private int countBelow(long coordinate) {
    if (sparse.length == 0 || coordinate > Integer.MAX_VALUE) {
      return (int) Math.max(0, Math.min(count, coordinate - least));
    }
    int found = Arrays.binarySearch(sparse, (int) coordinate);
    return found < 0 ? -found - 1 : found;
  }
}
