package org.orthomorph.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;

/** The connected components of a drawing's graph. */
final class Components {
  private static final Comparator<Id> BY_TEXT = Comparator.comparing(Id::text);

  private Components() {}

  /**
   * Returns the nodes of each, in depth-first order. Ids break all ties, so the result does not
   * depend on the order in which a file lists nodes or edges.
   */
  static List<List<Id>> of(Drawing drawing) {
    Map<Id, List<Id>> neighbours = new HashMap<>();
    for (Edge edge : drawing.edges()) {
      Id source = drawing.node(edge.source()).id();
      Id target = drawing.node(edge.target()).id();
      neighbours.computeIfAbsent(source, id -> new ArrayList<>()).add(target);
      neighbours.computeIfAbsent(target, id -> new ArrayList<>()).add(source);
    }
    Set<Id> seen = new HashSet<>();
    List<List<Id>> components = new ArrayList<>();
    for (Id root : drawing.nodes().stream().map(Node::id).sorted(BY_TEXT).toList()) {
      List<Id> component = new ArrayList<>();
      Deque<Id> stack = new ArrayDeque<>(List.of(root));
      while (!stack.isEmpty()) {
        Id node = stack.pop();
        if (seen.add(node)) {
          component.add(node);
          neighbours.getOrDefault(node, List.of()).stream()
              .sorted(BY_TEXT.reversed())
              .forEachOrdered(stack::push);
        }
      }
      if (!component.isEmpty()) {
        components.add(component);
      }
    }
    return components;
  }
}
