package org.orthomorph.internal.core.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;

/**
 * The shortest walks on a line that visit given intervals in order, starting and ending anywhere.
 * They all reverse at the same places, and differ only in how soon they move. If they need not move
 * at all, only the lowest counts. The time is linear.
 */
final /*@ pure @*/ class ShortestWalks {
  /**
   * Where an interval is visited.
   *
   * @param lazy by the walk that moves as late as it can
   * @param eager by the walk that moves as soon as it can
   */
  /*@ pure @*/ record Visit(int lazy, int eager) {
    /** Returns the place of the walk that goes down as soon, and up as late, as it can. */
    int lowest() {
      return Math.min(lazy, eager);
    }
  }

  private ShortestWalks() {}

  /** Returns the visit to each interval. */
  /*@ requires !intervals.isEmpty();
  @ ensures (\forall int i; 0 <= i && i < intervals.size();
  @     intervals.get(i).nearestTo(\result.get(i).lowest()) == \result.get(i).lowest());
  @*/
  static List<Visit> through(List<GridInterval> intervals) {
    List<GridInterval> backwards = new ArrayList<>(intervals);
    Collections.reverse(backwards);
    int[] lazy = lazyWalk(intervals);
    int[] eagerBackwards = lazyWalk(backwards);
    return Lists.tabulate(
        lazy.length, i -> new Visit(lazy[i], eagerBackwards[lazy.length - 1 - i]));
  }

  private static int[] lazyWalk(List<GridInterval> intervals) {
    int[] places = new int[intervals.size()];
    int at = start(intervals);
    for (int i = 0; i < places.length; i++) {
      at = intervals.get(i).nearestTo(at);
      places[i] = at;
    }
    return places;
  }

  /** Starts as near as it can to the first interval that forces a move. */
  private static int start(List<GridInterval> intervals) {
    GridInterval common = intervals.get(0);
    for (GridInterval next : intervals) {
      if (next.high() < common.low() || common.high() < next.low()) {
        return common.nearestTo(next.low());
      }
      common = new GridInterval(common.nearestTo(next.low()), common.nearestTo(next.high()));
    }
    return common.low();
  }
}
