package org.orthomorph.internal.lemmas;

import java.util.Arrays;
import org.orthomorph.internal.geometry.Buckets;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.RankSet;

/**
 * Where the insides of two segments cross. Each crossing has a slot on both its segments, and a
 * path's slots are consecutive and in order along it. One sweep finds the k crossings of m segments
 * in O((m + k) log m) time.
 */
final class Crossings {
  private final int[] firstSlot;
  private final int[] others;

  /** No two of the horizontal intervals may overlap. */
  Crossings(Segments segments, Intervals horizontals, Intervals verticals) {
    IntList pairs = sweep(horizontals, verticals);
    firstSlot = new int[segments.pointCount() + 1];
    for (int i = 0; i < pairs.size(); i++) {
      firstSlot[pairs.get(i) + 1]++;
    }
    for (int segment = 1; segment < firstSlot.length; segment++) {
      firstSlot[segment] += firstSlot[segment - 1];
    }
    others = new int[pairs.size()];
    int[] filled = new int[segments.pointCount()];
    for (int i = 0; i < pairs.size(); i++) {
      int segment = pairs.get(i);
      int rank = filled[segment]++;
      int slot =
          segments.ascends(segment) ? firstSlot[segment] + rank : firstSlot[segment + 1] - 1 - rank;
      others[slot] = pairs.get(i ^ 1);
    }
  }

  /** Lists the two segments of each crossing, from west to east and then from south to north. */
  private static IntList sweep(Intervals horizontals, Intervals verticals) {
    int[] xs = new int[verticals.count()];
    Arrays.setAll(xs, verticals::line);
    Buckets byX = new Buckets(xs, verticals.lineCount());
    RankSet open = new RankSet(horizontals.lineCount());
    int[] latest = new int[horizontals.lineCount()];
    IntList pairs = new IntList();
    int next = 0;
    for (int place = 0; place < xs.length; place++) {
      int vertical = byX.item(place);
      int x = verticals.line(vertical);
      for (; next < horizontals.count() && horizontals.low(next) < x; next++) {
        open.add(horizontals.line(next));
        latest[horizontals.line(next)] = next;
      }
      int top = verticals.high(vertical);
      for (int y = open.higher(verticals.low(vertical));
          y != RankSet.NONE && y < top;
          y = open.higher(y)) {
        if (horizontals.high(latest[y]) > x) {
          pairs.add(horizontals.point(latest[y]));
          pairs.add(verticals.point(vertical));
        } else {
          open.remove(y);
        }
      }
    }
    return pairs;
  }

  int count() {
    return others.length / 2;
  }

  /** Returns a segment's first slot; for a path's last point, the slot after the path's own. */
  int start(int segment) {
    return firstSlot[segment];
  }

  /** Returns the slot after a segment's last. */
  int end(int segment) {
    return start(segment + 1);
  }

  boolean isCrossed(int segment) {
    return start(segment) < end(segment);
  }

  /** Returns the segment that is met at a slot. */
  int other(int slot) {
    return others[slot];
  }
}
