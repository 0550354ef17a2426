package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;

/**
 * The target in a frame, with a vertical chord from each reflex corner to the first thing that it
 * meets. Every face is then a rectangle. A chord that meets the inside of an edge ends in a new
 * vertex, its <em>foot</em>, and the feet cut the edges into <em>parts</em>.
 *
 * <pre>
 *   +---o---o-------o---+     +  a corner of the frame
 *   |   T   :       :   |     *  a vertex of the unified graph
 *   |   *---*       :   |     o  a foot
 *   |   :   |       :   |     :  a chord
 *   |   :   *-------*   |     T  the chord that is the tether
 *   |   :   :       :   |
 *   +---o---o-------o---+
 * </pre>
 *
 * <p>The vertices are those of the unified graph, the frame's corners, and the feet. For n vertices
 * there are at most 2n chords, and they are found in O(n log n) time.
 */
final /*@ pure @*/ class Rectangulation {
  private static final int CORNERS = 4;

  private final Unification pair;

  /** The target's ranks, raised by one to leave room for the frame. */
  private final List<GridPoint> positions;

  private final List<GraphEdge> parts = new ArrayList<>();

  /** The parts of each edge of the unified graph, and then those of the frame's sides. */
  private final List<List<GraphEdge>> runs = new ArrayList<>();

  /** From the lower end of each chord to its upper end, from left to right. */
  private final List<GraphEdge> chords = new ArrayList<>();

  /*@ private invariant runs.size() == pair.graph().edges().size() + CORNERS;
  @ private invariant chords.size() <= 2 * pair.graph().vertices().size();
  @*/

  Rectangulation(Unification pair) {
    this.pair = pair;
    this.positions = framed(pair.graph(), pair.target());
    List<GraphEdge> edges = withFrame(pair.graph());
    Map<GridPoint, Vertex> vertices = new HashMap<>();
    for (GridPoint position : positions) {
      vertices.put(position, new Vertex(vertices.size()));
    }
    NavigableMap<GridPoint, Vertex> feet = new TreeMap<>(linesAlong(Axis.HORIZONTAL));
    for (Map.Entry<GridPoint, GridPoint> chord : rays(pair, edges, positions).entrySet()) {
      List<Vertex> ends = new ArrayList<>();
      for (GridPoint end : List.of(chord.getKey(), chord.getValue())) {
        Vertex vertex = vertices.get(end);
        if (vertex == null) {
          vertex = new Vertex(positions.size());
          positions.add(end);
          vertices.put(end, vertex);
          feet.put(end, vertex);
        }
        ends.add(vertex);
      }
      chords.add(new GraphEdge(chords.size(), ends.get(0), ends.get(1)));
    }
    for (GraphEdge edge : edges) {
      int start = parts.size();
      Vertex latest = edge.first();
      for (Vertex next : verticesAfterFirst(edge, positions, feet)) {
        parts.add(new GraphEdge(parts.size(), latest, next));
        latest = next;
      }
      runs.add(List.copyOf(parts.subList(start, parts.size())));
    }
  }

  /** Returns a drawing's ranks, raised by one, and then the corners of a frame round them. */
  static List<GridPoint> framed(Graph graph, StraightLineDrawing drawing) {
    int right = drawing.coordinates(Axis.HORIZONTAL).size() + 1;
    int top = drawing.coordinates(Axis.VERTICAL).size() + 1;
    List<GridPoint> points = Lists.map(graph.vertices(), drawing::rank);
    points.replaceAll(rank -> new GridPoint(rank.x() + 1, rank.y() + 1));
    points.addAll(OrthogonalPath.of(0, 0, right, 0, right, top, 0, top).points());
    return points;
  }

  private static List<GraphEdge> withFrame(Graph graph) {
    List<GraphEdge> edges = new ArrayList<>(graph.edges());
    int n = graph.vertices().size();
    // The top side runs from left to right, so that the tether's foot is its first.
    for (int[] side : new int[][] {{0, 1}, {1, 2}, {3, 2}, {0, 3}}) {
      edges.add(new GraphEdge(edges.size(), new Vertex(n + side[0]), new Vertex(n + side[1])));
    }
    return edges;
  }

  /** Returns the upper end of each chord by its lower end. */
  private static SortedMap<GridPoint, GridPoint> rays(
      Unification pair, List<GraphEdge> edges, List<GridPoint> positions) {
    List<Straight> walls = Lists.map(edges, edge -> Straight.of(edge, positions));
    SortedMap<GridPoint, GridPoint> chords = new TreeMap<>(linesAlong(Axis.VERTICAL));
    Sweeps.rayEnds(corners(pair, positions, Direction.NORTH), Direction.NORTH, walls)
        .forEach(chords::put);
    Sweeps.rayEnds(corners(pair, positions, Direction.SOUTH), Direction.SOUTH, walls)
        .forEach((upper, lower) -> chords.put(lower, upper));
    return chords;
  }

  /** Returns the leaves and the bends that have no edge in a direction. */
  private static List<GridPoint> corners(
      Unification pair, List<GridPoint> positions, Direction direction) {
    List<GridPoint> corners = new ArrayList<>();
    for (Vertex vertex : pair.graph().vertices()) {
      List<Direction> ports =
          Lists.map(pair.graph().leaving(vertex), half -> direction(half, positions));
      boolean isReflex =
          ports.size() == 1 || ports.size() == 2 && ports.get(0).axis() != ports.get(1).axis();
      if (isReflex && !ports.contains(direction)) {
        corners.add(positions.get(vertex.index()));
      }
    }
    return corners;
  }

  private static List<Vertex> verticesAfterFirst(
      GraphEdge edge, List<GridPoint> positions, NavigableMap<GridPoint, Vertex> feet) {
    Straight wall = Straight.of(edge, positions);
    List<Vertex> vertices = new ArrayList<>();
    if (wall.axis() == Axis.HORIZONTAL) {
      vertices.addAll(
          (wall.direction() == Direction.EAST ? feet : feet.descendingMap())
              .subMap(wall.from(), wall.to())
              .values());
    }
    vertices.add(edge.second());
    return vertices;
  }

  private static Comparator<GridPoint> linesAlong(Axis axis) {
    return Comparator.<GridPoint>comparingInt(at -> at.on(axis.other()))
        .thenComparingInt(at -> at.on(axis));
  }

  private static Direction direction(HalfEdge half, List<GridPoint> positions) {
    return Direction.between(
        positions.get(half.origin().index()), positions.get(half.destination().index()));
  }

  private record Straight(GridPoint from, GridPoint to) implements Segment {
    static Straight of(GraphEdge edge, List<GridPoint> positions) {
      return new Straight(
          positions.get(edge.first().index()), positions.get(edge.second().index()));
    }
  }

  Unification pair() {
    return pair;
  }

  int vertexCount() {
    return positions.size();
  }

  /** Returns where a vertex is in the target, whose ranks are raised by one. */
  GridPoint position(Vertex vertex) {
    return positions.get(vertex.index());
  }

  /** Returns the parts of all edges, and of the frame. */
  List<GraphEdge> parts() {
    return parts;
  }

  /** Returns the parts of each edge of the unified graph, and then those of the frame's sides. */
  List<List<GraphEdge>> runs() {
    return runs;
  }

  /** Returns each chord as an edge from its lower to its upper end. */
  List<GraphEdge> chords() {
    return chords;
  }

  /** Returns the <em>tether</em>: the leftmost chord that goes up to the frame. */
  GraphEdge tether() {
    Vertex foot = runs.get(runs.size() - 2).get(0).second();
    return chords.stream().filter(chord -> chord.second().equals(foot)).findFirst().orElseThrow();
  }

  /** Returns where a part or a chord heads in the target. */
  Direction direction(HalfEdge half) {
    return Direction.between(position(half.origin()), position(half.destination()));
  }
}
