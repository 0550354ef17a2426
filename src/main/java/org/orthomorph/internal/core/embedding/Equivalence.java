package org.orthomorph.internal.core.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.HalfEdge;

/**
 * Decides whether two planar orthogonal drawings are equivalent, that is, whether a continuous
 * deformation of the plane takes one to the other. They are if they have the same graph and the
 * same {@link Embedding}. The cost is O(n log n) comparisons.
 */
public final /*@ pure @*/ class Equivalence {
  private static final String MIRROR_HINT =
      "; the target is equivalent to the source's mirror image, so one y axis may be flipped";

  private Equivalence() {}

  /**
   * Returns the target with the source's node order, labels, edge order, ids and edge directions.
   *
   * @throws RefusalException if a drawing is invalid or the two are not equivalent
   */
  /*@ ensures RankedDrawing.of(\result).graph().equals(RankedDrawing.of(source).graph()); @*/
  public static Drawing align(Drawing source, Drawing target) {
    RankedDrawing from = planar(source, "source");
    RankedDrawing to = planar(target, "target");
    // Where several partners would do, as in a figure of eight, the most similar one moves least.
    ToIntBiFunction<HalfEdge, HalfEdge> dissimilarity =
        (half, other) ->
            4 * Math.abs(from.path(half).segmentCount() - to.path(other).segmentCount())
                + Math.abs(from.port(half).turnTo(to.port(other)).quarters());
    List<HalfEdge> partners = match(Embedding.of(from), Embedding.of(to), dissimilarity);
    List<Node> nodes =
        source.nodes().stream()
            .map(node -> node.withPosition(target.node(node.id()).position()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (HalfEdge partner : partners) {
      List<Point> bends = new ArrayList<>(target.edges().get(partner.edge().index()).bends());
      if (!partner.isForward()) {
        Collections.reverse(bends);
      }
      edges.add(source.edges().get(edges.size()).withBends(bends));
    }
    return new Drawing(nodes, edges);
  }

  /**
   * Returns for each edge of the source the target's half-edge that stands for its forward half.
   *
   * @param cost orders the partners that are tried for a half-edge of the source
   * @throws RefusalException if the embeddings differ under every matching
   */
  /*@ ensures \result.size() == source.orders().graph().edges().size(); @*/
  public static List<HalfEdge> match(
      Embedding source, Embedding target, ToIntBiFunction<HalfEdge, HalfEdge> cost) {
    SameGraph graph = new SameGraph(source.drawing(), target.drawing());
    Optional<Fault> difference = graph.difference();
    if (difference.isPresent()) {
      throw new RefusalException(difference.get());
    }
    Matching matching = new Matching(source, target, graph, cost);
    Optional<Fault> fault = matching.search();
    if (fault.isPresent()) {
      boolean flipped = new Matching(source, target.mirrored(), graph, cost).search().isEmpty();
      throw refusal("", fault.get(), flipped ? MIRROR_HINT : "");
    }
    return source.orders().graph().edges().stream()
        .map(edge -> matching.partner(edge.forward()))
        .toList();
  }

  private static RankedDrawing planar(Drawing drawing, String name) {
    Optional<Fault> fault = Planarity.check(drawing);
    if (fault.isPresent()) {
      throw refusal("in the " + name + ", ", fault.get(), "");
    }
    return RankedDrawing.of(drawing);
  }

  private static RefusalException refusal(String before, Fault fault, String after) {
    return new RefusalException(
        new Fault(fault.kind(), before + fault.message() + after, fault.elements(), fault.point()));
  }
}
