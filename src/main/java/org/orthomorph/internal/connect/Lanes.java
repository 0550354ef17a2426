package org.orthomorph.internal.connect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/**
 * Chooses the y at which each strand crosses each door. A strand goes straight for as long as one
 * row fits all its doors, and keeps right to leave room for the later strands. Straight runs that
 * share a row are then stacked in lanes.
 */
final class Lanes {
  private final Maze maze;

  /** For each door, the runs through it by their heights. */
  private final Map<Integer, TreeMap<Integer, Run>> doors = new HashMap<>();

  private static final class Run {
    private final long row;
    private final List<Run> above = new ArrayList<>();
    private int unstackedBelow;
    private int lane;

    Run(long row) {
      this.row = row;
    }
  }

  private record Window(long low, long high) {
    Window within(Window other) {
      return new Window(Math.max(low, other.low), Math.min(high, other.high));
    }
  }

  private Lanes(Maze maze) {
    this.maze = maze;
  }

  /** Returns the y of each crossing of each strand. The first strand may have a given first y. */
  static long[][] of(Maze maze, List<Strand> strands, OptionalLong start) {
    Lanes lanes = new Lanes(maze);
    List<Run[]> runs = new ArrayList<>();
    for (Strand strand : strands) {
      runs.add(lanes.straighten(strand, runs.isEmpty() ? start : OptionalLong.empty()));
    }
    lanes.stack(runs.stream().flatMap(Arrays::stream).distinct().toList());
    return runs.stream()
        .map(each -> Arrays.stream(each).mapToLong(run -> Spot.lane(run.row, run.lane)).toArray())
        .toArray(long[][]::new);
  }

  /** Works back from the tip, whose y is given. */
  private Run[] straighten(Strand strand, OptionalLong start) {
    Deque<Run> runs = new ArrayDeque<>();
    int last = strand.length() - 1;
    while (last >= 0) {
      boolean eastward = Door.isEastward(strand.crossing(last));
      Window window = window(strand, last, start);
      int first = last;
      while (first > 0 && Door.isEastward(strand.crossing(first - 1)) == eastward) {
        Window narrower = window.within(window(strand, first - 1, start));
        if (narrower.low > narrower.high) {
          break;
        }
        window = narrower;
        first--;
      }
      Run run = new Run(eastward ? window.low : window.high);
      for (; last >= first; last--) {
        through(strand.crossing(last)).put(strand.height(last), run);
        runs.addFirst(run);
      }
    }
    return runs.stream().toArray(Run[]::new);
  }

  /** A run at a terminal's own y has no lanes, so its neighbours keep to the next rows. */
  private Window window(Strand strand, int index, OptionalLong start) {
    if (index == 0 && start.isPresent()) {
      return new Window(start.getAsLong(), start.getAsLong());
    }
    int crossing = strand.crossing(index);
    Door door = maze.door(crossing);
    Map.Entry<Integer, Run> below = through(crossing).lowerEntry(strand.height(index));
    Map.Entry<Integer, Run> above = through(crossing).higherEntry(strand.height(index));
    return new Window(
        below == null ? door.low() : below.getValue().row | Spot.ROW,
        above == null ? door.high() : (above.getValue().row - Spot.ROW) | Spot.ROW);
  }

  private TreeMap<Integer, Run> through(int crossing) {
    return doors.computeIfAbsent(crossing / 2, key -> new TreeMap<>());
  }

  /** Gives each run the lowest lane above its neighbours in the same row. */
  private void stack(List<Run> runs) {
    for (TreeMap<Integer, Run> door : doors.values()) {
      List<Run> upwards = List.copyOf(door.values());
      for (int i = 1; i < upwards.size(); i++) {
        if (upwards.get(i - 1).row == upwards.get(i).row) {
          upwards.get(i - 1).above.add(upwards.get(i));
          upwards.get(i).unstackedBelow++;
        }
      }
    }
    Deque<Run> ready = new ArrayDeque<>(runs.stream().filter(r -> r.unstackedBelow == 0).toList());
    while (!ready.isEmpty()) {
      Run run = ready.remove();
      for (Run next : run.above) {
        next.lane = Math.max(next.lane, run.lane + 1);
        if (--next.unstackedBelow == 0) {
          ready.add(next);
        }
      }
    }
  }
}
