package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the x of the strands' vertical segments. A strand has at most one in each room that it
 * passes, and before those a rung, by which it leaves its parent.
 */
final class Risers {
  /** The order of a room's vertical segments from west to east that keeps the strands apart. */
  private enum Kind {
    WEST_RUNG,
    WEST_U_TURN,
    RISING,
    FALLING,
    EAST_U_TURN,
    EAST_RUNG
  }

  private record Riser(int room, Kind kind, long key, int strand, int index) {}

  private Risers() {}

  /** Returns for each strand the x of its rung, and of its riser before each later crossing. */
  static long[][] of(Rooms rooms, Maze maze, List<Strand> strands, long[][] ys, Branching tree) {
    List<Riser> risers = new ArrayList<>();
    for (int strand = 0; strand < strands.size(); strand++) {
      int[] crossings = strands.get(strand).crossings();
      if (strand > 0) {
        int room = maze.door(crossings[0]).roomAfter(crossings[0]);
        risers.add(
            Door.isEastward(crossings[0])
                ? new Riser(room, Kind.WEST_RUNG, tree.rank(strand), strand, 0)
                : new Riser(room, Kind.EAST_RUNG, -tree.rank(strand), strand, 0));
      }
      for (int i = 1; i < crossings.length; i++) {
        if (ys[strand][i - 1] != ys[strand][i]) {
          risers.add(riser(maze, crossings, ys[strand], strand, i));
        }
      }
    }
    risers.sort(
        Comparator.comparingInt(Riser::room)
            .thenComparing(Riser::kind)
            .thenComparingLong(Riser::key));
    long[][] xs = strands.stream().map(each -> new long[each.length()]).toArray(long[][]::new);
    int column = 0;
    for (int i = 0; i < risers.size(); i++) {
      Riser riser = risers.get(i);
      column = i > 0 && risers.get(i - 1).room == riser.room ? column + 1 : 1;
      xs[riser.strand][riser.index] = Spot.lane(rooms.westSide(riser.room), column);
    }
    return xs;
  }

  /** Inner U-turns lie nearest their doors, and of two that climb, the upper one climbs first. */
  private static Riser riser(Maze maze, int[] crossings, long[] ys, int strand, int index) {
    int entry = crossings[index - 1];
    int room = maze.door(entry).roomAfter(entry);
    boolean fromWest = Door.isEastward(entry);
    if (fromWest != Door.isEastward(crossings[index])) {
      long span = Math.abs(ys[index] - ys[index - 1]);
      return fromWest
          ? new Riser(room, Kind.WEST_U_TURN, span, strand, index)
          : new Riser(room, Kind.EAST_U_TURN, -span, strand, index);
    }
    long west = ys[fromWest ? index - 1 : index];
    long east = ys[fromWest ? index : index - 1];
    return west < east
        ? new Riser(room, Kind.RISING, -west, strand, index)
        : new Riser(room, Kind.FALLING, west, strand, index);
  }
}
