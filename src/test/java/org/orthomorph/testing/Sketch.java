package org.orthomorph.testing;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** A terse way to write small integer drawings in tests. */
public final class Sketch {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  public Sketch node(String id, long x, long y) {
    nodes.add(new Node(Id.of(id), Point.of(x, y)));
    return this;
  }

  /** Adds an edge whose bends are given as x, y, x, y and so on. */
  public Sketch edge(String id, String source, String target, long... bends) {
    edges.add(new Edge(Id.of(id), Id.of(source), Id.of(target), points(bends)));
    return this;
  }

  public Drawing drawing() {
    return new Drawing(nodes, edges);
  }

  /** Returns the path with a node at each of the points x, y, x, y and so on. */
  public static Drawing path(long... coordinates) {
    Sketch sketch = new Sketch();
    for (int i = 0; 2 * i < coordinates.length; i++) {
      sketch.node("v" + i, coordinates[2 * i], coordinates[2 * i + 1]);
      if (i > 0) {
        sketch.edge("e" + i, "v" + (i - 1), "v" + i);
      }
    }
    return sketch.drawing();
  }

  /** Turns a drawing counterclockwise about the origin. */
  public static Drawing turned(Drawing drawing, int quarters) {
    Drawing result = drawing;
    for (int i = 0; i < Math.floorMod(quarters, 4); i++) {
      result = result.mapPoints(point -> new Point(point.y().negate(), point.x()));
    }
    return result;
  }

  public static List<Point> points(long... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(Point.of(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }
}
