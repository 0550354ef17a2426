package org.orthomorph.internal.wires;

import org.orthomorph.internal.geometry.IntList;

/**
 * A shortest walk on a line that visits given intervals in order, starting and ending anywhere. All
 * such walks turn at the same places. They differ only in how soon they move.
 */
final class Slalom {
  private final IntList lows = new IntList();
  private final IntList highs = new IntList();

  /** Appends a closed interval and returns its number. */
  int visit(int low, int high) {
    lows.add(low);
    highs.add(high);
    return lows.size() - 1;
  }

  /** Returns the place in each interval of the walk that moves as late as it can. */
  int[] lagging() {
    return lazily(0, 1);
  }

  /** Returns the place in each interval of the walk that moves as soon as it can. */
  int[] leading() {
    return lazily(lows.size() - 1, -1);
  }

  private int[] lazily(int first, int step) {
    int[] places = new int[lows.size()];
    int at = start(first, step);
    for (int i = first; 0 <= i && i < places.length; i += step) {
      at = Math.max(lows.get(i), Math.min(at, highs.get(i)));
      places[i] = at;
    }
    return places;
  }

  /** Starts as near as it can to the first forced move, or lowest if there is none. */
  private int start(int first, int step) {
    int low = Integer.MIN_VALUE;
    int high = Integer.MAX_VALUE;
    for (int i = first; 0 <= i && i < lows.size() && highs.get(i) >= low; i += step) {
      if (lows.get(i) > high) {
        return high;
      }
      low = Math.max(low, lows.get(i));
      high = Math.min(high, highs.get(i));
    }
    return low;
  }
}
