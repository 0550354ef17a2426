package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/**
 * The part of the unified graph that users see, which is all of it but the connectors.
 *
 * @param nodes the user's nodes
 * @param subdivisions the runs of edges that make up the user's edges
 */
/*@ pure @*/ record VisiblePart(List<Vertex> nodes, List<List<GraphEdge>> subdivisions) {
  static VisiblePart of(ConnectedPair connected, Unification pair) {
    return new VisiblePart(
        pair.graph().vertices().subList(0, connected.userNodes()),
        pair.subdivisions().subList(0, connected.userEdges()));
  }

  List<GraphEdge> edges() {
    return subdivisions.stream().flatMap(List::stream).toList();
  }

  /** Returns for each node an end of an edge that lies on it. */
  List<EdgePoint> nodesIn(WiredDrawing drawing) {
    List<EdgePoint> ends = new ArrayList<>();
    for (Vertex node : nodes) {
      HalfEdge half = drawing.graph().leaving(node).get(0);
      int last = drawing.drawn(half.edge()).path().segmentCount();
      ends.add(new EdgePoint(half.edge(), half.isForward() ? 0 : last));
    }
    return ends;
  }

  /** Returns the nodes and all points of the edges. */
  List<EdgePoint> pointsIn(WiredDrawing drawing) {
    List<EdgePoint> points = nodesIn(drawing);
    edges().forEach(edge -> points.addAll(EdgePoint.along(drawing.drawn(edge))));
    return points;
  }

  /** Returns the ends and the true bends of the edges. */
  List<EdgePoint> cornersIn(WiredDrawing drawing) {
    List<EdgePoint> corners = new ArrayList<>();
    for (List<GraphEdge> parts : subdivisions) {
      List<EdgePoint> route = new ArrayList<>();
      parts.forEach(part -> route.addAll(EdgePoint.along(drawing.drawn(part))));
      corners.addAll(
          IdleBends.drop(
              route,
              Comparator.comparingInt(point -> point.in(drawing).x()),
              Comparator.comparingInt(point -> point.in(drawing).y())));
    }
    return corners;
  }
}
