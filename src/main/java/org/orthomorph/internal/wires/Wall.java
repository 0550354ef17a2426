package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.kernel.Turns;

/**
 * Something that a wire crosses: an edge, a side of the frame, or a door between two rooms.
 *
 * <p>The lines through the vertices cut each axis into slabs. Line i has slab i before it and slab
 * i + 1 after it; the frame's lines are -1 and one past the last.
 */
final class Wall {
  final boolean vertical;
  final int line;
  final int firstSlab;
  final int lastSlab;
  private final List<Room> before = new ArrayList<>(1);
  private final List<Room> after = new ArrayList<>(1);

  /** Makes the wall on a line that runs between two lines of the other axis. */
  Wall(boolean vertical, int line, int oneEnd, int otherEnd) {
    this.vertical = vertical;
    this.line = line;
    this.firstSlab = Math.min(oneEnd, otherEnd) + 1;
    this.lastSlab = Math.max(oneEnd, otherEnd);
  }

  /** Returns the rooms on the side that lies in a direction, from left to right. */
  List<Room> rooms(int direction) {
    return increases(direction) ? after : before;
  }

  /** Returns the room on one side, at a column; beside a vertical wall there is only one. */
  Room room(int direction, int column) {
    List<Room> rooms = rooms(direction);
    int low = 0;
    int high = rooms.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rooms.get(middle).lastColumn < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return rooms.get(low);
  }

  /** Returns the slab next to the wall in a direction. */
  int slab(int direction) {
    return increases(direction) ? line + 1 : line;
  }

  private static boolean increases(int direction) {
    return direction == Turns.EAST || direction == Turns.NORTH;
  }
}
