package org.orthomorph.paper.lemmas;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Segment;

/**
 * The lowest of some parallel segments, at each place along their axis. It is a segment tree over
 * the slabs between their ends, so each method takes logarithmic time.
 */
final class LowerEnvelope {
  private static final int NOTHING = Integer.MAX_VALUE;

  private final Axis axis;
  private final int[] ends;

  /** For each node, the lowest segment that was given to it, which spans all its slabs. */
  private final int[] spanning;

  /** For each node, the highest point of the envelope of the segments at and below it. */
  private final int[] peak;

  /** Takes all segments that will be added or asked about, and holds none of them yet. */
  LowerEnvelope(List<? extends Segment> segments, Axis axis) {
    this.axis = axis;
    ends =
        segments.stream()
            .flatMapToInt(segment -> IntStream.of(segment.low(axis), segment.high(axis)))
            .sorted()
            .distinct()
            .toArray();
    spanning = new int[4 * ends.length];
    Arrays.fill(spanning, NOTHING);
    peak = spanning.clone();
  }

  void add(Segment segment, int height) {
    add(segment, height, 1, 0, ends.length - 1);
  }

  private void add(Segment segment, int height, int node, int from, int to) {
    if (spans(segment, from, to)) {
      spanning[node] = Math.min(spanning[node], height);
      peak[node] = Math.min(peak[node], height);
    } else if (overlaps(segment, from, to)) {
      add(segment, height, 2 * node, from, (from + to) / 2);
      add(segment, height, 2 * node + 1, (from + to) / 2, to);
      peak[node] = Math.min(spanning[node], Math.max(peak[2 * node], peak[2 * node + 1]));
    }
  }

  /** Returns the envelope's greatest height along a segment; at a gap, the largest integer. */
  int highestAlong(Segment segment) {
    return highestAlong(segment, 1, 0, ends.length - 1);
  }

  private int highestAlong(Segment segment, int node, int from, int to) {
    if (spans(segment, from, to)) {
      return peak[node];
    }
    if (!overlaps(segment, from, to)) {
      return Integer.MIN_VALUE;
    }
    int left = highestAlong(segment, 2 * node, from, (from + to) / 2);
    int right = highestAlong(segment, 2 * node + 1, (from + to) / 2, to);
    return Math.min(spanning[node], Math.max(left, right));
  }

  private boolean spans(Segment segment, int from, int to) {
    return segment.low(axis) <= ends[from] && ends[to] <= segment.high(axis);
  }

  private boolean overlaps(Segment segment, int from, int to) {
    return segment.low(axis) < ends[to] && ends[from] < segment.high(axis);
  }
}
