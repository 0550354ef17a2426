package org.orthomorph.internal.embedding;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;

/** Words the ways in which two drawings of one graph can fail to be equivalent. */
final class Witnesses {
  private static final int LONGEST_WALK_SHOWN = 12;

  private final Embedding source;
  private final Embedding target;

  Witnesses(Embedding source, Embedding target) {
    this.source = source;
    this.target = target;
  }

  Fault cyclicOrder(int node, int counterpart) {
    return order(node, counterpart, "the edges round %s are in a different cyclic order");
  }

  /** The orders at this node agree only under a matching that some other node rules out. */
  Fault parallelOrder(int node, int counterpart) {
    return order(
        node,
        counterpart,
        "no matching of the parallel edges and loops keeps the cyclic order both round %s and"
            + " round the other nodes");
  }

  private Fault order(int node, int counterpart, String claim) {
    String message =
        claim.formatted(Element.node(drawing(source), node))
            + ": counterclockwise they are "
            + names(source, source.dartsAt(node))
            + " in the source and "
            + names(target, target.dartsAt(counterpart))
            + " in the target";
    return fault("cyclic-order", message, node, source.dartsAt(node));
  }

  Fault outerFace(int component, int counterpart) {
    int node = source.firstNode(component);
    int face = source.outerFace(component);
    String whose =
        source.componentCount() == 1
            ? ""
            : " of the component of " + Element.node(drawing(source), node);
    String message =
        "the outer face%s differs: clockwise it follows %s in the source and %s in the target"
            .formatted(whose, walk(source, face), walk(target, target.outerFace(counterpart)));
    return fault("outer-face", message, source.tail(source.firstDart(face)), source.walk(face));
  }

  Fault holdingFace(int component, int sourceFace, int targetFace) {
    int node = source.firstNode(component);
    String message =
        "the component of %s lies in a different face: %s in the source and %s in the target"
            .formatted(
                Element.node(drawing(source), node),
                place(source, sourceFace),
                place(target, targetFace));
    int[] darts = sourceFace == Embedding.NONE ? new int[0] : source.walk(sourceFace);
    return fault("containing-face", message, node, darts);
  }

  private static String place(Embedding embedding, int face) {
    return face == Embedding.NONE ? "outside everything" : "inside " + walk(embedding, face);
  }

  private static String walk(Embedding embedding, int face) {
    return names(embedding, embedding.walk(face));
  }

  /** Shows each dart with its direction, which is all that tells the two sides of a cycle apart. */
  private static String names(Embedding embedding, int[] darts) {
    int hidden = darts.length - LONGEST_WALK_SHOWN;
    return Arrays.stream(darts)
        .limit(LONGEST_WALK_SHOWN)
        .mapToObj(dart -> name(embedding, dart))
        .collect(joining(", ", "[", hidden > 0 ? " and " + hidden + " more]" : "]"));
  }

  private static String name(Embedding embedding, int dart) {
    Drawing drawing = drawing(embedding);
    String ends =
        drawing.nodes().get(embedding.tail(dart)).id()
            + "->"
            + drawing.nodes().get(embedding.tail(dart ^ 1)).id();
    return drawing.edges().get(dart / 2).id().map(id -> "\"" + id + "\" " + ends).orElse(ends);
  }

  private Fault fault(String kind, String message, int node, int[] darts) {
    Drawing drawing = drawing(source);
    Stream<Element> edges =
        Arrays.stream(darts)
            .map(dart -> dart / 2)
            .distinct()
            .mapToObj(e -> Element.edge(drawing, e));
    List<Element> elements = Stream.concat(Stream.of(Element.node(drawing, node)), edges).toList();
    return new Fault(kind, message, elements, Optional.of(source.skeleton().point(node)));
  }

  private static Drawing drawing(Embedding embedding) {
    return embedding.skeleton().drawing();
  }
}
