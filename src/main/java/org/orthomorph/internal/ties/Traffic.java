package org.orthomorph.internal.ties;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The order in which routes pass each door. Disjoint chords of a room can nest in one way only, so
 * it follows from how many of them join each two doors.
 */
final class Traffic {
  private final Maze maze;
  private final int[] shared;

  /** For each exit, its chords by the number of slots counterclockwise to their other ends. */
  private final Map<Integer, TreeMap<Integer, Bundle>> bundles = new HashMap<>();

  /** Parallel chords, and the number of chords to their right as seen when entering the room. */
  private static final class Bundle {
    private int size;
    private int offset;
  }

  private Traffic(Routes routes) {
    maze = routes.maze();
    shared = new int[routes.count()];
  }

  static Traffic of(Routes routes) {
    Traffic traffic = new Traffic(routes);
    int[] previous = {};
    for (int route = 0; route < routes.count(); route++) {
      int[] crossings = routes.crossings(route);
      traffic.shared[route] = Math.max(0, Arrays.mismatch(previous, crossings) - 1);
      for (int i = 1; i < crossings.length; i++) {
        traffic.bundle(crossings[i - 1] ^ 1, crossings[i]).size++;
        traffic.bundle(crossings[i], crossings[i - 1] ^ 1).size++;
      }
      previous = crossings;
    }
    for (TreeMap<Integer, Bundle> ofExit : traffic.bundles.values()) {
      int offset = 0;
      for (Bundle bundle : ofExit.values()) {
        bundle.offset = offset;
        offset += bundle.size;
      }
    }
    return traffic;
  }

  private Bundle bundle(int exit, int other) {
    return bundles
        .computeIfAbsent(exit, key -> new TreeMap<>())
        .computeIfAbsent(maze.slotsBetween(exit, other), key -> new Bundle());
  }

  private int total(int exit) {
    TreeMap<Integer, Bundle> ofExit = bundles.get(exit);
    Map.Entry<Integer, Bundle> last = ofExit == null ? null : ofExit.lastEntry();
    return last == null ? 0 : last.getValue().offset + last.getValue().size;
  }

  /** Returns for each route the index of the last crossing that it shares with the one before. */
  int[] shared() {
    return shared.clone();
  }

  /** Returns for each of a route's crossings how many others pass that door below it. */
  int[] heights(int route, int[] crossings) {
    int[] heights = new int[crossings.length];
    int toTheRight = route;
    for (int i = 0; i < crossings.length; i++) {
      int total = i == 0 ? shared.length : total(crossings[i]);
      if (i > 0) {
        int inBundle = toTheRight - bundle(crossings[i - 1] ^ 1, crossings[i]).offset;
        Bundle backwards = bundle(crossings[i], crossings[i - 1] ^ 1);
        toTheRight = total - backwards.offset - backwards.size + inBundle;
      }
      heights[i] = Door.isEastward(crossings[i]) ? toTheRight : total - 1 - toTheRight;
    }
    return heights;
  }
}
