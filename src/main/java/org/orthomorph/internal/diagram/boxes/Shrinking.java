package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.diagram.boxes.Ports.Port;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** Shrinks each box to a point inside it. All that lies outside the boxes stays as it is. */
public final class Shrinking {
  /** The kind of fault of a box that has two edges on one side. */
  public static final String CROWDED = "crowded-box";

  private static final List<String> SIDES = List.of("right", "top", "left", "bottom");

  private Shrinking() {}

  /** Returns a valid drawing unless the layout is exact, or throws {@link RefusalException}. */
  public static Drawing points(Layout layout) {
    if (layout.isExact()) {
      return layout.drawing();
    }
    // Edges that are aimed at the centres need no room inside the boxes, which may even overlap.
    Drawing centred = EdgeRoutes.tidied(layout.drawing());
    if (Planarity.check(centred).isEmpty()) {
      return centred;
    }
    Drawing drawing = shrunk(layout, new Ports(layout, layout.boxes()));
    Optional<Fault> fault = Planarity.check(drawing);
    if (fault.isPresent()) {
      throw layout.refusal(fault.get());
    }
    return drawing;
  }

  private static Drawing shrunk(Layout layout, Ports ports) {
    List<Node> nodes = new ArrayList<>();
    Map<HalfEdge, List<Point>> stubs = new HashMap<>();
    for (Node node : layout.drawing().nodes()) {
      NodeBox box = layout.box(nodes.size());
      List<Port> around = ports.around(new Vertex(nodes.size()));
      requireOnePerSide(layout, nodes.size(), around);
      Point point =
          new Point(
              aim(around, Direction.NORTH).orElse(node.position()).x(),
              aim(around, Direction.EAST).orElse(node.position()).y());
      around.forEach(port -> stubs.put(port.half(), stub(box, point, port, around)));
      nodes.add(node.withPosition(point));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : layout.drawing().edges()) {
      HalfEdge half = ports.graph().edges().get(edges.size()).forward();
      List<Point> points = new ArrayList<>(stubs.getOrDefault(half, List.of()));
      points.addAll(ports.route(half));
      points.addAll(EdgeRoutes.reversed(stubs.getOrDefault(half.twin(), List.of())));
      edges.add(edge.withBends(points));
    }
    return EdgeRoutes.tidied(new Drawing(nodes, edges));
  }

  /** Returns the port that the point lines up with. */
  private static Optional<Point> aim(List<Port> around, Direction preferred) {
    return on(around, preferred).or(() -> on(around, preferred.opposite()));
  }

  private static Optional<Point> on(List<Port> around, Direction side) {
    return around.stream().filter(port -> port.side() == side).map(Port::at).findFirst();
  }

  /**
   * Returns the bends from the point to a port. Only the bottom and left ports can be out of line.
   * Each of those jogs nearer to its side than any other edge comes, so the edges do not meet.
   */
  private static List<Point> stub(NodeBox box, Point point, Port port, List<Port> around) {
    Point at = port.at();
    if (!EdgeRoutes.isDiagonal(point, at)) {
      return List.of();
    }
    if (port.side() == Direction.SOUTH) {
      Rational y =
          NodeBox.midway(box.bottom(), point.y().min(on(around, Direction.WEST).orElse(point).y()));
      return List.of(new Point(point.x(), y), new Point(at.x(), y));
    }
    Rational x =
        NodeBox.midway(box.left(), point.x().min(on(around, Direction.SOUTH).orElse(point).x()));
    return List.of(new Point(x, point.y()), new Point(x, at.y()));
  }

  private static void requireOnePerSide(Layout layout, int node, List<Port> around) {
    for (int i = 1; i < around.size(); i++) {
      Port port = around.get(i);
      if (port.side() == around.get(i - 1).side() && !port.at().equals(around.get(i - 1).at())) {
        Element element = Element.node(layout.drawing(), node);
        Point at = layout.drawing().nodes().get(node).position();
        long count = around.stream().filter(other -> other.side() == port.side()).count();
        String message =
            "%s at %s cannot shrink to a point: it has %s edges on its %s side"
                .formatted(element, at, count, SIDES.get(Direction.EAST.angleTo(port.side())));
        throw layout.refusal(new Fault(CROWDED, message, List.of(element), Optional.of(at)));
      }
    }
  }
}
