package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A drawing without its repeated and collinear bends, and with ranks for coordinates. Its vertices
 * are the nodes, under their own indices, and then the corners of the edges.
 */
public final class Skeleton {
  private final Drawing drawing;
  private final List<Point> points = new ArrayList<>();
  private final IntList edgeOfCorner = new IntList();
  private final int[][] paths;
  private final Rational[] columns;
  private final Rational[] rows;
  private final int[] xs;
  private final int[] ys;

  /** Takes any drawing, planar or not. */
  public Skeleton(Drawing drawing) {
    this.drawing = drawing;
    for (Node node : drawing.nodes()) {
      points.add(node.position());
    }
    paths = new int[drawing.edges().size()][];
    for (int index = 0; index < paths.length; index++) {
      Edge edge = drawing.edges().get(index);
      IntList path = new IntList();
      path.add(drawing.indexOf(edge.source()));
      for (Point corner : corners(drawing.polyline(edge))) {
        path.add(points.size());
        points.add(corner);
        edgeOfCorner.add(index);
      }
      path.add(drawing.indexOf(edge.target()));
      paths[index] = path.toArray();
    }
    columns = distinct(points, Point::x);
    rows = distinct(points, Point::y);
    xs = ranks(points, Point::x, columns);
    ys = ranks(points, Point::y, rows);
  }

  private static List<Point> corners(List<Point> polyline) {
    List<Point> kept = new ArrayList<>();
    for (Point point : polyline) {
      int last = kept.size() - 1;
      if (last >= 0 && kept.get(last).equals(point)) {
        continue;
      }
      if (last >= 1 && goesStraightOn(kept.get(last - 1), kept.get(last), point)) {
        kept.remove(last);
      }
      kept.add(point);
    }
    return kept.size() < 2 ? List.of() : kept.subList(1, kept.size() - 1);
  }

  private static boolean goesStraightOn(Point a, Point b, Point c) {
    int alongX = Integer.signum(b.x().compareTo(a.x()));
    int alongY = Integer.signum(b.y().compareTo(a.y()));
    return (alongX == 0 || alongY == 0)
        && alongX == Integer.signum(c.x().compareTo(b.x()))
        && alongY == Integer.signum(c.y().compareTo(b.y()));
  }

  private static Rational[] distinct(List<Point> points, Function<Point, Rational> axis) {
    return new TreeSet<>(points.stream().map(axis).toList()).stream().toArray(Rational[]::new);
  }

  private static int[] ranks(
      List<Point> points, Function<Point, Rational> axis, Rational[] sorted) {
    return points.stream().mapToInt(p -> Arrays.binarySearch(sorted, axis.apply(p))).toArray();
  }

  /** Returns the drawing as it was given. */
  public Drawing drawing() {
    return drawing;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return drawing.nodes().size();
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return paths.length;
  }

  /** Returns the number of nodes plus corners. */
  public int vertexCount() {
    return points.size();
  }

  /** Returns the number of an edge's segments. */
  public int segments(int edge) {
    return paths[edge].length - 1;
  }

  /** Returns the vertex that lies this many segments from the edge's source. */
  public int vertex(int edge, int place) {
    return paths[edge][place];
  }

  /** Returns the edge that a corner belongs to. */
  int edgeOf(int corner) {
    return edgeOfCorner.get(corner - nodeCount());
  }

  /** Returns the direction of a horizontal or vertical segment, from the edge's source on. */
  public int direction(int edge, int segment) {
    int from = vertex(edge, segment);
    int to = vertex(edge, segment + 1);
    return Turns.direction(x(from), y(from), x(to), y(to));
  }

  /** Returns the rank of a vertex's x. */
  public int x(int vertex) {
    return xs[vertex];
  }

  /** Returns the rank of a vertex's y. */
  public int y(int vertex) {
    return ys[vertex];
  }

  /** Returns a vertex's exact place. */
  public Point point(int vertex) {
    return points.get(vertex);
  }

  /** Returns the distinct values of x in increasing order. */
  public List<Rational> columns() {
    return List.of(columns);
  }

  /** Returns the distinct values of y in increasing order. */
  public List<Rational> rows() {
    return List.of(rows);
  }
}
