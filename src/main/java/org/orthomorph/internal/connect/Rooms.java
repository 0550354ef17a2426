package org.orthomorph.internal.connect;

import static org.orthomorph.internal.connect.Door.NO_ROOM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The vertical decomposition of a set of walls: rectangles, called rooms, with doors between them
 * that run up and down from each end of a wall. One sweep builds it in O(n log n).
 */
final class Rooms {
  private final TreeMap<Long, Column> columns = new TreeMap<>();
  private final List<Door> doors = new ArrayList<>();
  private final List<Long> westSides = new ArrayList<>();
  private final Map<Spot, Door> above = new HashMap<>();

  /** For each horizontal wall on the sweep line, the room on top of it. */
  private final TreeMap<Long, Integer> floors = new TreeMap<>();

  /** What happens at one x. {@code tops} maps each end of a wall to how far up it is blocked. */
  private record Column(TreeMap<Long, Long> tops, List<Long> ending, List<Long> starting) {}

  /**
   * Adds a horizontal or vertical wall, or a point. Horizontal walls are equal or don't overlap.
   */
  void addWall(Spot a, Spot b) {
    for (Spot end : List.of(a, b)) {
      column(end.x()).tops.merge(end.y(), Math.max(a.y(), b.y()), Math::max);
    }
    if (a.x() != b.x()) {
      column(Math.min(a.x(), b.x())).starting.add(a.y());
      column(Math.max(a.x(), b.x())).ending.add(a.y());
    }
  }

  private Column column(long x) {
    return columns.computeIfAbsent(
        x, key -> new Column(new TreeMap<>(), new ArrayList<>(), new ArrayList<>()));
  }

  /** Puts a frame round the walls and sweeps. Returns the frame's west side as a terminal. */
  Door build() {
    TreeSet<Long> ys = new TreeSet<>();
    columns.values().forEach(column -> ys.addAll(column.tops.keySet()));
    Spot low = new Spot(columns.firstKey() - Spot.RANK, ys.first() - Spot.RANK);
    Spot high = new Spot(columns.lastKey() + Spot.RANK, ys.last() + Spot.RANK);
    for (Spot corner : List.of(new Spot(low.x(), high.y()), new Spot(high.x(), low.y()))) {
      addWall(low, corner);
      addWall(corner, high);
    }
    columns.forEach(this::sweep);
    return new Door(NO_ROOM, beside(low, true), low.x(), low.y() + Spot.ROW, high.y() - Spot.ROW);
  }

  private void sweep(long x, Column column) {
    TreeSet<Long> cuts = new TreeSet<>(column.tops.keySet());
    for (long y : column.tops.keySet()) {
      cuts.add(Objects.requireNonNullElse(floors.lowerKey(y), y));
      cuts.add(Objects.requireNonNullElse(floors.higherKey(y), y));
    }
    List<Long> ys = List.copyOf(cuts);
    int[] westRooms = ys.stream().mapToInt(this::roomAbove).toArray();
    column.ending.forEach(floors::remove);
    column.starting.forEach(y -> floors.put(y, NO_ROOM));
    long blocked = Long.MIN_VALUE;
    for (int i = 0; i + 1 < ys.size(); i++) {
      long low = ys.get(i);
      long high = ys.get(i + 1);
      if (!column.tops.containsKey(low) && !column.tops.containsKey(high)) {
        continue;
      }
      if (floors.containsKey(low)) {
        floors.put(low, westSides.size());
        westSides.add(x);
      }
      Door door = new Door(westRooms[i], roomAbove(low), x, low + Spot.ROW, high - Spot.ROW);
      above.put(new Spot(x, low), door);
      blocked = Math.max(blocked, column.tops.getOrDefault(low, low));
      if (blocked < high) {
        doors.add(door);
      }
    }
  }

  private int roomAbove(long y) {
    Map.Entry<Long, Integer> floor = floors.floorEntry(y);
    return floor == null ? NO_ROOM : floor.getValue();
  }

  /** Returns the room to the east or the west of a wall's end, and just above it. */
  int beside(Spot end, boolean east) {
    Door door = above.get(end);
    if (door == null) {
      throw new IllegalArgumentException("no wall ends at " + end);
    }
    return east ? door.eastRoom() : door.westRoom();
  }

  List<Door> doors() {
    return doors;
  }

  int count() {
    return westSides.size();
  }

  long westSide(int room) {
    return westSides.get(room);
  }
}
