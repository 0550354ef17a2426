package org.orthomorph.internal.connect;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.model.InputException;

/**
 * The order in which routes pass each door. Disjoint chords of a room can nest in one way only, so
 * it follows from how many of them join each two doors.
 */
final class Traffic {
  /** An estimate of what a crossing costs until its face is routed; the morph needs far more. */
  private static final long BYTES_PER_CROSSING = 400;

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

  /** Counts the routes' chords, and refuses as soon as it is clear that they outgrow the heap. */
  static Traffic of(Routes routes, long heap) {
    Traffic traffic = new Traffic(routes);
    int[] previous = {};
    long unshared = 0;
    int[] shared = traffic.shared;
    for (int route = 0; route < shared.length; route++) {
      int[] crossings = routes.crossings(route);
      shared[route] = Math.max(0, Arrays.mismatch(previous, crossings) - 1);
      unshared += crossings.length - shared[route];
      if (unshared > heap / BYTES_PER_CROSSING) {
        throw new InputException(
            "the pair is too large for the heap of %d MiB: connecting the %d components that share one face needs more. Raise the heap (java -Xmx), or morph fewer components at a time"
                .formatted(heap >> 20, routes.count()));
      }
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
