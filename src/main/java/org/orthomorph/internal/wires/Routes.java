package org.orthomorph.internal.wires;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.kernel.Turns;

/**
 * Finds the doors that a wire must pass within a face. The rooms of an inner face form a tree, so
 * there is one way. Those of the outer face have one cycle, round the drawing, and the turning that
 * the wire must make says how often it is gone round.
 */
final class Routes {
  /** The one door that is in no tree. */
  private final Passage lapDoor;

  Routes(FloorPlan plan) {
    List<Passage> spare = new ArrayList<>();
    for (Room room : plan.rooms()) {
      if (room.depth < 0) {
        growTree(room, spare);
      }
    }
    Contract.check(spare.size() == 2, "only the outer face has a cycle of rooms, and only one");
    lapDoor = spare.get(0);
  }

  /**
   * Returns the doors between two passages, for a wire that turns so much from one to the other.
   */
  List<Passage> doors(Passage entry, Passage exit, int turning) {
    List<Passage> doors = doors(entry.into(), exit.from(), 0);
    int direct = turning(entry, doors, exit);
    if (direct == turning) {
      return doors;
    }
    // A lap adds 4, or 8 if it takes the route from one side of the drawing to the other.
    int sense = Integer.signum(turning(entry, doors(entry.into(), exit.from(), 1), exit) - direct);
    int laps = sense * (turning - direct) / 4;
    doors = doors(entry.into(), exit.from(), laps);
    if (turning(entry, doors, exit) != turning) {
      doors = doors(entry.into(), exit.from(), laps - Integer.signum(laps));
    }
    Contract.check(turning(entry, doors, exit) == turning, "a route turns as rotations demand");
    return doors;
  }

  private List<Passage> doors(Room from, Room to, int laps) {
    Passage lap = laps > 0 ? lapDoor : lapDoor.reversed();
    List<Passage> doors = new ArrayList<>();
    Room at = from;
    for (int i = 0; i < Math.abs(laps); i++) {
      walkTree(at, lap.from(), doors);
      pass(lap, doors);
      at = lap.into();
    }
    walkTree(at, to, doors);
    return doors;
  }

  private static void walkTree(Room from, Room to, List<Passage> doors) {
    List<Passage> descent = new ArrayList<>();
    Room up = from;
    Room down = to;
    while (up != down) {
      Passage door = up.depth >= down.depth ? up.towardsRoot : down.towardsRoot;
      if (door == null) {
        throw Contract.broken("a wire's consecutive crossings lie on one face");
      } else if (up.depth >= down.depth) {
        pass(door, doors);
        up = door.into();
      } else {
        descent.add(door.reversed());
        down = door.into();
      }
    }
    Collections.reverse(descent);
    descent.forEach(door -> pass(door, doors));
  }

  /** Appends a door, unless that only goes back through the last one. */
  private static void pass(Passage door, List<Passage> doors) {
    if (!doors.isEmpty() && doors.get(doors.size() - 1).wall() == door.wall()) {
      doors.remove(doors.size() - 1);
    } else {
      doors.add(door);
    }
  }

  private static int turning(Passage entry, List<Passage> doors, Passage exit) {
    int sum = 0;
    Passage previous = entry;
    for (Passage door : doors) {
      sum += turn(previous, door);
      previous = door;
    }
    return sum + turn(previous, exit);
  }

  private static int turn(Passage in, Passage out) {
    int turn = Turns.turn(in.heading(), out.heading());
    boolean rises = out.wall().firstSlab > in.wall().firstSlab;
    return turn == Turns.BACK && rises != (in.heading() == Turns.EAST) ? -turn : turn;
  }

  private static void growTree(Room root, List<Passage> spare) {
    root.depth = 0;
    Deque<Room> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Room room = pending.remove();
      for (Passage door : room.exits) {
        Room next = door.into();
        if (next.depth < 0) {
          next.depth = room.depth + 1;
          next.towardsRoot = door.reversed();
          pending.add(next);
        } else if (room.towardsRoot == null || room.towardsRoot.wall() != door.wall()) {
          spare.add(door);
        }
      }
    }
  }
}
