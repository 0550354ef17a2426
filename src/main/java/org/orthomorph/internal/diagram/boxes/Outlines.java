package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.diagram.boxes.Ports.Port;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * Replaces each box by a cycle through its ports. The box's corners are only bends, so it does not
 * matter on which sides the ports lie. The edge from port p to the next one counterclockwise is
 * named {@code outline/p}, and a box without ports is a loop at its top left corner.
 */
public final class Outlines {
  private static final String PREFIX = "outline/";
  private static final Rational QUARTER = Rational.of(1, 4);

  private final Layout layout;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> sides = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final List<Optional<HalfEdge>> halves = new ArrayList<>();

  private Outlines(Layout layout) {
    this.layout = layout;
  }

  /** Returns a valid drawing, or throws {@link RefusalException}. */
  public static Drawing of(Layout layout) {
    Optional<Fault> fault = layout.isExact() ? Planarity.check(layout.drawing()) : Optional.empty();
    if (fault.isPresent()) {
      throw layout.refusal(fault.get());
    }
    return new Outlines(layout).drawing();
  }

  /** Tells whether an edge is a piece of an outline. */
  static boolean isSide(Edge edge) {
    return edge.id().filter(id -> id.text().equals(PREFIX + edge.source())).isPresent();
  }

  /** Tells whether the drawing's boxes have become outlines already: all its nodes are ports. */
  public static boolean isOutlined(Drawing drawing) {
    long ports =
        drawing.edges().stream().filter(Outlines::isSide).map(Edge::target).distinct().count();
    return ports > 0 && ports == drawing.nodes().size();
  }

  private Drawing drawing() {
    List<NodeBox> boxes = roomyBoxes();
    Ports ports = new Ports(layout, boxes);
    List<Id> names = PortNames.of(new PortOrder(layout.drawing(), boxes, ports));
    for (int node = 0; node < boxes.size(); node++) {
      outline(node, boxes.get(node), ports.around(new Vertex(node)), names);
    }
    Set<String> taken = sides.stream().map(Edge::name).collect(Collectors.toSet());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : layout.drawing().edges()) {
      if (edge.id().isPresent() && taken.contains(edge.name())) {
        throw new InputException(
            layout.file().name() + ": an outline needs the edge id " + Numbers.quote(edge.name()));
      }
      HalfEdge half = ports.graph().edges().get(edges.size()).forward();
      edges.add(
          new Edge(
              edge.id(),
              names.get(half.index()),
              names.get(half.twin().index()),
              ports.route(half)));
    }
    edges.addAll(sides);
    Drawing drawing = EdgeRoutes.tidied(new Drawing(nodes, edges));
    Optional<Fault> fault = Planarity.check(drawing);
    if (fault.isPresent()) {
      throw layout.refusal(inTheLayout(fault.get()));
    }
    return drawing;
  }

  /** Gives flat boxes and points an inside, by less than anything else is away from them. */
  private List<NodeBox> roomyBoxes() {
    Rational margin =
        EdgeRoutes.smallestGap(layout.points()).orElse(Rational.ONE).multiply(QUARTER);
    return IntStream.range(0, layout.drawing().nodes().size())
        .mapToObj(layout::box)
        .map(
            box ->
                box.grown(
                    box.width().signum() == 0 ? margin : Rational.ZERO,
                    box.height().signum() == 0 ? margin : Rational.ZERO))
        .toList();
  }

  private void outline(int index, NodeBox box, List<Port> ports, List<Id> names) {
    Node node = layout.drawing().nodes().get(index);
    if (ports.isEmpty()) {
      Id id = Id.of(PortNames.escape(node.id()));
      addPort(index, id, box.cornerAfter(Direction.NORTH), true, Optional.empty());
      sides.add(new Edge(Id.of(PREFIX + id), id, id, corners(box, Direction.WEST, 4)));
      return;
    }
    List<Id> ids = ports.stream().map(port -> names.get(port.half().index())).toList();
    // One port shows the box's name, and the others show nothing.
    Id labelled = Collections.min(ids, Comparator.comparing(Id::text));
    for (int i = 0; i < ports.size(); i++) {
      Id id = ids.get(i);
      Port port = ports.get(i);
      addPort(index, id, port.at(), id.equals(labelled), Optional.of(port.half()));
      int next = (i + 1) % ports.size();
      int angle = port.side().angleTo(ports.get(next).side());
      List<Point> corners = corners(box, port.side(), next == 0 && angle == 0 ? 4 : angle);
      sides.add(new Edge(Id.of(PREFIX + id), id, ids.get(next), corners));
    }
  }

  private void addPort(int owner, Id id, Point at, boolean labelled, Optional<HalfEdge> half) {
    Node node = layout.drawing().nodes().get(owner);
    nodes.add(new Node(id, at, Optional.of(labelled ? node.label().orElse(node.id().text()) : "")));
    owners.add(owner);
    halves.add(half);
  }

  private static List<Point> corners(NodeBox box, Direction side, int count) {
    return IntStream.range(0, count).mapToObj(i -> box.cornerAfter(side.turned(i))).toList();
  }

  /** Returns the fault with the names that the file has. */
  private Fault inTheLayout(Fault fault) {
    String message = fault.message();
    List<Element> origins = new ArrayList<>();
    for (Element element : fault.elements()) {
      int port = element.index() - (element.isNode() ? 0 : layout.drawing().edges().size());
      Element origin;
      String prefix;
      if (port < 0) {
        origin = Element.edge(layout.drawing(), element.index());
        prefix = "";
      } else if (element.isNode() && halves.get(port).isPresent()) {
        origin = Element.edge(layout.drawing(), halves.get(port).orElseThrow().edge().index());
        prefix = "an end of ";
      } else {
        origin = Element.node(layout.drawing(), owners.get(port));
        prefix = "the box of ";
      }
      origins.add(origin);
      message = message.replace(element.toString(), prefix + origin);
    }
    return new Fault(fault.kind(), message, origins, fault.point());
  }
}
