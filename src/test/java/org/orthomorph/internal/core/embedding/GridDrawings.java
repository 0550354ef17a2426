package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** Random subgraphs of a grid, with even coordinates, whose nodes of degree 2 may become bends. */
public final class GridDrawings {
  private final int side;
  private final boolean[][] linked;
  private final boolean[] isNode;
  private final List<Edge> edges = new ArrayList<>();

  private GridDrawings(int side) {
    this.side = side;
    linked = new boolean[side * side][4];
    isNode = new boolean[side * side];
  }

  /** Draws each grid segment with the given chance. */
  public static Drawing subgraph(Random random, int side, int percent) {
    GridDrawings grid = new GridDrawings(side);
    for (int cell = 0; cell < side * side; cell++) {
      if (cell % side + 1 < side && random.nextInt(100) < percent) {
        grid.link(cell, 0, true);
      }
      if (cell / side + 1 < side && random.nextInt(100) < percent) {
        grid.link(cell, 1, true);
      }
    }
    return grid.drawing(random, 30);
  }

  /** Overlays rectangles, which gives loops, parallel edges and nested components. */
  public static Drawing rectangles(Random random, int side, int count) {
    GridDrawings grid = new GridDrawings(side);
    for (int i = 0; i < count; i++) {
      int width = 1 + random.nextInt(side - 1);
      int height = 1 + random.nextInt(side - 1);
      int cell = random.nextInt(side - width) + side * random.nextInt(side - height);
      for (int direction = 0; direction < 4; direction++) {
        for (int step = 0; step < (direction % 2 == 0 ? width : height); step++) {
          cell = grid.link(cell, direction, true);
        }
      }
    }
    return grid.drawing(random, 2);
  }

  /** Adds isolated nodes in the middles of distinct random cells. */
  public static Drawing withPoints(Drawing drawing, Random random, int side, int count) {
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    int[] cells = random.ints(0, side * side).distinct().limit(count).toArray();
    for (int i = 0; i < count; i++) {
      Point middle = Point.of(cells[i] % side * 2 + 1, cells[i] / side * 2 + 1);
      nodes.add(new Node(Id.of("p" + i), middle));
    }
    return new Drawing(nodes, drawing.edges());
  }

  private int link(int cell, int direction, boolean value) {
    int next = cell + new int[] {1, side, -1, -side}[direction];
    linked[cell][direction] = value;
    linked[next][(direction + 2) % 4] = value;
    return next;
  }

  private int[] directions(int cell) {
    return IntStream.range(0, 4).filter(direction -> linked[cell][direction]).toArray();
  }

  private Drawing drawing(Random random, int keepPercent) {
    for (int cell = 0; cell < isNode.length; cell++) {
      int degree = directions(cell).length;
      isNode[cell] = degree % 2 == 1 || degree == 4 || random.nextInt(100) < keepPercent;
    }
    IntStream.range(0, isNode.length).filter(cell -> isNode[cell]).forEach(this::followEdges);
    // What is left are cycles without a node.
    IntStream.range(0, isNode.length).forEach(this::followEdges);
    List<Node> nodes =
        IntStream.range(0, isNode.length)
            .filter(cell -> isNode[cell])
            .mapToObj(cell -> new Node(Id.of(cell), point(cell)))
            .toList();
    return new Drawing(nodes, edges);
  }

  private void followEdges(int start) {
    while (directions(start).length > 0) {
      isNode[start] = true;
      List<Point> bends = new ArrayList<>();
      int cell = link(start, directions(start)[0], false);
      while (!isNode[cell]) {
        bends.add(point(cell));
        cell = link(cell, directions(cell)[0], false);
      }
      edges.add(new Edge(Optional.of(Id.of("e" + edges.size())), Id.of(start), Id.of(cell), bends));
    }
  }

  private Point point(int cell) {
    return Point.of(cell % side * 2, cell / side * 2);
  }
}
