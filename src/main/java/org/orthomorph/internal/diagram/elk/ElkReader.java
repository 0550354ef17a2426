package org.orthomorph.internal.diagram.elk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.elk.ElkGraph.EdgeOrigin;
import org.orthomorph.internal.diagram.elk.ElkGraph.ElkEdge;
import org.orthomorph.internal.diagram.elk.ElkGraph.End;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;

/**
 * Reads the JSON of the Eclipse Layout Kernel: x and y are a box's top left corner, y points down,
 * and {@link ElkGraph} knows what the coordinates are relative to.
 */
public final class ElkReader {
  private final InputFile file;
  private final ElkGraph graph;
  private final LayoutBuilder layout;
  private final Optional<ElkLook> look;
  private final List<ElkEdge> unrouted = new ArrayList<>();
  private final List<EdgeOrigin> assumedOrigins = new ArrayList<>();
  private final Set<Optional<Id>> leftPorts = new HashSet<>();
  private final boolean hasRoutes;
  private final List<ElkEdge> astray = new ArrayList<>();
  private int insideLoops;

  private ElkReader(InputFile file, ElkGraph graph) {
    this.file = file;
    this.graph = graph;
    layout = new LayoutBuilder(file);
    look = file.keepsFrames() ? Optional.of(new ElkLook(layout.looks(), graph)) : Optional.empty();
    hasRoutes = graph.edges().stream().anyMatch(edge -> !edge.points().isEmpty());
  }

  public static Layout read(InputFile file, Item root) {
    file.recognise("ELK JSON", true);
    return new ElkReader(file, ElkGraph.of(root)).layout();
  }

  private Layout layout() {
    ElkNode root = graph.nodes().get(0);
    file.adviseSpacing(
        root.algorithmAdvice().orElse("lay the graph out with a larger elk.spacing.nodeNode"));
    allowForRounding();
    // The root's ports are where a diagram's edges end at its frame.
    if (!root.item().members("ports").isEmpty()) {
      layout.group(root.item(), root.id(), root.label(), Optional.of(root.box()));
      look.ifPresent(it -> it.box(root));
    }
    graph.edges().forEach(edge -> leftPorts.add(edge.source().port()));
    leftPorts.remove(Optional.empty());
    graph.nodes().stream().skip(1).forEach(this::node);
    for (ElkEdge edge : graph.edges()) {
      layout.unlessLeftOut(
          edge.item(), edge.source().node().id(), edge.target().node().id(), () -> edge(edge));
    }
    notes();
    return layout.build().snapped();
  }

  /** Some of ELK's placements round the nodes but not the bends, which tilts a segment a little. */
  private void allowForRounding() {
    List<ElkEdge> slanted = slanted();
    if (!slanted.isEmpty()
        && slanted.stream()
            .allMatch(edge -> EdgeRoutes.slant(edge.points()).compareTo(ElkGraph.SLACK) <= 0)) {
      file.usualTolerance(ElkGraph.SLACK);
    }
    slanted.stream()
        .findFirst()
        .ifPresent(edge -> file.adviseRouting(graph.container(edge).routingAdvice()));
  }

  /** Returns the slanted edges, but not those that are left out with the frames. */
  private List<ElkEdge> slanted() {
    return graph.edges().stream()
        .filter(edge -> EdgeRoutes.slant(edge.points()).compareTo(file.tolerance()) > 0)
        .filter(
            edge ->
                file.keepsFrames()
                    || !edge.source().node().isGroup() && !edge.target().node().isGroup())
        .toList();
  }

  private void node(ElkNode node) {
    if (!node.isGroup()) {
      layout.node(node.item(), node.id(), node.label(), node.box());
    } else if (node.has(ElkOption.TOPDOWN, "true")) {
      throw node.item()
          .error("topdownLayout scales the nodes in a group; lay the graph out without it");
    } else {
      layout.group(node.item(), node.id(), node.label(), Optional.of(node.box()));
    }
    look.ifPresent(it -> it.box(node));
    node.parent()
        .filter(parent -> parent.item().has("id"))
        .ifPresent(parent -> layout.member(parent.id(), node.id()));
  }

  private void edge(ElkEdge edge) {
    Item item = edge.item();
    if (item.members("sections").size() > 1) {
      throw item.error("the edge has several sections, as only a hyperedge needs");
    }
    ElkNode container = graph.container(edge);
    if (edge.points().isEmpty()) {
      leaveOutUnrouted(edge, container);
      return;
    }
    Optional<EdgeOrigin> origin = graph.origin(edge);
    List<Point> route = graph.route(edge, origin.orElse(EdgeOrigin.AS_WRITTEN));
    if (!route.equals(graph.route(edge, EdgeOrigin.AS_WRITTEN))) {
      assumedOrigins.add(origin.orElseThrow());
    }
    if (isInsideLoop(edge, route)) {
      insideLoops++;
      return;
    }
    if (origin.isEmpty()) {
      astray.add(edge);
    }
    if (container.has(ElkOption.ROUTING, "SPLINES")) {
      file.adviseRouting(container.routingAdvice());
      route = layout.straightened(item, along(edge, route));
    }
    List<Point> whole = new ArrayList<>(route);
    throughPort(edge.source(), route.get(0)).ifPresent(point -> whole.add(0, point));
    throughPort(edge.target(), route.get(route.size() - 1)).ifPresent(whole::add);
    layout.edgeWithPorts(item, along(edge, whole), edge.source().port(), edge.target().port());
    // A wire that goes on through a group's port has its arrowhead where it ends.
    boolean hasArrow = !edge.target().node().isGroup() || !leftPorts.contains(edge.target().port());
    layout.arrowheads(false, hasArrow);
    look.ifPresent(
        it -> it.edge(edge, graph.place(edge, origin.orElse(EdgeOrigin.AS_WRITTEN)), hasArrow));
  }

  private static Edge along(ElkEdge edge, List<Point> route) {
    Optional<Id> id = edge.item().find("id").map(Item::id);
    return new Edge(id, edge.source().node().id(), edge.target().node().id(), route);
  }

  /** An edge ends at the far side of a port. Returns the point of the node that lies behind it. */
  private static Optional<Point> throughPort(End end, Point at) {
    Point behind = end.node().box().nearest(at);
    boolean onPort = end.port().isPresent() && !end.node().isGroup() && end.touches(at);
    return onPort && !EdgeRoutes.isDiagonal(at, behind) ? Optional.of(behind) : Optional.empty();
  }

  /** With insideSelfLoops, a loop runs from port to port through its node. */
  private static boolean isInsideLoop(ElkEdge edge, List<Point> route) {
    ElkNode node = edge.source().node();
    if (!node.equals(edge.target().node()) || node.isGroup()) {
      return false;
    }
    List<Point> corners =
        Stream.of(node.box(), edge.source().box(), edge.target().box())
            .flatMap(box -> Stream.of(Direction.EAST, Direction.WEST).map(box::cornerAfter))
            .toList();
    return route.stream().allMatch(NodeBox.hull(corners)::contains);
  }

  /** In a finished layout too an edge may lack a route, most often one between two levels. */
  private void leaveOutUnrouted(ElkEdge edge, ElkNode container) {
    if (!crossesLevels(edge) && !hasRoutes) {
      String cause = "edge " + name(edge) + " has no \"sections\"";
      throw container
          .algorithmAdvice()
          .map(advice -> edge.item().error(cause + "; " + advice))
          .orElseGet(() -> LayoutBuilder.noLayout(edge.item(), cause));
    }
    unrouted.add(edge);
  }

  private static boolean crossesLevels(ElkEdge edge) {
    return !edge.source().node().parent().equals(edge.target().node().parent());
  }

  private static String name(ElkEdge edge) {
    return Numbers.quote(along(edge, List.of()).name());
  }

  private void notes() {
    graph
        .assumedShapeCoords()
        .ifPresent(it -> file.note("assumed shapeCoords=" + it + ", by which the nodes fit"));
    if (!assumedOrigins.isEmpty()) {
      file.note(
          "assumed edgeCoords=%s for %s, by which the ends meet the boxes"
              .formatted(assumedOrigins.get(0), InputFile.counted(assumedOrigins.size(), "edge")));
    }
    if (!astray.isEmpty()) {
      file.note(
          "%s may be misplaced, as no edgeCoords puts the ends on the boxes' borders (first %s)"
              .formatted(InputFile.counted(astray.size(), "edge"), name(astray.get(0))));
    }
    file.noteIgnored(insideLoops, "inside loop");
    if (!unrouted.isEmpty()) {
      ElkEdge first = unrouted.get(0);
      ElkNode container = graph.container(first);
      Optional<String> advice =
          crossesLevels(first) && !container.has(ElkOption.HIERARCHY, "INCLUDE_CHILDREN")
              ? Optional.of("between levels, it needs elk.hierarchyHandling=INCLUDE_CHILDREN")
              : container.algorithmAdvice();
      file.note(
          "ignored %s to which ELK gave no route (first %s%s)"
              .formatted(
                  InputFile.counted(unrouted.size(), "edge"),
                  name(first),
                  advice.map(it -> ": " + it).orElse("")));
    }
  }
}
