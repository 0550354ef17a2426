package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.HalfEdge;

/**
 * The equivalence check on the user's own graph, in which an outline is one node. So boxes get the
 * verdicts that points get. It says nothing about a drawing that is invalid.
 *
 * @param difference why the drawings are not equivalent
 * @param note names opposite edges that every morph exchanges
 */
public record BoxEquivalence(Optional<Fault> difference, Optional<String> note) {
  public static final BoxEquivalence NONE = new BoxEquivalence(Optional.empty(), Optional.empty());

  public static BoxEquivalence of(Drawing source, Drawing target) {
    if (Outlines.isOutlined(source) != Outlines.isOutlined(target)
        || Planarity.check(source).isPresent()
        || Planarity.check(target).isPresent()) {
      return NONE;
    }
    return BoxGraph.of(source)
        .flatMap(from -> BoxGraph.of(target).map(to -> of(from, to)))
        .orElse(NONE);
  }

  private static BoxEquivalence of(BoxGraph source, BoxGraph target) {
    // The embedding lacks the insides of boxes, so its verdict on what lies there would mislead.
    Optional<Fault> enclosed = enclosedDifferently(source, target);
    if (enclosed.isPresent()) {
      return new BoxEquivalence(enclosed, Optional.empty());
    }
    try {
      List<HalfEdge> partners =
          Equivalence.match(source.embedding(), target.embedding(), (half, other) -> 0);
      return new BoxEquivalence(
          Optional.empty(),
          exchanged(source.embedding().drawing(), target.embedding().drawing(), partners));
    } catch (RefusalException refusal) {
      return new BoxEquivalence(Optional.of(refusal.fault()), Optional.empty());
    }
  }

  /** Tells whether some two edges join the same two nodes in opposite directions. */
  public static boolean hasOppositeEdges(Drawing drawing) {
    return withOpposite(drawing.edges()).isPresent();
  }

  private static Optional<Edge> withOpposite(List<Edge> edges) {
    Set<List<Id>> arrows = new HashSet<>();
    edges.forEach(edge -> arrows.add(List.of(edge.source(), edge.target())));
    return edges.stream()
        .filter(edge -> !edge.source().equals(edge.target()))
        .filter(edge -> arrows.contains(List.of(edge.target(), edge.source())))
        .findFirst();
  }

  /** In a component with two nodes or more, the embeddings allow only one matching. */
  private static Optional<String> exchanged(
      Drawing source, Drawing target, List<HalfEdge> partners) {
    List<Edge> reversed = new ArrayList<>();
    for (int i = 0; i < partners.size(); i++) {
      Edge edge = source.edges().get(i);
      Edge partner = target.edges().get(partners.get(i).edge().index());
      if (!partners.get(i).isForward() && (edge.id().isEmpty() || partner.id().isEmpty())) {
        reversed.add(edge);
      }
    }
    return withOpposite(reversed)
        .map(
            edge ->
                "directions are not kept: the opposite edges between %s and %s trade routes, since no morph takes each to its own"
                    .formatted(
                        Numbers.quote(edge.source().text()), Numbers.quote(edge.target().text())));
  }

  private static Optional<Fault> enclosedDifferently(BoxGraph source, BoxGraph target) {
    Drawing drawing = source.embedding().drawing();
    for (int i = 0; i < drawing.nodes().size(); i++) {
      Node node = drawing.nodes().get(i);
      Optional<Id> from = Optional.ofNullable(source.enclosingBoxes().get(node.id()));
      Optional<Id> to = Optional.ofNullable(target.enclosingBoxes().get(node.id()));
      if (!from.equals(to) && target.embedding().drawing().indexOf(node.id()) >= 0) {
        Element element = Element.node(drawing, i);
        String message =
            "%s lies inside %s in the source and inside %s in the target"
                .formatted(element, box(from), box(to));
        return Optional.of(
            new Fault("containing-face", message, List.of(element), Optional.of(node.position())));
      }
    }
    return Optional.empty();
  }

  private static String box(Optional<Id> id) {
    return id.map(it -> "the box of node " + Numbers.quote(it.text())).orElse("no box");
  }
}
