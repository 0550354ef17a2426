package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Vertex;

/**
 * Decides whether a drawing is planar and orthogonal: nodes are distinct, segments are horizontal
 * or vertical, an edge has positive length and does not touch itself, and edges meet only in nodes
 * that they share. Each test relies on those before it. The cost is O(n log n) comparisons.
 */
public final /*@ pure @*/ class Planarity {
  /** A node, or a segment of an edge. Its nodes are those of its ends that are not bends. */
  private record OwnedSegment(Element owner, GridPoint from, GridPoint to, List<GridPoint> nodes)
      implements Segment {}

  private Planarity() {}

  /** Returns a witness if the drawing is not a planar orthogonal drawing. */
  /*@ ensures \result.isPresent() ==> \result.get().point().isPresent(); @*/
  public static Optional<Fault> check(Drawing drawing) {
    return coincidentNodes(drawing)
        .or(() -> misshapenEdge(drawing))
        .or(() -> contact(RankedDrawing.of(drawing)));
  }

  private static Optional<Fault> coincidentNodes(Drawing drawing) {
    Map<Point, Element> nodeAt =
        new TreeMap<>(Comparator.comparing(Point::x).thenComparing(Point::y));
    for (int i = 0; i < drawing.nodes().size(); i++) {
      Point point = drawing.nodes().get(i).position();
      Element node = Element.node(drawing, i);
      Element earlier = nodeAt.put(point, node);
      if (earlier != null) {
        String message = earlier + " and " + node + " are both at " + point;
        return fault("nodes-coincide", message, point, earlier, node);
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> misshapenEdge(Drawing drawing) {
    for (int index = 0; index < drawing.edges().size(); index++) {
      Element edge = Element.edge(drawing, index);
      List<Point> points = IdleBends.drop(drawing.polyline(drawing.edges().get(index)));
      if (points.size() == 1) {
        Point node = points.get(0);
        return fault("zero-length-edge", edge + " has length zero at " + node, node, edge);
      }
      for (int i = 0; i + 1 < points.size(); i++) {
        Point from = points.get(i);
        Point to = points.get(i + 1);
        if (!from.x().equals(to.x()) && !from.y().equals(to.y())) {
          String message = edge + " runs diagonally from " + from + " to " + to;
          return fault("diagonal", message, from, edge);
        }
        if (i > 0 && Direction.between(from, points.get(i - 1)) == Direction.between(from, to)) {
          return fault("doubles-back", edge + " doubles back at " + from, from, edge);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> contact(RankedDrawing drawing) {
    Map<GridPoint, OwnedSegment> nodeAt = new LinkedHashMap<>();
    for (Vertex vertex : drawing.graph().vertices()) {
      GridPoint at = drawing.position(vertex);
      Element node = Element.node(drawing.drawing(), vertex.index());
      nodeAt.put(at, new OwnedSegment(node, at, at, List.of(at)));
    }
    List<OwnedSegment> all = new ArrayList<>(nodeAt.values());
    drawing.graph().edges().forEach(edge -> all.addAll(segments(drawing, edge)));
    return Sweeps.<OwnedSegment>firstTouch(all, (a, b) -> !Collections.disjoint(a.nodes, b.nodes))
        .flatMap(touch -> touching(drawing, nodeAt, touch.first(), touch.second()))
        .or(
            () ->
                Sweeps.<OwnedSegment>firstCrossing(all)
                    .flatMap(
                        at -> meet(at.horizontal(), at.vertical(), drawing.exact(at.point()))));
  }

  private static List<OwnedSegment> segments(RankedDrawing drawing, GraphEdge edge) {
    Element owner = Element.edge(drawing.drawing(), edge.index());
    OrthogonalPath path = drawing.path(edge.forward());
    List<OwnedSegment> segments = new ArrayList<>();
    for (int i = 0; i < path.segmentCount(); i++) {
      List<GridPoint> nodes =
          IntStream.of(i, i + 1)
              .filter(end -> end == 0 || end == path.segmentCount())
              .mapToObj(path::point)
              .toList();
      segments.add(new OwnedSegment(owner, path.point(i), path.point(i + 1), nodes));
    }
    return segments;
  }

  /** Shows an end of the common part, or its middle if both ends are nodes that the two share. */
  private static Optional<Fault> touching(
      RankedDrawing drawing, Map<GridPoint, OwnedSegment> nodeAt, OwnedSegment a, OwnedSegment b) {
    for (GridPoint end : List.of(b.from, b.to, a.from, a.to)) {
      OwnedSegment node = nodeAt.get(end);
      if (contains(a, end) && contains(b, end)) {
        if (node == null) {
          return meet(a, b, drawing.exact(end));
        }
        if (!a.nodes.contains(end) || !b.nodes.contains(end)) {
          return meet(node, a.nodes.contains(end) ? b : a, drawing.exact(end));
        }
      }
    }
    return meet(a, b, drawing.exact(a.from).towards(drawing.exact(a.to), Rational.of(1, 2)));
  }

  private static boolean contains(OwnedSegment segment, GridPoint point) {
    return segment.meets(new OwnedSegment(segment.owner, point, point, List.of()));
  }

  /** Names a contact after what meets there. Only the first of the two may be a node. */
  private static Optional<Fault> meet(OwnedSegment first, OwnedSegment second, Point point) {
    Element a = first.owner;
    Element b = second.owner;
    if (a.isNode()) {
      return fault("node-on-edge", b + " passes through " + a + " at " + point, point, a, b);
    }
    if (a.equals(b)) {
      return fault("self-contact", a + " meets itself at " + point, point, a);
    }
    return a.index() < b.index()
        ? fault("edges-meet", a + " and " + b + " meet at " + point, point, a, b)
        : meet(second, first, point);
  }

  private static Optional<Fault> fault(String kind, String message, Point at, Element... elements) {
    return Optional.of(new Fault(kind, message, List.of(elements), Optional.of(at)));
  }
}
