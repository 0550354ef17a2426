package org.orthomorph.internal.wires;

import static org.orthomorph.internal.kernel.Turns.EAST;
import static org.orthomorph.internal.kernel.Turns.NORTH;
import static org.orthomorph.internal.kernel.Turns.SOUTH;
import static org.orthomorph.internal.kernel.Turns.WEST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.scene.UnifiedGraph;

/**
 * The vertical decomposition of the source within a frame. From each vertex a door goes up and one
 * goes down, unless an edge does, as far as the next vertex or edge. The doors cut the faces into
 * O(n) rooms. One sweep builds it in O(n log n) time.
 */
final class FloorPlan {
  /** A vertex, with the edges that matter to a sweep from left to right. */
  private static final class Corner {
    final int x;
    final int y;
    @Nullable Wall eastEdge;
    @Nullable Wall northEdge;

    Corner(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  private final List<Wall> edges = new ArrayList<>();
  private final List<Room> rooms = new ArrayList<>();
  private final List<Wall> frame;
  private final TreeMap<Integer, Wall> horizontalWalls = new TreeMap<>();
  private final TreeMap<Integer, Room> openRoomsByFloor = new TreeMap<>();

  private FloorPlan(int columns, int rows) {
    frame =
        List.of(
            new Wall(true, columns, -1, rows),
            new Wall(false, rows, -1, columns),
            new Wall(true, -1, -1, rows),
            new Wall(false, -1, -1, columns));
  }

  static FloorPlan of(UnifiedGraph graph, Placement drawing) {
    FloorPlan plan = new FloorPlan(drawing.xs().size(), drawing.ys().size());
    List<Corner> corners = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      corners.add(new Corner(drawing.x(vertex), drawing.y(vertex)));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      plan.addEdge(corners.get(graph.firstVertex(edge)), corners.get(graph.secondVertex(edge)));
    }
    corners.sort(Comparator.<Corner>comparingInt(c -> c.x).thenComparingInt(c -> c.y));
    plan.sweep(corners);
    return plan;
  }

  Wall edge(int edge) {
    return edges.get(edge);
  }

  /** Returns the side of the frame that lies in a direction. */
  Wall frame(int direction) {
    return frame.get(direction);
  }

  List<Room> rooms() {
    return rooms;
  }

  private void addEdge(Corner a, Corner b) {
    Wall wall = a.x == b.x ? new Wall(true, a.x, a.y, b.y) : new Wall(false, a.y, a.x, b.x);
    edges.add(wall);
    if (wall.vertical) {
      (a.y < b.y ? a : b).northEdge = wall;
    } else {
      (a.x < b.x ? a : b).eastEdge = wall;
    }
  }

  private void sweep(List<Corner> corners) {
    horizontalWalls.put(frame(SOUTH).line, frame(SOUTH));
    horizontalWalls.put(frame(NORTH).line, frame(NORTH));
    openRoomRightOf(frame(WEST));
    int first = 0;
    for (int next = 1; next <= corners.size(); next++) {
      if (next == corners.size() || corners.get(next).x != corners.get(first).x) {
        passLine(corners.subList(first, next));
        first = next;
      }
    }
    closeRoomLeftOf(frame(EAST));
  }

  private void passLine(List<Corner> corners) {
    List<Wall> walls = new ArrayList<>();
    List<Wall> doors = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      int below = found(horizontalWalls.lowerEntry(corner.y)).line;
      int above = found(horizontalWalls.higherEntry(corner.y)).line;
      if (i == 0 || corners.get(i - 1).y < below) {
        doors.add(new Wall(true, corner.x, below, corner.y));
      }
      if (corner.northEdge != null) {
        walls.add(corner.northEdge);
      } else {
        int top = i + 1 < corners.size() ? Math.min(above, corners.get(i + 1).y) : above;
        doors.add(new Wall(true, corner.x, corner.y, top));
      }
    }
    walls.addAll(doors);
    walls.forEach(this::closeRoomLeftOf);
    walls.forEach(wall -> openRoomsByFloor.remove(wall.room(WEST, 0).floor.line));
    for (Corner corner : corners) {
      if (corner.eastEdge != null) {
        horizontalWalls.put(corner.y, corner.eastEdge);
      } else {
        horizontalWalls.remove(corner.y);
      }
    }
    walls.forEach(this::openRoomRightOf);
    for (Wall door : doors) {
      door.room(WEST, 0).exits.add(new Passage(door, EAST));
      door.room(EAST, 0).exits.add(new Passage(door, WEST));
    }
  }

  private void closeRoomLeftOf(Wall wall) {
    Room room = found(openRoomsByFloor.lowerEntry(wall.firstSlab));
    room.lastColumn = wall.line;
    wall.rooms(WEST).add(room);
  }

  private void openRoomRightOf(Wall wall) {
    Wall floor = found(horizontalWalls.lowerEntry(wall.firstSlab));
    Room room = openRoomsByFloor.get(floor.line);
    if (room == null) {
      room = new Room(floor, found(horizontalWalls.higherEntry(floor.line)), wall.line + 1);
      floor.rooms(NORTH).add(room);
      room.ceiling.rooms(SOUTH).add(room);
      openRoomsByFloor.put(floor.line, room);
      rooms.add(room);
    }
    wall.rooms(EAST).add(room);
  }

  private static <T> T found(Map.@Nullable Entry<?, T> entry) {
    if (entry == null) {
      throw Contract.broken("the frame encloses every vertex");
    }
    return entry.getValue();
  }
}
