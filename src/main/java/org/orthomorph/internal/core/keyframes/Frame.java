package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.WiredDrawing;

/**
 * A drawing of the unified graph in the user's coordinates.
 *
 * @param points for each edge, its ends and bends
 */
/*@ pure @*/ record Frame(List<List<Point>> points) {
  /*@ private invariant points.stream().allMatch(edge -> edge.size() >= 2); @*/

  static Frame of(Graph graph, StraightLineDrawing drawing) {
    return new Frame(
        graph.edges().stream()
            .map(edge -> List.of(drawing.position(edge.first()), drawing.position(edge.second())))
            .toList());
  }

  /** Gives each point of a drawing's edges the coordinates that two functions name. */
  static Frame of(
      WiredDrawing drawing, Function<EdgePoint, Rational> x, Function<EdgePoint, Rational> y) {
    List<List<Point>> points = new ArrayList<>();
    for (DrawnEdge edge : drawing.edges()) {
      points.add(Lists.map(EdgePoint.along(edge), p -> new Point(x.apply(p), y.apply(p))));
    }
    return new Frame(points);
  }

  /** Gives each rank of a drawing its value. */
  static Frame scaled(WiredDrawing drawing, IntFunction<Rational> x, IntFunction<Rational> y) {
    return of(drawing, p -> x.apply(p.in(drawing).x()), p -> y.apply(p.in(drawing).y()));
  }

  Point at(EdgePoint point) {
    return points.get(point.edge().index()).get(point.index());
  }

  /** Returns the same picture, with the points that a move has added. */
  Frame subdividedFor(Move move) {
    return of(move.after(), along(Axis.HORIZONTAL, move), along(Axis.VERTICAL, move));
  }

  /**
   * A new point takes the coordinate of its segment. Along the segment it takes one that keeps it
   * in order among all other points.
   */
  private Function<EdgePoint, Rational> along(Axis axis, Move move) {
    Function<EdgePoint, Rational> inherited = point -> axis.of(at(move.originOf(point).point()));
    List<EdgePoint> all = EdgePoint.allIn(move.after());
    List<EdgePoint> fixed = all.stream().filter(point -> !isFree(point, axis, move)).toList();
    if (fixed.size() == all.size()) {
      return inherited;
    }
    RankValues values =
        RankValues.of(move.after(), axis, fixed, inherited)
            .orElseThrow(
                () ->
                    Contract.broken("points are added before anything moves along their segments"))
            .filledFor(move.after(), axis);
    return point -> values.of(point.in(move.after()).on(axis));
  }

  private static boolean isFree(EdgePoint point, Axis axis, Move move) {
    Move.Origin origin = move.originOf(point);
    return origin.isNew()
        && move.before().drawn(point.edge()).piece(origin.point().index()).runsAlong(axis);
  }

  /** Joins the edges into which each given edge was subdivided. Their vertices become bends. */
  Drawing joined(Drawing given, List<List<GraphEdge>> subdivisions) {
    List<Node> nodes = new ArrayList<>(given.nodes());
    List<Edge> edges = new ArrayList<>();
    for (List<GraphEdge> parts : subdivisions) {
      List<Point> route = new ArrayList<>(List.of(at(new EdgePoint(parts.get(0), 0))));
      parts.forEach(part -> points.get(part.index()).stream().skip(1).forEach(route::add));
      int first = parts.get(0).first().index();
      int second = parts.get(parts.size() - 1).second().index();
      nodes.set(first, nodes.get(first).withPosition(route.get(0)));
      nodes.set(second, nodes.get(second).withPosition(route.get(route.size() - 1)));
      edges.add(given.edges().get(edges.size()).withBends(route.subList(1, route.size() - 1)));
    }
    return new Drawing(nodes, edges);
  }
}
