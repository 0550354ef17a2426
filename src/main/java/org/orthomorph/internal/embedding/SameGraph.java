package org.orthomorph.internal.embedding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;

/**
 * Which edges may stand for each other, and whether two drawings then show one graph. An id that
 * both drawings use fixes a pair. Any other edge may match one with the same ends, unless both have
 * an id.
 */
final class SameGraph {
  private final Drawing source;
  private final Drawing target;
  private final Map<Id, Integer> sourceEdges;
  private final Map<Id, Integer> targetEdges;

  /** Two nodes by their indices in the source, the smaller first. */
  private record Ends(int low, int high) {}

  /** The edges between two nodes that no shared id pairs up. */
  private record Bundle(List<Integer> inSource, List<Integer> inTarget) {}

  SameGraph(Drawing source, Drawing target) {
    this.source = source;
    this.target = target;
    sourceEdges = edgesById(source);
    targetEdges = edgesById(target);
  }

  private static Map<Id, Integer> edgesById(Drawing drawing) {
    Map<Id, Integer> edges = new HashMap<>();
    for (int i = 0; i < drawing.edges().size(); i++) {
      Optional<Id> id = drawing.edges().get(i).id();
      if (id.isPresent()) {
        edges.put(id.get(), i);
      }
    }
    return edges;
  }

  /** Tells whether their ids let an edge of the source match one of the target. */
  boolean idsAgree(int sourceEdge, int targetEdge) {
    Edge a = source.edges().get(sourceEdge);
    Edge b = target.edges().get(targetEdge);
    if (a.id().isPresent() && b.id().isPresent()) {
      return a.id().equals(b.id());
    }
    return !isPaired(a) && !isPaired(b);
  }

  private boolean isPaired(Edge edge) {
    return edge.id()
        .map(id -> sourceEdges.containsKey(id) && targetEdges.containsKey(id))
        .orElse(false);
  }

  /** Returns a witness if no matching of nodes and edges makes the graphs equal. */
  Optional<Fault> difference() {
    return missingNode(source, "source", target)
        .or(() -> missingNode(target, "target", source))
        .or(this::movedEdge)
        .or(this::missingEdge);
  }

  private static Optional<Fault> missingNode(Drawing drawing, String name, Drawing other) {
    for (int i = 0; i < drawing.nodes().size(); i++) {
      Node node = drawing.nodes().get(i);
      if (other.indexOf(node.id()) < 0) {
        Element element = Element.node(drawing, i);
        String message = "the graphs differ: " + element + " is only in the " + name;
        return Optional.of(
            new Fault("different-nodes", message, List.of(element), Optional.of(node.position())));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> movedEdge() {
    for (int i = 0; i < source.edges().size(); i++) {
      Edge edge = source.edges().get(i);
      Optional<Edge> partner = edge.id().map(targetEdges::get).map(j -> target.edges().get(j));
      if (partner.isPresent() && !ends(edge).equals(ends(partner.get()))) {
        String joins = "joins %s in the source but %s in the target";
        return differs(source, i, joins.formatted(endNames(edge), endNames(partner.get())));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> missingEdge() {
    Map<Ends, Bundle> bundles = new LinkedHashMap<>();
    for (int i = 0; i < source.edges().size(); i++) {
      if (!isPaired(source.edges().get(i))) {
        bundle(bundles, source.edges().get(i)).inSource.add(i);
      }
    }
    for (int i = 0; i < target.edges().size(); i++) {
      if (!isPaired(target.edges().get(i))) {
        bundle(bundles, target.edges().get(i)).inTarget.add(i);
      }
    }
    for (Bundle bundle : bundles.values()) {
      Optional<Fault> fault =
          surplus(source, bundle.inSource, target, bundle.inTarget, "source")
              .or(() -> surplus(target, bundle.inTarget, source, bundle.inSource, "target"));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Bundle bundle(Map<Ends, Bundle> bundles, Edge edge) {
    return bundles.computeIfAbsent(
        ends(edge), key -> new Bundle(new ArrayList<>(), new ArrayList<>()));
  }

  /** Each edge needs a partner, and one with an id needs a partner without. */
  private static Optional<Fault> surplus(
      Drawing drawing, List<Integer> edges, Drawing other, List<Integer> partners, String name) {
    List<Integer> named = withIds(drawing, edges);
    int unnamedPartners = partners.size() - withIds(other, partners).size();
    if (named.size() <= unnamedPartners && edges.size() <= partners.size()) {
      return Optional.empty();
    }
    int edge = named.size() > unnamedPartners ? named.get(0) : edges.get(partners.size());
    String ends = endNames(drawing.edges().get(edge));
    String hint = edges.size() == partners.size() ? "; the edges there have different ids" : "";
    return differs(drawing, edge, "between " + ends + " is only in the " + name + hint);
  }

  private static List<Integer> withIds(Drawing drawing, List<Integer> edges) {
    return edges.stream().filter(edge -> drawing.edges().get(edge).id().isPresent()).toList();
  }

  private Ends ends(Edge edge) {
    int a = source.indexOf(edge.source());
    int b = source.indexOf(edge.target());
    return new Ends(Math.min(a, b), Math.max(a, b));
  }

  private static String endNames(Edge edge) {
    return "\"" + edge.source() + "\" and \"" + edge.target() + "\"";
  }

  private static Optional<Fault> differs(Drawing drawing, int edge, String what) {
    Element element = Element.edge(drawing, edge);
    String message = "the graphs differ: " + element + " " + what;
    return Optional.of(new Fault("different-edges", message, List.of(element), Optional.empty()));
  }
}
