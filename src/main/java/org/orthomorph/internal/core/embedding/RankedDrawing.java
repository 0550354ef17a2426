package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Vertex;

/** An orthogonal drawing without its idle bends, and with ranks for coordinates. */
public final /*@ pure @*/ class RankedDrawing {
  private final Drawing drawing;
  private final Graph graph;
  private final Ranking ranking;
  private final List<GridPoint> positions;
  private final List<OrthogonalPath> paths;

  /*@ private invariant positions.size() == graph.vertices().size();
  @ private invariant paths.size() == 2 * graph.edges().size();
  @*/

  private RankedDrawing(Drawing drawing) {
    List<Point> nodes = drawing.nodes().stream().map(Node::position).toList();
    List<List<Point>> polylines =
        drawing.edges().stream().map(edge -> IdleBends.drop(drawing.polyline(edge))).toList();
    List<Point> points = new ArrayList<>(nodes);
    polylines.forEach(polyline -> points.addAll(polyline.subList(1, polyline.size() - 1)));
    Ranking own = Ranking.of(points);
    this.drawing = drawing;
    this.graph = Graph.of(drawing);
    this.ranking = own;
    this.positions = nodes.stream().map(own::rank).toList();
    this.paths =
        polylines.stream()
            .map(polyline -> new OrthogonalPath(polyline.stream().map(own::rank).toList()))
            .flatMap(path -> Stream.of(path, path.reversed()))
            .toList();
  }

  /** Takes a drawing whose edges have positive length, are orthogonal and never double back. */
  /*@ ensures \result.graph().halfEdges().stream().allMatch(h -> \result.path(h).alternates()); @*/
  public static RankedDrawing of(Drawing drawing) {
    return new RankedDrawing(drawing);
  }

  /** Tells whether another drawing of its graph has its nodes and bends in the same orders. */
  public boolean isSimilarTo(RankedDrawing other) {
    return positions.equals(other.positions) && paths.equals(other.paths);
  }

  /** Returns the drawing as it was given. */
  public Drawing drawing() {
    return drawing;
  }

  /** Returns its graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the coordinates that its nodes and bends use. */
  public Ranking ranking() {
    return ranking;
  }

  /** Returns a point in the user's coordinates. */
  public Point exact(GridPoint point) {
    return ranking.point(point);
  }

  /** Returns where a vertex is. */
  public GridPoint position(Vertex vertex) {
    return positions.get(vertex.index());
  }

  /** Returns the curve of a half-edge, from its origin on. */
  public OrthogonalPath path(HalfEdge half) {
    return paths.get(half.index());
  }

  /** Returns the segments of a half-edge, from its origin on. */
  public List<HalfEdgeSegment> segments(HalfEdge half) {
    OrthogonalPath path = path(half);
    return IntStream.range(0, path.segmentCount())
        .mapToObj(i -> new HalfEdgeSegment(half, path.point(i), path.point(i + 1)))
        .toList();
  }

  /** Returns the direction in which a half-edge leaves its origin. */
  public Direction port(HalfEdge half) {
    return path(half).direction(0);
  }

  /** Returns the quarters from one half-edge clockwise to another, which are 4 to itself. */
  /*@ requires from.origin().equals(to.origin());
  @ ensures 1 <= \result && \result <= 4;
  @*/
  int clockwiseAngle(HalfEdge from, HalfEdge to) {
    return 4 - port(from).angleTo(port(to));
  }
}
