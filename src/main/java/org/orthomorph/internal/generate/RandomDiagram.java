package org.orthomorph.internal.generate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthomorph.paper.GridPoint;

/**
 * A diagram for the tests and the benchmark of {@code animate}, written as ELK JSON. Boxes sit on a
 * grid, and edges run in the gaps between its rows and columns, where they may cross and overlap.
 */
public final class RandomDiagram {
  /** What a user might do before the diagram is laid out again. */
  public enum Change {
    SPACING,
    LABEL,
    DIRECTION,
    ADD_NODE,
    REMOVE_NODE,
    ADD_EDGE,
    REMOVE_EDGE,
    REVERSE_EDGE,
    MOVE_PORT,
    SWAP_NODES
  }

  /** Sides count counterclockwise from the right one, and a slot is a place along a side. */
  private record EdgeEnd(int node, int side, int slot) {}

  private record Connection(int id, EdgeEnd from, EdgeEnd to, int track) {}

  private static final int TOP = 1;
  private static final int BOTTOM = 3;
  private static final int SLOTS = 5;
  private static final int TRACKS = 9;
  private static final int WIDEST = 96;
  private static final int HEIGHT = 36;

  private final Random random;
  private final int columns;

  /** The node in each cell, row by row, or -1. */
  private final List<Integer> cells = new ArrayList<>();

  private final List<Integer> widths = new ArrayList<>();
  private final List<Connection> edges = new ArrayList<>();
  private int edgeCount;
  private int gap = 40;
  private boolean transposed;

  private RandomDiagram(int boxes, long seed) {
    random = new Random(seed);
    columns =
        IntStream.iterate(1, it -> it + 1).filter(it -> it * it >= boxes).findFirst().orElse(1);
  }

  /** Returns a diagram with so many boxes, and about a fifth more edges. */
  public static RandomDiagram of(int boxes, long seed) {
    RandomDiagram diagram = new RandomDiagram(boxes, seed);
    IntStream.range(0, boxes).forEach(box -> diagram.change(Change.ADD_NODE));
    IntStream.range(0, boxes / 4).forEach(edge -> diagram.change(Change.ADD_EDGE));
    return diagram;
  }

  /** Makes one edit, at a random place. */
  public void change(Change change) {
    int cell = random.nextInt(Math.max(1, cells.size()));
    int node = cells.isEmpty() ? -1 : cells.get(cell);
    switch (change) {
      case SPACING -> gap += 10 + 10 * random.nextInt(3);
      case DIRECTION -> transposed = !transposed;
      case ADD_NODE -> {
        cells.add(widths.size());
        widths.add(randomWidth());
        connect(near(cells.size() - 1 - columns), cells.size() - 1);
      }
      case ADD_EDGE -> connect(cell, near(cell + columns * random.nextInt(-1, 3)));
      case LABEL -> {
        if (node >= 0) {
          widths.set(node, randomWidth());
        }
      }
      case REMOVE_NODE -> {
        cells.replaceAll(it -> it == node ? -1 : it);
        edges.removeIf(edge -> edge.from.node == node || edge.to.node == node);
      }
      case SWAP_NODES -> {
        if (isTaken(cell + 1)) {
          Collections.swap(cells, cell, cell + 1);
        }
      }
      case REMOVE_EDGE, REVERSE_EDGE, MOVE_PORT -> changeEdge(change);
    }
  }

  private void changeEdge(Change change) {
    if (edges.isEmpty()) {
      return;
    }
    Connection edge = edges.remove(random.nextInt(edges.size()));
    if (change == Change.REVERSE_EDGE) {
      edges.add(new Connection(edge.id, edge.to, edge.from, edge.track));
    } else if (change == Change.MOVE_PORT) {
      EdgeEnd moved = new EdgeEnd(edge.from.node, random.nextInt(4), random.nextInt(SLOTS));
      edges.add(new Connection(edge.id, moved, edge.to, edge.track));
    }
  }

  private int randomWidth() {
    return WIDEST - 12 * random.nextInt(5);
  }

  private int near(int cell) {
    int column = Math.floorMod(cell, columns);
    return cell - column + Math.max(0, Math.min(columns - 1, column + random.nextInt(-1, 2)));
  }

  private boolean isTaken(int cell) {
    return cell >= 0 && cell < cells.size() && cells.get(cell) >= 0;
  }

  private void connect(int from, int to) {
    if (isTaken(from) && isTaken(to)) {
      edges.add(
          new Connection(edgeCount++, end(from, BOTTOM), end(to, TOP), random.nextInt(TRACKS)));
    }
  }

  private EdgeEnd end(int cell, int usualSide) {
    int side = random.nextInt(5) == 0 ? random.nextInt(4) : usualSide;
    return new EdgeEnd(cells.get(cell), side, random.nextInt(SLOTS));
  }

  /** Returns the layout as a file's text. */
  public String json() {
    return "{\"id\": \"root\",\n\"children\": [%s],\n\"edges\": [%s]}\n"
        .formatted(
            cells.stream().filter(node -> node >= 0).map(this::box).collect(joining(",\n")),
            edges.stream().map(this::edge).collect(joining(",\n")));
  }

  private String box(int node) {
    return "{\"id\": \"n%s\", %s, %s, \"labels\": [{\"text\": \"%s\"}]}"
        .formatted(
            node,
            pair("x", "y", left(node), top(node)),
            pair("width", "height", widths.get(node), HEIGHT),
            "box".substring(0, widths.get(node) / 32) + node);
  }

  private String edge(Connection edge) {
    int offset = gap * (edge.track + 1) / (TRACKS + 1);
    List<GridPoint> route = toGapBetweenRows(edge.from, offset);
    List<GridPoint> back = toGapBetweenRows(edge.to, offset);
    int y = route.get(route.size() - 1).y();
    int otherY = back.get(back.size() - 1).y();
    if (y != otherY) {
      int x = left(edge.to.node) - gap + offset;
      route.addAll(List.of(new GridPoint(x, y), new GridPoint(x, otherY)));
    }
    Collections.reverse(back);
    route.addAll(back);
    List<String> points =
        route.stream().map(it -> "{" + pair("x", "y", it.x(), it.y()) + "}").toList();
    return ("{\"id\": \"e%s\", \"sources\": [\"n%s\"], \"targets\": [\"n%s\"], \"sections\":"
            + " [{\"startPoint\": %s, \"bendPoints\": %s, \"endPoint\": %s}]}")
        .formatted(
            edge.id,
            edge.from.node,
            edge.to.node,
            points.get(0),
            points.subList(1, points.size() - 1),
            points.get(points.size() - 1));
  }

  /** Returns the way from a port to the edge's track above or below the box. Here y points down. */
  private List<GridPoint> toGapBetweenRows(EdgeEnd end, int offset) {
    int left = left(end.node);
    int top = top(end.node);
    int below = top + HEIGHT + offset;
    int x = left + widths.get(end.node) * end.slot / (SLOTS + 1) + 4 * Math.min(1, end.slot);
    int y = top + HEIGHT * (end.slot + 1) / (SLOTS + 1);
    int beside = end.side == 0 ? left + WIDEST + offset : left - gap + offset;
    return new ArrayList<>(
        switch (end.side) {
          case TOP -> List.of(new GridPoint(x, top), new GridPoint(x, top - gap + offset));
          case BOTTOM -> List.of(new GridPoint(x, top + HEIGHT), new GridPoint(x, below));
          default ->
              List.of(
                  new GridPoint(left + (end.side == 0 ? widths.get(end.node) : 0), y),
                  new GridPoint(beside, y),
                  new GridPoint(beside, below));
        });
  }

  private int left(int node) {
    return cells.indexOf(node) % columns * (WIDEST + gap);
  }

  private int top(int node) {
    return cells.indexOf(node) / columns * (HEIGHT + gap);
  }

  private String pair(String first, String second, int x, int y) {
    return "\"%s\": %s, \"%s\": %s"
        .formatted(first, transposed ? y : x, second, transposed ? x : y);
  }
}
