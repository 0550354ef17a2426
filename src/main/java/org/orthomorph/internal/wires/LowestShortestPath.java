package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Polyline;

/**
 * The lowest of the shortest paths, on the grid of slabs, that cross given edges in order. Length
 * splits into a horizontal and a vertical part, and each is a {@link Slalom}. Lowest means that the
 * path goes down as soon and up as late as it can. The time is linear in the doors passed.
 */
final class LowestShortestPath {
  /** An edge or a side of the frame, and the level of the link that crosses it. */
  record Stop(Passage passage, int level) {}

  private LowestShortestPath() {}

  /** Returns the path in slab numbers plus one, since it starts outside the frame. */
  static Polyline through(List<Stop> stops, Routes routes) {
    List<Stop> placed = chooseColumns(stops, routes);
    List<Passage> passages = new ArrayList<>(List.of(placed.get(0).passage()));
    for (int i = 1; i < placed.size(); i++) {
      passages.addAll(doors(placed.get(i - 1), placed.get(i), routes));
      passages.add(placed.get(i).passage());
    }
    return chooseRows(passages);
  }

  private static List<Passage> doors(Stop entry, Stop exit, Routes routes) {
    return routes.doors(entry.passage(), exit.passage(), exit.level() - entry.level());
  }

  private static List<Stop> chooseColumns(List<Stop> stops, Routes routes) {
    Slalom columns = new Slalom();
    int[] visits = new int[stops.size()];
    for (int i = 0; i < stops.size(); i++) {
      Wall wall = stops.get(i).passage().wall();
      if (i > 0) {
        for (Room room : unavoidableRooms(stops.get(i - 1), stops.get(i), routes)) {
          columns.visit(room.firstColumn, room.lastColumn);
        }
      }
      if (!wall.vertical) {
        visits[i] = columns.visit(wall.firstSlab, wall.lastSlab);
      } else {
        int before = wall.slab(stops.get(i).passage().backwards());
        int after = wall.slab(stops.get(i).passage().heading());
        columns.visit(before, before);
        visits[i] = columns.visit(after, after);
      }
    }
    int[] lagging = columns.lagging();
    int[] leading = columns.leading();
    List<Stop> placed = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      Passage passage = stops.get(i).passage();
      int[] walk = passage.heading() == Turns.SOUTH ? lagging : leading;
      placed.add(new Stop(passage.atColumn(walk[visits[i]]), stops.get(i).level()));
    }
    return placed;
  }

  /** A door that touches the entry or the exit is avoided by crossing that wall further along. */
  private static List<Room> unavoidableRooms(Stop entry, Stop exit, Routes routes) {
    List<Passage> doors = doors(entry, exit, routes);
    int first = 0;
    int end = doors.size();
    while (first < end && touches(doors.get(first), entry.passage().wall())) {
      first++;
    }
    while (first < end && touches(doors.get(end - 1), exit.passage().wall())) {
      end--;
    }
    List<Room> rooms = new ArrayList<>();
    rooms.add(first == 0 ? entry.passage().into() : doors.get(first - 1).into());
    doors.subList(first, end).forEach(door -> rooms.add(door.into()));
    return rooms;
  }

  private static boolean touches(Passage passage, Wall wall) {
    Wall door = passage.wall();
    return !wall.vertical
        && (door.firstSlab - 1 == wall.line || door.lastSlab == wall.line)
        && wall.firstSlab <= door.line
        && door.line < wall.lastSlab;
  }

  private static Polyline chooseRows(List<Passage> passages) {
    Slalom rows = new Slalom();
    IntList columns = new IntList();
    for (Passage passage : passages) {
      Wall wall = passage.wall();
      for (int slab : new int[] {wall.slab(passage.backwards()), wall.slab(passage.heading())}) {
        columns.add(wall.vertical ? slab : passage.column());
        rows.visit(wall.vertical ? wall.firstSlab : slab, wall.vertical ? wall.lastSlab : slab);
      }
    }
    int[] lagging = rows.lagging();
    int[] leading = rows.leading();
    IntList xs = new IntList();
    IntList ys = new IntList();
    for (int i = 0; i < columns.size(); i++) {
      int x = columns.get(i) + 1;
      int y = Math.min(lagging[i], leading[i]) + 1;
      if (i > 0) {
        xs.add(y < ys.last() ? xs.last() : x);
        ys.add(Math.min(y, ys.last()));
      }
      xs.add(x);
      ys.add(y);
    }
    return new Polyline(xs.toArray(), ys.toArray()).simplified();
  }
}
