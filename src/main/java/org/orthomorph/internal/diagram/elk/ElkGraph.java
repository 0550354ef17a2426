package org.orthomorph.internal.diagram.elk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;

/**
 * The nodes, ports and edges of an ELK file, placed on the page. The page has the coordinates in
 * which the file gives the root's children.
 *
 * <p>What a coordinate is relative to depends on options and on ELK's version, and a file need show
 * neither: elkjs takes options in its call and does not copy them. So the file's word is tested.
 * Edges must end on their nodes or ports, and nodes must lie in their parents.
 */
final class ElkGraph {
  /** A node or one of its ports, at which an edge may end. */
  record End(ElkNode node, Optional<Id> port, NodeBox box) {
    boolean touches(Point point) {
      return box.grown(SLACK, SLACK).contains(point)
          && (port.isPresent() || !surrounds(box.grown(SLACK.negate(), SLACK.negate()), point));
    }
  }

  /**
   * An edge with its points as the file has them, of which there are none if it has no route.
   *
   * @param holder the node that lists it
   */
  record ElkEdge(Item item, ElkNode holder, End source, End target, List<Point> points) {}

  /** What the points of an edge may be relative to. */
  enum EdgeOrigin {
    /** What the file's options say, and by default the edge's container. */
    AS_WRITTEN,
    /** The node that lists the edge, as with edgeCoords=PARENT and in older versions. */
    PARENT,
    ROOT,
    CONTAINER
  }

  /** How far ELK's rounding may put a point from its place. */
  static final Rational SLACK = Rational.ONE;

  private static final Point ZERO = Point.of(0, 0);

  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();
  private final Map<Id, End> ends = new HashMap<>();

  /** For each routed edge, the origins by which it ends on its nodes or ports. */
  private final Map<Item, Set<EdgeOrigin>> fitting = new HashMap<>();

  private final Optional<String> shapeCoords;

  /** What ELK's ROOT coordinates are relative to. They include the root's own offset. */
  private final Point global;

  private List<EdgeOrigin> likeliestFirst = List.of(EdgeOrigin.values());

  private ElkGraph(Item root, Optional<String> shapeCoords) {
    this.shapeCoords = shapeCoords;
    Point offset = ElkNode.within(ZERO, root);
    boolean flat = shapeCoords.or(() -> ElkOption.SHAPE_COORDS.of(root)).orElse("").equals("ROOT");
    global = flat ? ZERO : new Point(offset.x().negate(), offset.y().negate());
    nodes.add(new ElkNode(root, Optional.empty(), flat ? offset : ZERO));
  }

  /** Reads the graph as its options say, unless it fits together better in another way. */
  static ElkGraph of(Item root) {
    ElkGraph best = read(root, Optional.empty());
    long misfits = best.misfits();
    for (String shapeCoords : List.of("ROOT", "PARENT")) {
      if (misfits > 0) {
        ElkGraph other = read(root, Optional.of(shapeCoords));
        if (2 * other.misfits() < misfits) {
          best = other;
          misfits = other.misfits();
        }
      }
    }
    return best;
  }

  private static ElkGraph read(Item root, Optional<String> shapeCoords) {
    ElkGraph graph = new ElkGraph(root, shapeCoords);
    for (int i = 0; i < graph.nodes.size(); i++) {
      graph.addChildren(graph.nodes.get(i));
    }
    graph.nodes.forEach(graph::addEnds);
    for (ElkNode holder : graph.nodes) {
      holder.item().members("edges").forEach(edge -> graph.addEdge(holder, edge));
    }
    graph.routed().forEach(graph::tryOrigins);
    Map<EdgeOrigin, Long> misses = new EnumMap<>(EdgeOrigin.class);
    for (EdgeOrigin origin : EdgeOrigin.values()) {
      misses.put(origin, graph.routed().filter(edge -> !graph.fits(edge, origin)).count());
    }
    graph.likeliestFirst =
        Stream.of(EdgeOrigin.values())
            .sorted(Comparator.comparing(origin -> misses.getOrDefault(origin, 0L)))
            .toList();
    return graph;
  }

  private void addChildren(ElkNode parent) {
    for (Item item : parent.item().members("children")) {
      Id id = item.get("id").id();
      if (!item.has("x") && !item.has("y")) {
        throw LayoutBuilder.noPosition(item, id);
      }
      nodes.add(new ElkNode(item, Optional.of(parent), corner(parent, item)));
    }
  }

  /** Returns the corner of a child, a port or a label. */
  Point corner(ElkNode owner, Item shape) {
    return corner(owner, owner.corner(), shape);
  }

  /**
   * Does the same for a shape that belongs to one with the given corner, as a port's label does.
   */
  Point corner(ElkNode owner, Point parent, Item shape) {
    boolean absolute =
        shapeCoords.map("ROOT"::equals).orElse(owner.has(ElkOption.SHAPE_COORDS, "ROOT"));
    return ElkNode.within(absolute ? global : parent, shape);
  }

  /** A node has the first claim to an id that a port has too. */
  private void addEnds(ElkNode node) {
    if (node.item().has("id")) {
      ends.put(node.id(), new End(node, Optional.empty(), node.box()));
    }
    for (Item port : node.item().members("ports")) {
      Id id = port.get("id").id();
      End end = new End(node, Optional.of(id), ElkNode.box(corner(node, port), port));
      ends.merge(id, end, (earlier, later) -> earlier.port.isEmpty() ? earlier : later);
    }
  }

  private void addEdge(ElkNode holder, Item edge) {
    List<Item> sections = edge.members("sections");
    List<Item> points = new ArrayList<>();
    if (!sections.isEmpty() || edge.has("sourcePoint")) {
      // The older form of an edge holds its points itself.
      Item section = sections.isEmpty() ? edge : sections.get(0);
      points.add(section.get(sections.isEmpty() ? "sourcePoint" : "startPoint"));
      points.addAll(section.members("bendPoints"));
      points.add(section.get(sections.isEmpty() ? "targetPoint" : "endPoint"));
    }
    List<Point> route = points.stream().map(point -> ElkNode.within(ZERO, point)).toList();
    edges.add(new ElkEdge(edge, holder, end(edge, "source"), end(edge, "target"), route));
  }

  private End end(Item edge, String end) {
    List<Item> named = edge.has(end) ? List.of(edge.get(end)) : edge.members(end + "s");
    if (named.size() != 1) {
      throw edge.error("the edge must have one " + end + ", but has " + named.size());
    }
    End found = named(edge, named.get(0).id(), "node id");
    // The older form names the port beside the node.
    return edge.find(end + "Port")
        .map(port -> ends.get(port.id()))
        .filter(port -> port.node.equals(found.node))
        .orElse(found);
  }

  private End named(Item edge, Id id, String kind) {
    return Optional.ofNullable(ends.get(id))
        .orElseThrow(() -> edge.error("unknown " + kind + " " + Numbers.quote(id.text())));
  }

  /** Returns the root, and then each node after its parent. */
  List<ElkNode> nodes() {
    return nodes;
  }

  List<ElkEdge> edges() {
    return edges;
  }

  /** Returns the value of shapeCoords by which the file was read, if that is not its own. */
  Optional<String> assumedShapeCoords() {
    return shapeCoords;
  }

  /** Where the container is not written, it is the innermost node that holds both ends. */
  ElkNode container(ElkEdge edge) {
    Optional<Item> written = edge.item.find("container");
    if (written.isPresent()) {
      return named(edge.item, written.get().id(), "container").node;
    }
    ElkNode source = edge.source.node;
    ElkNode target = edge.target.node;
    if (source.parent().equals(target.parent())) {
      return source.parent().orElse(source);
    }
    if (source.ancestors().contains(target) || target.ancestors().contains(source)) {
      return source.ancestors().contains(target) ? target : source;
    }
    Set<ElkNode> aroundTarget = new HashSet<>(target.ancestors());
    return source.ancestors().stream().filter(aroundTarget::contains).findFirst().orElse(source);
  }

  /** Returns the origin by which a routed edge ends on its nodes or ports, if there is one. */
  Optional<EdgeOrigin> origin(ElkEdge edge) {
    return likeliestFirst.stream().filter(origin -> fits(edge, origin)).findFirst();
  }

  List<Point> route(ElkEdge edge, EdgeOrigin origin) {
    Point at = place(edge, origin);
    return edge.points.stream()
        .map(point -> new Point(at.x().add(point.x()), at.y().add(point.y())))
        .toList();
  }

  /** Returns what the points and labels of an edge are relative to. */
  Point place(ElkEdge edge, EdgeOrigin origin) {
    return switch (origin) {
      case ROOT -> global;
      case PARENT -> edge.holder.corner();
      case CONTAINER -> container(edge).corner();
      case AS_WRITTEN ->
          place(
              edge,
              Stream.of(EdgeOrigin.ROOT, EdgeOrigin.PARENT)
                  .filter(it -> edge.holder.has(ElkOption.EDGE_COORDS, it.name()))
                  .findFirst()
                  .orElse(EdgeOrigin.CONTAINER));
    };
  }

  /** Most origins are one and the same point, which is tried once. */
  private void tryOrigins(ElkEdge edge) {
    Map<Point, Boolean> byPlace = new HashMap<>();
    Set<EdgeOrigin> origins = EnumSet.noneOf(EdgeOrigin.class);
    for (EdgeOrigin origin : EdgeOrigin.values()) {
      if (byPlace.computeIfAbsent(
          place(edge, origin), at -> meetsItsEnds(edge, route(edge, origin)))) {
        origins.add(origin);
      }
    }
    fitting.put(edge.item, origins);
  }

  private static boolean meetsItsEnds(ElkEdge edge, List<Point> route) {
    return edge.source.touches(route.get(0)) && edge.target.touches(route.get(route.size() - 1));
  }

  private boolean fits(ElkEdge edge, EdgeOrigin origin) {
    return fitting.getOrDefault(edge.item, Set.of()).contains(origin);
  }

  private Stream<ElkEdge> routed() {
    return edges.stream().filter(edge -> !edge.points.isEmpty());
  }

  /** Counts the edges that miss their ends, and the nodes that reach their group's frame. */
  private long misfits() {
    return routed().filter(edge -> origin(edge).isEmpty()).count()
        + nodes.stream().filter(ElkGraph::reachesFrame).count();
  }

  private static boolean reachesFrame(ElkNode node) {
    NodeBox box = node.box();
    return node.parent()
        .filter(group -> group.parent().isPresent() && group.item().has("width"))
        .map(ElkNode::box)
        .filter(
            frame ->
                !surrounds(frame, box.cornerAfter(Direction.EAST))
                    || !surrounds(frame, box.cornerAfter(Direction.WEST)))
        .isPresent();
  }

  private static boolean surrounds(NodeBox box, Point point) {
    return box.left().compareTo(point.x()) < 0
        && point.x().compareTo(box.right()) < 0
        && box.bottom().compareTo(point.y()) < 0
        && point.y().compareTo(box.top()) < 0;
  }
}
