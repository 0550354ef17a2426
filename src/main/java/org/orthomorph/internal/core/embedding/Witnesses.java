package org.orthomorph.internal.core.embedding;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** Words the ways in which two embeddings of one graph can differ. */
record Witnesses(Embedding source, Embedding target) {
  private static final int LONGEST_WALK_SHOWN = 12;

  Fault cyclicOrder(Vertex vertex, Vertex partner) {
    return order(vertex, partner, "the edges round %s are in a different cyclic order");
  }

  /** The orders at this vertex agree only under a matching that some other vertex rules out. */
  Fault parallelOrder(Vertex vertex, Vertex partner) {
    return order(
        vertex,
        partner,
        "no matching of the parallel edges and loops keeps the cyclic order both round %s and"
            + " round the other nodes");
  }

  private Fault order(Vertex vertex, Vertex partner, String claim) {
    List<HalfEdge> order = source.orders().around(vertex);
    String message =
        "%s: counterclockwise they are %s in the source and %s in the target"
            .formatted(
                claim.formatted(node(vertex)),
                names(source, order),
                names(target, target.orders().around(partner)));
    return fault("cyclic-order", message, vertex, order);
  }

  Fault outerFace(Component component, Component partner) {
    List<HalfEdge> walk = source.outerFace(component).orElseThrow().walk();
    List<HalfEdge> other = target.outerFace(partner).orElseThrow().walk();
    boolean connected = source.orders().components().size() == 1;
    String whose = connected ? "" : " of the component of " + node(component.first());
    String message =
        "the outer face%s differs: clockwise it follows %s in the source and %s in the target"
            .formatted(whose, names(source, walk), names(target, other));
    return fault("outer-face", message, walk.get(0).origin(), walk);
  }

  Fault containingFace(Component component, Component partner) {
    String message =
        "the component of %s lies in a different face: %s in the source and %s in the target"
            .formatted(node(component.first()), place(source, component), place(target, partner));
    List<HalfEdge> walk = source.containingFace(component).map(Face::walk).orElse(List.of());
    return fault("containing-face", message, component.first(), walk);
  }

  private static String place(Embedding embedding, Component component) {
    return embedding
        .containingFace(component)
        .map(face -> "inside " + names(embedding, face.walk()))
        .orElse("outside everything");
  }

  /** Shows each edge with its direction, which is all that tells the two sides of a cycle apart. */
  private static String names(Embedding embedding, List<HalfEdge> halves) {
    int hidden = halves.size() - LONGEST_WALK_SHOWN;
    return halves.stream()
        .limit(LONGEST_WALK_SHOWN)
        .map(half -> name(embedding.drawing(), half))
        .collect(joining(", ", "[", hidden > 0 ? " and " + hidden + " more]" : "]"));
  }

  private static String name(Drawing drawing, HalfEdge half) {
    Edge edge = drawing.edges().get(half.edge().index());
    String ends =
        drawing.nodes().get(half.origin().index()).id()
            + "->"
            + drawing.nodes().get(half.destination().index()).id();
    return edge.id().map(id -> "\"" + id + "\" " + ends).orElse(ends);
  }

  private Element node(Vertex vertex) {
    return Element.node(source.drawing(), vertex.index());
  }

  private Fault fault(String kind, String message, Vertex vertex, List<HalfEdge> halves) {
    Drawing drawing = source.drawing();
    Stream<Element> edges = halves.stream().map(half -> Element.edge(drawing, half.edge().index()));
    List<Element> elements = Stream.concat(Stream.of(node(vertex)), edges.distinct()).toList();
    Point point = drawing.nodes().get(vertex.index()).position();
    return new Fault(kind, message, elements, Optional.of(point));
  }
}
