package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/**
 * The edges between the same two nodes in two drawings of one graph, and the ways to pair them.
 *
 * @param own the edges' indices in the first drawing
 * @param pairings for each way that the ids allow, those edges' partners in the second drawing,
 *     turned to the first drawing's direction; the listed order comes first
 */
record EdgeBundle(List<Integer> own, List<List<Edge>> pairings) {
  /** A node of an orthogonal drawing has four sides, so a larger bundle is a fault anyway. */
  private static final int LARGEST = 4;

  private record Sides(List<Integer> own, List<Integer> other) {}

  /** Returns the bundles, in the order of the first drawing's edges. */
  static List<EdgeBundle> of(Drawing first, Drawing second, String secondName) throws FaultFound {
    requireSameNodes(first, second, secondName);
    Set<Id> sharedIds = edgeIds(first);
    sharedIds.retainAll(edgeIds(second));
    List<EdgeBundle> bundles = new ArrayList<>();
    for (Sides sides : byEnds(first, second)) {
      if (sides.own.isEmpty()) {
        Edge extra = second.edges().get(sides.other.get(0));
        String message =
            "edge \"" + extra.name() + "\"" + ends(extra) + " is only in " + secondName;
        throw new FaultFound(
            FaultKind.DIFFERENT_EDGES.fault(message, first.polyline(extra).get(0)));
      }
      List<Edge> own = sides.own.stream().map(i -> first.edges().get(i)).toList();
      List<Edge> other = sides.other.stream().map(i -> second.edges().get(i)).toList();
      List<List<Edge>> pairings = pairings(own, other, sharedIds);
      if (pairings.isEmpty()) {
        Edge edge = own.get(0);
        throw new FaultFound(
            FaultKind.DIFFERENT_EDGES.fault(
                "the edges" + ends(edge) + " are not those of " + secondName,
                first.polyline(edge).get(0),
                sides.own.stream().map(i -> Element.edge(first, i)).toArray(Element[]::new)));
      }
      bundles.add(new EdgeBundle(sides.own, pairings));
    }
    return bundles;
  }

  /** Puts one pairing's edges at their partners' indices. */
  void place(List<Edge> partners, List<Edge> edges) {
    for (int i = 0; i < own.size(); i++) {
      edges.set(own.get(i), partners.get(i));
    }
  }

  private static void requireSameNodes(Drawing first, Drawing second, String secondName)
      throws FaultFound {
    for (int i = 0; i < first.nodes().size(); i++) {
      Node node = first.nodes().get(i);
      if (second.indexOf(node.id()) < 0) {
        Element element = Element.node(first, i);
        String message = element + " is missing from " + secondName;
        throw new FaultFound(FaultKind.DIFFERENT_NODES.fault(message, node.position(), element));
      }
    }
    for (Node node : second.nodes()) {
      if (first.indexOf(node.id()) < 0) {
        String message = "node \"" + node.id() + "\" is only in " + secondName;
        throw new FaultFound(FaultKind.DIFFERENT_NODES.fault(message, node.position()));
      }
    }
  }

  private static Set<Id> edgeIds(Drawing drawing) {
    return drawing.edges().stream().flatMap(edge -> edge.id().stream()).collect(Collectors.toSet());
  }

  private static Collection<Sides> byEnds(Drawing first, Drawing second) {
    Map<Long, Sides> groups = new LinkedHashMap<>();
    for (int i = 0; i < first.edges().size(); i++) {
      group(groups, first, first.edges().get(i)).own.add(i);
    }
    for (int i = 0; i < second.edges().size(); i++) {
      group(groups, first, second.edges().get(i)).other.add(i);
    }
    return groups.values();
  }

  private static Sides group(Map<Long, Sides> groups, Drawing first, Edge edge) {
    int source = first.indexOf(edge.source());
    int target = first.indexOf(edge.target());
    long key = (long) Math.min(source, target) * first.nodes().size() + Math.max(source, target);
    return groups.computeIfAbsent(key, unused -> new Sides(new ArrayList<>(), new ArrayList<>()));
  }

  private static List<List<Edge>> pairings(List<Edge> own, List<Edge> other, Set<Id> sharedIds) {
    List<List<Edge>> found = new ArrayList<>();
    if (own.size() != other.size()) {
      return found;
    }
    if (own.size() <= LARGEST) {
      extend(new ArrayList<>(), own, other, sharedIds, found);
    } else {
      List<Edge> asListed = new ArrayList<>();
      for (int i = 0; i < own.size(); i++) {
        asListed.add(directions(own.get(i), other.get(i)).get(0));
      }
      found.add(asListed);
    }
    return found;
  }

  /** Tries each free edge as the partner of the next one. The depth is at most four. */
  private static void extend(
      List<Edge> chosen,
      List<Edge> own,
      List<Edge> free,
      Set<Id> sharedIds,
      List<List<Edge>> found) {
    if (free.isEmpty()) {
      found.add(List.copyOf(chosen));
      return;
    }
    Edge edge = own.get(chosen.size());
    for (int i = 0; i < free.size(); i++) {
      List<Edge> rest = new ArrayList<>(free);
      Edge partner = rest.remove(i);
      if (idsAllow(edge, partner, sharedIds)) {
        for (Edge turned : directions(edge, partner)) {
          chosen.add(turned);
          extend(chosen, own, rest, sharedIds, found);
          chosen.remove(chosen.size() - 1);
        }
      }
    }
  }

  /** An id that both drawings use binds its edges. Any other edge needs a partner without id. */
  private static boolean idsAllow(Edge a, Edge b, Set<Id> sharedIds) {
    if (a.id().isPresent() && b.id().isPresent()) {
      return a.id().equals(b.id());
    }
    return a.id().or(b::id).filter(sharedIds::contains).isEmpty();
  }

  /** Returns the partner in the edge's direction; a loop can be read both ways. */
  private static List<Edge> directions(Edge edge, Edge partner) {
    boolean loop = edge.source().equals(edge.target());
    if (!loop && edge.source().equals(partner.source())) {
      return List.of(partner);
    }
    List<Point> bends = new ArrayList<>(partner.bends());
    Collections.reverse(bends);
    Edge reversed = new Edge(partner.id(), partner.target(), partner.source(), bends);
    return loop ? List.of(partner, reversed) : List.of(reversed);
  }

  private static String ends(Edge edge) {
    return " between \"" + edge.source() + "\" and \"" + edge.target() + "\"";
  }
}
