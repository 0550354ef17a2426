package org.orthomorph.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A graph with a point for each node and a polyline for each edge. Its ids are consistent, but it
 * need not be planar or orthogonal.
 */
public final /*@ pure @*/ class Drawing {
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final Map<Id, Integer> nodeIndex;

  /** Makes a drawing, or throws {@link IllegalArgumentException} for a repeated or unknown id. */
  public Drawing(List<Node> nodes, List<Edge> edges) {
    this.nodes = List.copyOf(nodes);
    this.edges = List.copyOf(edges);
    this.nodeIndex = indexNodes(this.nodes);
    requireConsistent(this.edges, nodeIndex);
  }

  private static Map<Id, Integer> indexNodes(List<Node> nodes) {
    Map<Id, Integer> index = new HashMap<>();
    for (Node node : nodes) {
      if (index.put(node.id(), index.size()) != null) {
        throw new IllegalArgumentException("duplicate node id \"" + node.id() + "\"");
      }
    }
    return index;
  }

  private static void requireConsistent(List<Edge> edges, Map<Id, Integer> nodeIndex) {
    Set<Id> seen = new HashSet<>();
    for (Edge edge : edges) {
      Optional<Id> id = edge.id();
      if (id.isPresent() && !seen.add(id.get())) {
        throw new IllegalArgumentException("duplicate edge id \"" + edge.name() + "\"");
      }
      for (Id end : List.of(edge.source(), edge.target())) {
        if (!nodeIndex.containsKey(end)) {
          throw new IllegalArgumentException(
              "edge \"" + edge.name() + "\" names the unknown node \"" + end + "\"");
        }
      }
    }
  }

  /** Returns the nodes in the order given. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the edges in the order given. */
  public List<Edge> edges() {
    return edges;
  }

  /** Returns the node's place in {@link #nodes()}, or -1 if there is no such node. */
  public int indexOf(Id node) {
    return nodeIndex.getOrDefault(node, -1);
  }

  /** Returns the node with this id, or throws {@link IllegalArgumentException}. */
  public Node node(Id id) {
    int index = indexOf(id);
    if (index < 0) {
      throw new IllegalArgumentException("unknown node \"" + id + "\"");
    }
    return nodes.get(index);
  }

  /** Returns an edge's whole polyline: its source, its bends and its target. */
  public List<Point> polyline(Edge edge) {
    List<Point> points = new ArrayList<>(edge.bends().size() + 2);
    points.add(node(edge.source()).position());
    points.addAll(edge.bends());
    points.add(node(edge.target()).position());
    return points;
  }

  /** Returns the number of nodes plus bends. */
  public int complexity() {
    int points = nodes.size();
    for (Edge edge : edges) {
      points = Math.addExact(points, edge.bends().size());
    }
    return points;
  }

  /** Returns the drawing with every node and bend sent through the given map. */
  public Drawing mapPoints(UnaryOperator<Point> map) {
    return new Drawing(
        nodes.stream().map(node -> node.withPosition(map.apply(node.position()))).toList(),
        edges.stream()
            .map(edge -> edge.withBends(edge.bends().stream().map(map).toList()))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Drawing that && nodes.equals(that.nodes) && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return 31 * nodes.hashCode() + edges.hashCode();
  }

  @Override
  public String toString() {
    return "Drawing[nodes=" + nodes + ", edges=" + edges + "]";
  }
}
