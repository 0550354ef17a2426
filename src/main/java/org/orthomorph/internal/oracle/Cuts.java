package org.orthomorph.internal.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/** Ways to make a drawing's graph smaller. What stays keeps its order, direction and place. */
final class Cuts {
  private Cuts() {}

  /** Returns each component's nodes in depth-first order, in which runs tend to be connected. */
  static List<List<Id>> components(Drawing drawing) {
    List<List<Id>> neighbours = new ArrayList<>();
    drawing.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    for (Edge edge : drawing.edges()) {
      neighbours.get(drawing.indexOf(edge.source())).add(edge.target());
      neighbours.get(drawing.indexOf(edge.target())).add(edge.source());
    }
    Set<Id> reached = new HashSet<>();
    List<List<Id>> components = new ArrayList<>();
    for (int start = 0; start < neighbours.size(); start++) {
      List<Id> component = new ArrayList<>();
      Deque<Id> waiting = new ArrayDeque<>(List.of(drawing.nodes().get(start).id()));
      while (!waiting.isEmpty()) {
        Id node = waiting.pop();
        if (reached.add(node)) {
          component.add(node);
          neighbours.get(drawing.indexOf(node)).forEach(waiting::push);
        }
      }
      if (!component.isEmpty()) {
        components.add(component);
      }
    }
    return components;
  }

  static Drawing withoutNodes(Drawing drawing, Set<Id> gone) {
    return new Drawing(
        drawing.nodes().stream().filter(node -> !gone.contains(node.id())).toList(),
        drawing.edges().stream()
            .filter(edge -> !gone.contains(edge.source()) && !gone.contains(edge.target()))
            .toList());
  }

  static Drawing withoutEdges(Drawing drawing, Set<Integer> gone) {
    return new Drawing(
        drawing.nodes(),
        IntStream.range(0, drawing.edges().size())
            .filter(index -> !gone.contains(index))
            .mapToObj(index -> drawing.edges().get(index))
            .toList());
  }

  /** Turns those of the nodes that lie between exactly two edges into bends. */
  static Drawing smoothed(Drawing drawing, Collection<Id> nodes) {
    Drawing result = drawing;
    for (Id node : nodes) {
      result = smoothed(result, node);
    }
    return result;
  }

  private static Drawing smoothed(Drawing drawing, Id node) {
    List<Edge> two = new ArrayList<>(incident(drawing, node));
    if (two.size() != 2 || two.stream().anyMatch(edge -> edge.source().equals(edge.target()))) {
      return drawing;
    }
    // The other drawing may list the two the other way round, and must keep the same id.
    two.sort((first, second) -> first.name().compareTo(second.name()));
    Edge kept = two.get(0);
    List<Point> bends = bendsFrom(node, kept);
    Collections.reverse(bends);
    bends.add(drawing.node(node).position());
    bends.addAll(bendsFrom(node, two.get(1)));
    Edge joined = new Edge(kept.id(), farEnd(node, kept), farEnd(node, two.get(1)), bends);
    List<Edge> edges = new ArrayList<>(drawing.edges());
    edges.set(edges.indexOf(kept), kept.target().equals(node) ? joined : reversed(joined));
    return withoutNodes(new Drawing(drawing.nodes(), edges), Set.of(node));
  }

  /** Draws a leaf back to the nearest bend of its edge, if it is a leaf and there is a bend. */
  static Drawing retracted(Drawing drawing, Id leaf) {
    List<Edge> incident = incident(drawing, leaf);
    if (incident.size() != 1 || incident.get(0).bends().isEmpty()) {
      return drawing;
    }
    Edge edge = incident.get(0);
    List<Point> bends = new ArrayList<>(edge.bends());
    Point place = bends.remove(edge.source().equals(leaf) ? 0 : bends.size() - 1);
    return new Drawing(
        drawing.nodes().stream()
            .map(node -> node.id().equals(leaf) ? node.withPosition(place) : node)
            .toList(),
        drawing.edges().stream()
            .map(other -> other.equals(edge) ? edge.withBends(bends) : other)
            .toList());
  }

  private static List<Edge> incident(Drawing drawing, Id node) {
    return drawing.edges().stream()
        .filter(edge -> edge.source().equals(node) || edge.target().equals(node))
        .toList();
  }

  private static Id farEnd(Id node, Edge edge) {
    return edge.source().equals(node) ? edge.target() : edge.source();
  }

  private static List<Point> bendsFrom(Id node, Edge edge) {
    return new ArrayList<>((edge.source().equals(node) ? edge : reversed(edge)).bends());
  }

  private static Edge reversed(Edge edge) {
    List<Point> bends = new ArrayList<>(edge.bends());
    Collections.reverse(bends);
    return new Edge(edge.id(), edge.target(), edge.source(), bends);
  }
}
