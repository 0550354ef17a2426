package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.Face;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.diagram.boxes.Ports.Port;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Turn;

/** The cyclic order of the half-edges round each box, and the faces that it defines. */
final class PortOrder {
  private final Drawing drawing;
  private final List<NodeBox> boxes;
  private final Ports ports;
  private final CyclicOrders orders;

  PortOrder(Drawing drawing, List<NodeBox> boxes, Ports ports) {
    this.drawing = drawing;
    this.boxes = boxes;
    this.ports = ports;
    orders =
        new CyclicOrders(
            ports.graph(), node -> ports.around(node).stream().map(Port::half).toList());
  }

  Graph graph() {
    return ports.graph();
  }

  Edge edge(HalfEdge half) {
    return drawing.edges().get(half.edge().index());
  }

  Id tail(HalfEdge half) {
    return drawing.nodes().get(half.origin().index()).id();
  }

  Id head(HalfEdge half) {
    return tail(half.twin());
  }

  /** Returns the half-edges of a box counterclockwise, from the given one. */
  List<HalfEdge> around(HalfEdge first) {
    List<HalfEdge> order = new ArrayList<>(orders.around(first.origin()));
    Collections.rotate(order, -order.indexOf(first));
    return order;
  }

  /** Returns the outer face of each component. */
  List<Face> outerFaces() {
    return graph().halfEdges().stream()
        .map(orders::face)
        .distinct()
        .filter(face -> face.turnSum(this::turnsAlong, this::cornersBefore) < 0)
        .toList();
  }

  private int turnsAlong(HalfEdge half) {
    List<Point> route = IdleBends.drop(ports.route(half));
    int[] sums =
        Turn.sumsAlong(
            IntStream.range(1, route.size())
                .mapToObj(i -> Direction.between(route.get(i - 1), route.get(i)))
                .toList());
    return sums[sums.length - 1];
  }

  /** Counts the corners of its box between a half-edge and the next one clockwise. */
  private int cornersBefore(HalfEdge half) {
    int corners = ports.port(orders.clockwise(half)).side().angleTo(ports.port(half).side());
    // From the first port, the way leads round the whole box if all ports are on one side.
    return corners == 0 && half.equals(orders.around(half.origin()).get(0)) ? 4 : corners;
  }

  /** Returns the least id among the other nodes inside a loop. */
  Optional<String> leastInside(HalfEdge loop) {
    List<Point> ring = new ArrayList<>(ports.route(loop));
    ring.add(0, boxes.get(loop.origin().index()).centre());
    ring.add(ring.get(0));
    return drawing.nodes().stream()
        .filter(
            node -> !node.id().equals(tail(loop)) && EdgeRoutes.surrounds(ring, node.position()))
        .map(node -> node.id().text())
        .min(Comparator.naturalOrder());
  }
}
