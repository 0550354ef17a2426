package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * Which edges may stand for each other, and whether two drawings then show one graph. An id that
 * both drawings use fixes a pair. Any other edge may match one with the same ends, unless both have
 * an id.
 */
final /*@ pure @*/ class SameGraph {
  private final Drawing source;
  private final Drawing target;

  /** The target's edge for each id that both drawings use. */
  private final Map<Id, Edge> paired;

  SameGraph(Drawing source, Drawing target) {
    Map<Id, Edge> byId = new HashMap<>();
    target.edges().forEach(edge -> edge.id().ifPresent(id -> byId.put(id, edge)));
    Set<Id> inSource = new HashSet<>();
    source.edges().forEach(edge -> edge.id().ifPresent(inSource::add));
    byId.keySet().retainAll(inSource);
    this.source = source;
    this.target = target;
    this.paired = byId;
  }

  /** Returns the target's vertex that has the id of one in the source. */
  Vertex partner(Vertex vertex) {
    return new Vertex(target.indexOf(source.nodes().get(vertex.index()).id()));
  }

  /** Tells whether two half-edges that leave the same node may stand for each other. */
  /*@ requires partner(inSource.origin()).equals(inTarget.origin()); @*/
  boolean mayMatch(HalfEdge inSource, HalfEdge inTarget) {
    Edge a = source.edges().get(inSource.edge().index());
    Edge b = target.edges().get(inTarget.edge().index());
    boolean bothNamed = a.id().isPresent() && b.id().isPresent();
    return partner(inSource.destination()).equals(inTarget.destination())
        && (bothNamed ? a.id().equals(b.id()) : !isPaired(a) && !isPaired(b));
  }

  private boolean isPaired(Edge edge) {
    return edge.id().filter(paired::containsKey).isPresent();
  }

  /** Returns a witness if no matching of nodes and edges makes the graphs equal. */
  Optional<Fault> difference() {
    return missingNode(source, "source", target)
        .or(() -> missingNode(target, "target", source))
        .or(this::movedEdge)
        .or(() -> missingEdge(source, "source", target))
        .or(() -> missingEdge(target, "target", source));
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
      Edge partner = edge.id().map(paired::get).orElse(edge);
      if (!ends(edge).equals(ends(partner))) {
        String joins = "joins %s in the source but %s in the target";
        return differs(Element.edge(source, i), joins.formatted(names(edge), names(partner)));
      }
    }
    return Optional.empty();
  }

  /** Each edge needs a partner with the same ends, and one with an id needs a partner without. */
  private Optional<Fault> missingEdge(Drawing drawing, String name, Drawing other) {
    Map<Set<Id>, List<Element>> inOther = unpairedByEnds(other);
    for (Map.Entry<Set<Id>, List<Element>> parallel : unpairedByEnds(drawing).entrySet()) {
      List<Element> edges = parallel.getValue();
      List<Element> partners = inOther.getOrDefault(parallel.getKey(), List.of());
      List<Element> named = withIds(drawing, edges);
      boolean tooManyIds = named.size() > partners.size() - withIds(other, partners).size();
      if (tooManyIds || edges.size() > partners.size()) {
        Element edge = tooManyIds ? named.get(0) : edges.get(partners.size());
        String ends = names(drawing.edges().get(edge.index()));
        String hint = edges.size() == partners.size() ? "; the edges there have different ids" : "";
        return differs(edge, "between " + ends + " is only in the " + name + hint);
      }
    }
    return Optional.empty();
  }

  private Map<Set<Id>, List<Element>> unpairedByEnds(Drawing drawing) {
    Map<Set<Id>, List<Element>> parallel = new LinkedHashMap<>();
    for (int i = 0; i < drawing.edges().size(); i++) {
      Edge edge = drawing.edges().get(i);
      if (!isPaired(edge)) {
        parallel.computeIfAbsent(ends(edge), e -> new ArrayList<>()).add(Element.edge(drawing, i));
      }
    }
    return parallel;
  }

  private static List<Element> withIds(Drawing drawing, List<Element> edges) {
    return edges.stream().filter(e -> drawing.edges().get(e.index()).id().isPresent()).toList();
  }

  private static Set<Id> ends(Edge edge) {
    return Set.copyOf(List.of(edge.source(), edge.target()));
  }

  private static String names(Edge edge) {
    return "\"" + edge.source() + "\" and \"" + edge.target() + "\"";
  }

  private static Optional<Fault> differs(Element edge, String what) {
    String message = "the graphs differ: " + edge + " " + what;
    return Optional.of(new Fault("different-edges", message, List.of(edge), Optional.empty()));
  }
}
