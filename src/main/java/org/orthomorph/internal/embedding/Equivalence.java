package org.orthomorph.internal.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;

/**
 * Decides whether two planar orthogonal drawings are equivalent, that is, whether a continuous
 * deformation of the plane takes one to the other. They are if they have the same graph, the same
 * cyclic order at each node, the same outer face for each component, and each component in the same
 * face. The cost is O(n log n) comparisons.
 */
public final class Equivalence {
  private static final String MIRROR_HINT =
      "; the target is equivalent to the source's mirror image, so one y axis may be flipped";

  private Equivalence() {}

  /**
   * Returns the target with the source's node order, labels, edge order, ids and edge directions.
   *
   * @throws RefusalException if a drawing is invalid or the two are not equivalent
   */
  public static Drawing align(Drawing source, Drawing target) {
    Embedding from = embed(source, "source");
    Embedding to = embed(target, "target");
    SameGraph graph = new SameGraph(source, target);
    Optional<Fault> difference = graph.difference();
    if (difference.isPresent()) {
      throw new RefusalException(difference.get());
    }
    Matching matching = new Matching(from, to, graph);
    Optional<Fault> fault = matching.search();
    if (fault.isPresent()) {
      Drawing mirrored = target.mapPoints(point -> new Point(point.x(), point.y().negate()));
      Embedding mirror = Embedding.of(new Skeleton(mirrored));
      boolean flipped = new Matching(from, mirror, graph).search().isEmpty();
      throw refusal("", fault.get(), flipped ? MIRROR_HINT : "");
    }
    return rearranged(source, target, matching);
  }

  private static Embedding embed(Drawing drawing, String name) {
    Skeleton skeleton = new Skeleton(drawing);
    Optional<Fault> fault = Planarity.check(skeleton);
    if (fault.isPresent()) {
      throw refusal("in the " + name + ", ", fault.get(), "");
    }
    return Embedding.of(skeleton);
  }

  private static RefusalException refusal(String before, Fault fault, String after) {
    return new RefusalException(
        new Fault(fault.kind(), before + fault.message() + after, fault.elements(), fault.point()));
  }

  private static Drawing rearranged(Drawing source, Drawing target, Matching matching) {
    List<Node> nodes =
        source.nodes().stream()
            .map(node -> node.withPosition(target.node(node.id()).position()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : source.edges()) {
      int dart = matching.image(2 * edges.size());
      List<Point> bends = new ArrayList<>(target.edges().get(dart / 2).bends());
      if (dart % 2 == 1) {
        Collections.reverse(bends);
      }
      edges.add(edge.withBends(bends));
    }
    return new Drawing(nodes, edges);
  }
}
