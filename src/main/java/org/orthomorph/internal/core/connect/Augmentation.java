package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;

/**
 * Puts one drawing together with its connectors, in the user's coordinates. Both drawings meet
 * their hidden nodes in the same order, and so name them alike.
 */
final class Augmentation {
  private final Drawing given;
  private final Map<FineCoordinate, Rational> xs;
  private final Map<FineCoordinate, Rational> ys;
  private final Map<FinePoint, Id> ids = new HashMap<>();
  private final List<Node> nodes;
  private final List<List<Edge>> pieces = new ArrayList<>();
  private final List<Edge> connectors = new ArrayList<>();
  private int serial;

  private Augmentation(RankedDrawing ranked, List<FinePoint> points) {
    given = ranked.drawing();
    xs = interpolate(ranked.ranking().columns(), points.stream().map(FinePoint::x).toList());
    ys = interpolate(ranked.ranking().rows(), points.stream().map(FinePoint::y).toList());
    nodes = new ArrayList<>(given.nodes());
  }

  static Augmentation of(RankedDrawing ranked, List<Connector> connectors) {
    List<FinePoint> points = connectors.stream().flatMap(c -> c.points().stream()).toList();
    Augmentation all = new Augmentation(ranked, points);
    TurnedDrawing drawing = new TurnedDrawing(ranked, 0);
    for (Vertex vertex : ranked.graph().vertices()) {
      all.ids.put(FinePoint.of(drawing.position(vertex)), all.nodes.get(vertex.index()).id());
    }
    Set<FinePoint> ends = new HashSet<>();
    connectors.forEach(c -> ends.addAll(List.of(c.points().get(0), c.end())));
    ranked.graph().edges().forEach(edge -> all.pieces.add(all.cut(drawing, edge, ends)));
    connectors.forEach(c -> all.connectors.add(all.edge(Optional.empty(), c.points())));
    return all;
  }

  /** Keeps the drawing's own values, and spreads the connectors' evenly between and beyond them. */
  private static Map<FineCoordinate, Rational> interpolate(
      Coordinates own, List<FineCoordinate> others) {
    TreeSet<FineCoordinate> used = new TreeSet<>(others);
    Map<FineCoordinate, Rational> exact = new HashMap<>();
    Rational value = own.values().get(0);
    for (FineCoordinate before : used.headSet(FineCoordinate.of(0), false).descendingSet()) {
      value = value.subtract(Rational.ONE);
      exact.put(before, value);
    }
    for (int rank = 0; rank < own.size(); rank++) {
      boolean last = rank == own.size() - 1;
      FineCoordinate low = FineCoordinate.of(rank * TurnedDrawing.RANK);
      FineCoordinate high =
          FineCoordinate.of(last ? Integer.MAX_VALUE : low.grid() + TurnedDrawing.RANK);
      List<FineCoordinate> between = List.copyOf(used.subSet(low, false, high, false));
      value = own.values().get(rank);
      exact.put(low, value);
      Rational gap =
          last ? Rational.of(between.size() + 1) : own.values().get(rank + 1).subtract(value);
      for (int i = 0; i < between.size(); i++) {
        exact.put(between.get(i), value.add(gap.multiply(Rational.of(i + 1, between.size() + 1))));
      }
    }
    return exact;
  }

  /** Cuts an edge where connectors end on it. The first piece keeps the edge's id. */
  private List<Edge> cut(TurnedDrawing drawing, GraphEdge edge, Set<FinePoint> ends) {
    List<Edge> cut = new ArrayList<>();
    Optional<Id> id = given.edges().get(edge.index()).id();
    List<FinePoint> points = new ArrayList<>(List.of(FinePoint.of(drawing.position(edge.first()))));
    for (Segment segment : drawing.segments(edge.forward())) {
      Direction heading = segment.direction();
      for (FinePoint place :
          List.of(
              FinePoint.of(segment.from().moved(heading, TurnedDrawing.INSET)),
              FinePoint.of(segment.to().moved(heading, -TurnedDrawing.INSET)))) {
        if (ends.contains(place)) {
          points.add(place);
          cut.add(edge(cut.isEmpty() ? id : Optional.empty(), points));
          points = new ArrayList<>(List.of(place));
        }
      }
      points.add(FinePoint.of(segment.to()));
    }
    cut.add(edge(cut.isEmpty() ? id : Optional.empty(), points));
    return cut;
  }

  private Edge edge(Optional<Id> id, List<FinePoint> points) {
    int last = points.size() - 1;
    List<Point> bends = points.subList(1, last).stream().map(this::exact).toList();
    return new Edge(id, nodeAt(points.get(0)), nodeAt(points.get(last)), bends);
  }

  private Id nodeAt(FinePoint point) {
    Id id = ids.get(point);
    if (id == null) {
      do {
        id = Id.of("hidden" + serial++);
      } while (given.indexOf(id) >= 0);
      ids.put(point, id);
      nodes.add(new Node(id, exact(point)));
    }
    return id;
  }

  private Point exact(FinePoint point) {
    return new Point(
        Optional.ofNullable(xs.get(point.x())).orElseThrow(),
        Optional.ofNullable(ys.get(point.y())).orElseThrow());
  }

  /** Returns for each of the user's edges how many hidden nodes lie on it. */
  List<Integer> cuts() {
    return pieces.stream().map(cut -> cut.size() - 1).toList();
  }

  /** Lists each edge's first piece, then the other pieces edge by edge, then the connectors. */
  Drawing drawing() {
    List<Edge> edges = new ArrayList<>();
    pieces.forEach(cut -> edges.add(cut.get(0)));
    pieces.forEach(cut -> edges.addAll(cut.subList(1, cut.size())));
    edges.addAll(connectors);
    return new Drawing(nodes, edges);
  }
}
