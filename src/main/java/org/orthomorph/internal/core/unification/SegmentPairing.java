package org.orthomorph.internal.core.unification;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;

/**
 * Pairs the segments of an edge in the source with its segments in the target, in order. A segment
 * that is in several pairs gets virtual bends. The best pairing is a cheapest monotone path through
 * the table of all pairs, as for the discrete Fréchet distance (Eiter and Mannila, 1994). Only a
 * band round the table's diagonal is searched, so the time is linear.
 *
 * @param firstRotation the rotation between the two first segments
 */
/*@ pure @*/ record SegmentPairing(
    OrthogonalPath source, OrthogonalPath target, int firstRotation) {
  private static final int BAND = 128;

  /*@ private invariant target.direction(0).turned(firstRotation) == source.direction(0); @*/

  /** A pairing of some first segments, with the largest and the sum of its absolute rotations. */
  private record Prefix(
      @Nullable Prefix before, SegmentPair last, int size, int largest, long sum) {
    Prefix then(SegmentPair pair) {
      int rotation = Math.abs(pair.rotation());
      return new Prefix(this, pair, size + 1, Math.max(largest, rotation), sum + rotation);
    }
  }

  /** Returns the rotation between the two last segments. */
  int lastRotation() {
    return firstRotation + source.turnSum() - target.turnSum();
  }

  /** Returns the same edge, with full turns added to all its rotations. */
  SegmentPairing wound(int fullTurns) {
    return new SegmentPairing(source, target, firstRotation + 4 * fullTurns);
  }

  /** Returns the least bound on the absolute rotations that some pairing keeps. */
  /*@ ensures \result >= Math.abs(firstRotation()) && \result >= Math.abs(lastRotation()); @*/
  int leastBound() {
    return startsAtLesserEnd()
        ? best(Comparator.comparingInt(Prefix::largest), Integer.MAX_VALUE).largest
        : reversed().leastBound();
  }

  /** Returns the fewest pairs that keep a bound, and of those the least rotated in sum. */
  /*@ requires bound >= leastBound();
  @ ensures \result.stream().allMatch(pair -> Math.abs(pair.rotation()) <= bound);
  @ ensures \result.size() < source().segmentCount() + target().segmentCount();
  @ ensures firstRotation() == 0 && source().turns().equals(target().turns())
  @     ==> \result.stream().allMatch(pair -> pair.inSource() == pair.inTarget());
  @*/
  List<SegmentPair> within(int bound) {
    Deque<SegmentPair> pairs = new ArrayDeque<>();
    if (!startsAtLesserEnd()) {
      for (SegmentPair back : reversed().within(bound)) {
        pairs.addFirst(
            pair(
                source.segmentCount() - 1 - back.inSource(),
                target.segmentCount() - 1 - back.inTarget()));
      }
      return List.copyOf(pairs);
    }
    Prefix prefix =
        best(Comparator.comparingInt(Prefix::size).thenComparingLong(Prefix::sum), bound);
    for (; prefix.before != null; prefix = prefix.before) {
      pairs.addFirst(prefix.last);
    }
    return List.copyOf(pairs);
  }

  /**
   * Which of two equally good pairings is found depends on the end from which the search starts. So
   * it starts from the end that comes first in the source's picture, however the edge is listed.
   */
  private boolean startsAtLesserEnd() {
    int order =
        Comparator.comparingInt(GridPoint::x)
            .thenComparingInt(GridPoint::y)
            .compare(source.first(), source.last());
    Direction back = source.direction(source.segmentCount() - 1).opposite();
    return order == 0 ? source.direction(0).compareTo(back) < 0 : order < 0;
  }

  private SegmentPairing reversed() {
    return new SegmentPairing(source.reversed(), target.reversed(), lastRotation());
  }

  private Prefix best(Comparator<Prefix> cost, int bound) {
    // Entry j + 1 is the best prefix that ends with the latest source segment and target segment j.
    @Nullable Prefix[] row = new Prefix[target.segmentCount() + 1];
    row[0] = new Prefix(null, pair(0, 0), 0, 0, 0);
    for (int i = 0; i < source.segmentCount(); i++) {
      int first = Math.max(0, diagonal(i) - BAND);
      int end = Math.min(target.segmentCount(), diagonal(i + 1) + BAND);
      Prefix beforeBoth = row[first];
      row[first] = null;
      for (int j = first; j < end; j++) {
        Prefix before = cheaper(cheaper(beforeBoth, row[j + 1], cost), row[j], cost);
        SegmentPair pair = pair(i, j);
        beforeBoth = row[j + 1];
        row[j + 1] = before == null || Math.abs(pair.rotation()) > bound ? null : before.then(pair);
      }
    }
    Prefix whole = row[target.segmentCount()];
    if (whole == null) {
      throw Contract.broken("some pairing keeps the bound");
    }
    return whole;
  }

  private static @Nullable Prefix cheaper(
      @Nullable Prefix one, @Nullable Prefix other, Comparator<Prefix> cost) {
    return one == null || other != null && cost.compare(other, one) < 0 ? other : one;
  }

  private int diagonal(int inSource) {
    return (int) ((long) inSource * target.segmentCount() / source.segmentCount());
  }

  private SegmentPair pair(int inSource, int inTarget) {
    int turned = source.turnSumBefore(inSource) - target.turnSumBefore(inTarget);
    return new SegmentPair(inSource, inTarget, firstRotation + turned);
  }
}
