package org.orthomorph.internal.connect;

import static org.orthomorph.internal.connect.Door.NO_ROOM;
import static org.orthomorph.internal.connect.Door.isEastward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;

/**
 * The rooms of one face as a plane graph, with a root terminal on the face's boundary and a tip
 * terminal on each component that it holds. A route is the list of its crossings.
 */
final class Maze {
  private final List<Door> doors;
  private final int root;
  private final BitSet inTree;
  private final int[][] exits;
  private final int[] slots;

  /** A point that a tie may reach from the west, from the east or from either side. */
  record Tip(Spot spot, boolean fromWest, boolean fromEast) {}

  private record Arrival(long distance, long leftness, int crossing) {}

  Maze(Rooms rooms, Door rootDoor, List<Tip> tips) {
    doors = new ArrayList<>(rooms.doors());
    root = 2 * doors.size() + (rootDoor.westRoom() == NO_ROOM ? 0 : 1);
    doors.add(rootDoor);
    inTree = new BitSet();
    long[] distances = growTree(doors, exits(doors, rooms.count()), root, inTree);
    for (Tip tip : tips) {
      int west = rooms.beside(tip.spot, false);
      int east = rooms.beside(tip.spot, true);
      boolean fromWest = !tip.fromEast || tip.fromWest && distances[west] <= distances[east];
      long y = tip.spot.y();
      inTree.set(doors.size());
      doors.add(new Door(fromWest ? west : NO_ROOM, fromWest ? NO_ROOM : east, tip.spot.x(), y, y));
    }
    exits = exits(doors, rooms.count());
    slots = new int[2 * doors.size()];
    for (int[] room : exits) {
      for (int slot = 0; slot < room.length; slot++) {
        slots[room[slot]] = slot;
      }
    }
  }

  /** Lists the crossings that leave each room, counterclockwise from its south-east corner. */
  private static int[][] exits(List<Door> doors, int roomCount) {
    IntList[] exits =
        IntStream.range(0, roomCount).mapToObj(i -> new IntList()).toArray(IntList[]::new);
    IntStream.range(0, 2 * doors.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(crossing -> crossing % 2)
                .thenComparingLong(crossing -> leftness(doors.get(crossing / 2), crossing)))
        .forEachOrdered(
            crossing -> {
              int room = doors.get(crossing / 2).roomAfter(crossing ^ 1);
              if (room != NO_ROOM) {
                exits[room].add(crossing);
              }
            });
    return Arrays.stream(exits).map(IntList::toArray).toArray(int[][]::new);
  }

  private static long leftness(Door door, int crossing) {
    return isEastward(crossing) ? door.low() : -door.low();
  }

  /**
   * Marks a spanning tree of paths that are shortest along x, and returns their lengths. Among
   * equals it keeps right, so that it passes all components on one side where it can.
   */
  private static long[] growTree(List<Door> doors, int[][] exits, int root, BitSet inTree) {
    long[] distances = new long[exits.length];
    Arrays.fill(distances, Long.MAX_VALUE);
    PriorityQueue<Arrival> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Arrival::distance)
                .thenComparingLong(Arrival::leftness)
                .thenComparingInt(Arrival::crossing));
    open.add(new Arrival(0, 0, root));
    while (!open.isEmpty()) {
      Arrival arrival = open.remove();
      Door entry = doors.get(arrival.crossing / 2);
      int room = entry.roomAfter(arrival.crossing);
      if (room == NO_ROOM || distances[room] != Long.MAX_VALUE) {
        continue;
      }
      distances[room] = arrival.distance;
      inTree.set(arrival.crossing / 2);
      for (int exit : exits[room]) {
        Door door = doors.get(exit / 2);
        long length = Math.max(1, Math.abs(door.x() - entry.x()) / Spot.ROW);
        open.add(new Arrival(Math.addExact(arrival.distance, length), leftness(door, exit), exit));
      }
    }
    return distances;
  }

  Door door(int crossing) {
    return doors.get(crossing / 2);
  }

  /** Returns the crossing by which every route enters its first room. */
  int root() {
    return root;
  }

  /** Returns the tip that a crossing reaches, or a negative number if it reaches none. */
  int tipAt(int crossing) {
    return crossing / 2 - root / 2 - 1;
  }

  /** Returns the crossing that reaches a tip. */
  int crossingTo(int tip) {
    int eastward = 2 * (root / 2 + 1 + tip);
    return door(eastward).eastRoom() == NO_ROOM ? eastward : eastward + 1;
  }

  /** Returns the exit taken after a crossing by one who keeps a wall on the left. */
  private int next(int crossing) {
    int[] room = exits[door(crossing).roomAfter(crossing)];
    return room[Math.floorMod(slot(crossing ^ 1) - 1, room.length)];
  }

  /** Returns the place of a crossing among the exits of the room that it leaves. */
  private int slot(int exit) {
    return slots[exit];
  }

  /** Counts a room's doors counterclockwise from one exit to another. */
  int slotsBetween(int exit, int other) {
    int size = exits[door(exit).roomAfter(exit ^ 1)].length;
    return Math.floorMod(slot(other) - slot(exit), size);
  }

  /** Returns the net turn between two successive crossings: 0, or 2 or -2 for a U-turn. */
  int turn(int crossing, int following) {
    if (isEastward(crossing) == isEastward(following)) {
      return 0;
    }
    return slot(following) < slot(crossing ^ 1) ? 2 : -2;
  }

  /** Walks round the spanning tree, which meets the tips from left to right. */
  int[] tour() {
    IntList tour = new IntList();
    int exit = next(root);
    while (exit != (root ^ 1)) {
      boolean open = inTree.get(exit / 2);
      if (open) {
        tour.add(exit);
      }
      exit = next(open && tipAt(exit) < 0 ? exit : exit ^ 1);
    }
    return tour.toArray();
  }

  /** Walks counterclockwise round a tip's component, from the tip's room back to it. */
  int[] loop(int tip) {
    IntList loop = new IntList();
    int end = crossingTo(tip);
    for (int exit = next(end ^ 1); exit != end; exit = next(exit)) {
      loop.add(exit);
    }
    return loop.toArray();
  }
}
