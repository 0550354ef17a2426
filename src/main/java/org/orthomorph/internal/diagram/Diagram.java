package org.orthomorph.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * Boxes and orthogonal edges as a layout program placed them. Unlike in a drawing, edges may cross,
 * overlap and share ports.
 */
public record Diagram(List<DiagramNode> nodes, List<DiagramEdge> edges) {
  /** A node, whose box has an area or is a single point. */
  public record DiagramNode(Id id, Optional<String> label, NodeBox box) {}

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
      boolean arrowAtTarget) {

    /** Returns the id, or {@code source--target} for an edge that has none. */
    public String name() {
      return id.map(Id::text).orElseGet(() -> source + "--" + target);
    }

    /** Returns the same edge with this id. */
    public DiagramEdge named(String name) {
      return new DiagramEdge(
          Optional.of(Id.of(name)), source, target, route, arrowAtSource, arrowAtTarget);
    }

    /** Returns the same picture as an edge from the target to the source. */
    public DiagramEdge reversed() {
      return new DiagramEdge(
          id, target, source, EdgeRoutes.reversed(route), arrowAtTarget, arrowAtSource);
    }

    private DiagramEdge withRoute(List<Point> other) {
      return new DiagramEdge(id, source, target, other, arrowAtSource, arrowAtTarget);
    }
  }

  /** Copies the lists. */
  public Diagram {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /** Returns the image under a map that takes boxes to boxes. */
  public Diagram map(UnaryOperator<Point> map) {
    return new Diagram(
        nodes.stream().map(it -> new DiagramNode(it.id, it.label, it.box.map(map))).toList(),
        edges.stream().map(it -> it.withRoute(it.route.stream().map(map).toList())).toList());
  }

  /** Returns two opposite corners of each box, and the points of each route. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (DiagramNode node : nodes) {
      points.add(node.box.cornerAfter(Turns.EAST));
      points.add(node.box.cornerAfter(Turns.WEST));
    }
    edges.forEach(edge -> points.addAll(edge.route));
    return points;
  }
}
