package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.Offsets;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.wires.Alignment.Pair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The paper's unification: virtual bends give each edge as many segments in the source as in the
 * target, and then every bend becomes a vertex. The user's nodes keep their numbers, and each of
 * the user's edges becomes a run of consecutive edges.
 */
public final class Unification {
  private final UnifiedGraph graph;
  private final Placement source;
  private final Placement target;
  private final int[] rotations;
  private final Offsets firstPieces;

  /** Unifies two aligned, equivalent drawings of a connected graph that has an edge. */
  public Unification(Drawing sourceDrawing, Drawing targetDrawing) {
    List<Course> sources = courses(sourceDrawing);
    List<Course> targets = courses(targetDrawing);
    List<List<Pair>> pairs = new Rotations(sourceDrawing, sources, targets).leastRotatedPairs();
    IntList firstVertices = new IntList();
    IntList secondVertices = new IntList();
    int vertices = sourceDrawing.nodes().size();
    firstPieces = new Offsets(pairs.stream().mapToInt(List::size).toArray());
    for (int index = 0; index < pairs.size(); index++) {
      Edge edge = sourceDrawing.edges().get(index);
      firstVertices.add(sourceDrawing.indexOf(edge.source()));
      for (int bend = 1; bend < pairs.get(index).size(); bend++) {
        secondVertices.add(vertices);
        firstVertices.add(vertices++);
      }
      secondVertices.add(sourceDrawing.indexOf(edge.target()));
    }
    graph = new UnifiedGraph(vertices, firstVertices.toArray(), secondVertices.toArray());
    source = place(sourceDrawing, sources, pairs, Pair::source);
    target = place(targetDrawing, targets, pairs, Pair::target);
    rotations = pairs.stream().flatMap(List::stream).mapToInt(Pair::rotation).toArray();
  }

  /** Returns the unified graph. */
  public UnifiedGraph graph() {
    return graph;
  }

  /** Returns the source, as a drawing of the unified graph. */
  public Placement source() {
    return source;
  }

  /** Returns the target, as a drawing of the unified graph. */
  public Placement target() {
    return target;
  }

  /** Returns an edge's rotation, which is the level of every link that crosses it at the start. */
  public int rotation(int edge) {
    return rotations[edge];
  }

  /** Returns how many wires cross an edge. */
  public int wiresCrossing(int edge) {
    int u = graph.firstVertex(edge);
    int v = graph.secondVertex(edge);
    return Math.abs(target.x(u) - target.x(v)) + Math.abs(target.y(u) - target.y(v));
  }

  /** Returns the largest absolute rotation. */
  public int largestRotation() {
    return Spiralities.largestAbsolute(rotations);
  }

  /** Returns the first of the edges that make up one of the user's; the next one's ends the run. */
  public int firstPiece(int userEdge) {
    return firstPieces.start(userEdge);
  }

  private static List<Course> courses(Drawing drawing) {
    return drawing.edges().stream().map(edge -> new Course(drawing.polyline(edge))).toList();
  }

  private static Placement place(
      Drawing drawing, List<Course> courses, List<List<Pair>> pairs, ToIntFunction<Pair> segment) {
    List<Point> corners = courses.stream().flatMap(course -> course.corners().stream()).toList();
    Coordinates xs = Coordinates.of(corners, Point::x);
    Coordinates ys = Coordinates.of(corners, Point::y);
    List<Point> positions = new ArrayList<>(drawing.nodes().stream().map(Node::position).toList());
    for (int edge = 0; edge < courses.size(); edge++) {
      Course course = courses.get(edge);
      int[] pieces = new int[course.segments()];
      pairs.get(edge).forEach(pair -> pieces[segment.applyAsInt(pair)]++);
      for (int i = 0; i < pieces.length; i++) {
        Point from = course.corners().get(i);
        if (i > 0) {
          positions.add(from);
        }
        positions.addAll(virtualBends(from, course.corners().get(i + 1), pieces[i] - 1, xs, ys));
      }
    }
    return new Placement(positions);
  }

  private static List<Point> virtualBends(
      Point from, Point to, int count, Coordinates xs, Coordinates ys) {
    Rational x = from.x();
    Rational y = from.y();
    return x.equals(to.x())
        ? ys.pick(y, to.y(), count).stream().map(along -> new Point(x, along)).toList()
        : xs.pick(x, to.x(), count).stream().map(along -> new Point(along, y)).toList();
  }
}
