package org.orthomorph.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Direction;

/**
 * Boxes and orthogonal edges as a layout program placed them. Unlike in a drawing, edges may cross,
 * overlap and share ports. What has no look is drawn plainly.
 *
 * @param groups each before those that lie in it
 */
public record Diagram(
    List<DiagramNode> nodes,
    List<DiagramEdge> edges,
    List<DiagramGroup> groups,
    Optional<Backdrop> backdrop) {
  /**
   * A frame round some nodes.
   *
   * @param members the nodes and groups that lie directly in it
   * @param ports the nodes without size at which edges end on its frame
   * @param look relative to the frame's centre
   */
  public record DiagramGroup(
      Id id,
      Optional<String> label,
      NodeBox frame,
      List<Id> members,
      List<Id> ports,
      Optional<List<Mark>> look) {}

  /** A node, whose box has an area or is a single point. Its look is relative to its centre. */
  public record DiagramNode(
      Id id, Optional<String> label, NodeBox box, Optional<List<Mark>> look) {}

  /**
   * A directed edge.
   *
   * @param route from its port on the source's box to that on the target's, turning at each point
   *     between
   */
  public record DiagramEdge(
      Optional<Id> id,
      Id source,
      Id target,
      List<Point> route,
      boolean arrowAtSource,
      boolean arrowAtTarget,
      Optional<EdgeLook> look) {

    /** Returns the id, or {@code source--target} for an edge that has none. */
    public String name() {
      return id.map(Id::text).orElseGet(() -> source + "--" + target);
    }

    /** Returns the same edge with this id. */
    public DiagramEdge named(String name) {
      return new DiagramEdge(
          Optional.of(Id.of(name)), source, target, route, arrowAtSource, arrowAtTarget, look);
    }

    /** Returns the same picture as an edge from the target to the source. */
    public DiagramEdge reversed() {
      return new DiagramEdge(
          id,
          target,
          source,
          EdgeRoutes.reversed(route),
          arrowAtTarget,
          arrowAtSource,
          look.map(EdgeLook::reversed));
    }

    /** Returns the direction in which it leaves its source. */
    public Direction leaving() {
      return Direction.between(route.get(0), route.get(1));
    }

    private DiagramEdge withRoute(List<Point> other) {
      return new DiagramEdge(id, source, target, other, arrowAtSource, arrowAtTarget, look);
    }
  }

  /** Copies the lists. */
  public Diagram {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    groups = List.copyOf(groups);
  }

  /** Makes a diagram of nodes and edges alone. */
  public Diagram(List<DiagramNode> nodes, List<DiagramEdge> edges) {
    this(nodes, edges, List.of(), Optional.empty());
  }

  public Diagram withEdges(List<DiagramEdge> others) {
    return new Diagram(nodes, others, groups, backdrop);
  }

  /** Returns the nodes that stand for the ends of edges on frames. */
  public Set<Id> framePorts() {
    return groups.stream().flatMap(group -> group.ports.stream()).collect(Collectors.toSet());
  }

  /** Returns the image of the boxes and routes under a map that takes boxes to boxes. */
  public Diagram map(UnaryOperator<Point> map) {
    return new Diagram(
        nodes.stream()
            .map(it -> new DiagramNode(it.id, it.label, it.box.map(map), it.look))
            .toList(),
        edges.stream().map(it -> it.withRoute(it.route.stream().map(map).toList())).toList());
  }

  /** Returns the lower left and the upper right corner of a box. */
  public static List<Point> corners(NodeBox box) {
    return List.of(box.cornerAfter(Direction.WEST), box.cornerAfter(Direction.EAST));
  }

  /** Returns the direction of each segment of an orthogonal polyline that has none of length 0. */
  public static List<Direction> directions(List<Point> polyline) {
    return IntStream.range(1, polyline.size())
        .mapToObj(i -> Direction.between(polyline.get(i - 1), polyline.get(i)))
        .toList();
  }

  /** Returns two opposite corners of each box, and the points of each route. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    nodes.forEach(node -> points.addAll(corners(node.box)));
    edges.forEach(edge -> points.addAll(edge.route));
    return points;
  }
}
