package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;

/**
 * Two diagrams reduced to equivalent drawings, by a reflection and by leaving out edges.
 *
 * @param kept which of the common edges both planarizations have
 */
record EquivalentPart(CommonPart common, BitSet kept, Planarization source, Planarization target) {
  /**
   * Where edges must fade anyway, no port's rotation may exceed both 2 and this divided by the
   * number of edges. To save one more edge of a large diagram, whole branches would wind round each
   * other, which takes minutes to compute and cannot be followed by eye.
   */
  private static final int WINDING_LIMIT = 500;

  /** Keeps as many edges as it can, and reflects only if that keeps more. */
  static EquivalentPart of(Diagram before, Diagram after) {
    CommonPart plain = CommonPart.of(before, after, Reflection.NONE);
    // Any two reflections differ by a rotation, so they keep the same edges.
    CommonPart mirrored =
        Stream.of(Reflection.values())
            .filter(reflection -> reflection != Reflection.NONE)
            .map(reflection -> CommonPart.of(before, after, reflection))
            .min(
                Comparator.comparing(EquivalentPart::allMovedPorts)
                    .thenComparing(EquivalentPart::travel))
            .orElseThrow();
    // The likelier one goes first, so that the other can be given up early.
    if (allMovedPorts(mirrored) < allMovedPorts(plain)) {
      EquivalentPart flipped = keepingAtLeast(0, mirrored).orElseThrow();
      return keepingAtLeast(flipped.kept.cardinality(), plain).orElse(flipped);
    }
    EquivalentPart unflipped = keepingAtLeast(0, plain).orElseThrow();
    return keepingAtLeast(unflipped.kept.cardinality() + 1, mirrored).orElse(unflipped);
  }

  private static Optional<EquivalentPart> keepingAtLeast(int size, CommonPart common) {
    if (size > common.source().edges().size()) {
      return Optional.empty();
    }
    Overlay source = Overlay.of(common.source());
    Overlay target = Overlay.of(common.target());
    BitSet obstructed = source.obstructed();
    obstructed.or(target.obstructed());
    List<Integer> order =
        IntStream.range(0, common.source().edges().size())
            .filter(edge -> !obstructed.get(edge))
            .boxed()
            .sorted(Comparator.comparing(edge -> movedPorts(common, edge)))
            .toList();
    int limit = Math.max(2, WINDING_LIMIT / Math.max(1, order.size()));
    Predicate<BitSet> fits =
        edges -> {
          Planarization from = Planarization.of(source, edges);
          Planarization to = Planarization.of(target, edges);
          return areEquivalent(from, to)
              && (edges.cardinality() == order.size()
                  || rotations(from, to).allMatch(it -> Math.abs(it) <= limit));
        };
    ToIntFunction<BitSet> cost =
        edges ->
            rotations(Planarization.of(source, edges), Planarization.of(target, edges))
                .map(it -> it * it)
                .sum();
    return new KeptEdges(fits, cost, order, meetingInOnlyOne(source, target, obstructed))
        .atLeast(size)
        .map(
            it ->
                new EquivalentPart(
                    common, it, Planarization.of(source, it), Planarization.of(target, it)));
  }

  private static List<BitSet> meetingInOnlyOne(Overlay source, Overlay target, BitSet obstructed) {
    List<BitSet> pairs = new ArrayList<>();
    for (int edge = 0; edge < source.diagram().edges().size(); edge++) {
      BitSet others = source.meeting(edge);
      others.xor(target.meeting(edge));
      others.andNot(obstructed);
      for (int other = others.nextSetBit(edge);
          other >= 0 && !obstructed.get(edge);
          other = others.nextSetBit(other + 1)) {
        BitSet pair = new BitSet();
        pair.set(edge);
        pair.set(other);
        pairs.add(pair);
      }
    }
    return pairs;
  }

  /** Each edge must go to the edge of its own name, in its own direction. */
  private static boolean areEquivalent(Planarization source, Planarization target) {
    if (!source.walks().equals(target.walks())) {
      return false;
    }
    Drawing from = source.plane().drawing();
    Drawing to = target.plane().drawing();
    if (!graph(from).equals(graph(to))) {
      return false;
    }
    try {
      return Equivalence.align(from, to).edges().equals(to.edges());
    } catch (RefusalException notEquivalent) {
      return false;
    }
  }

  private static IntStream rotations(Planarization source, Planarization target) {
    return PortAlignment.rotations(source.plane(), target.plane()).values().stream()
        .mapToInt(it -> it);
  }

  private static List<Edge> graph(Drawing drawing) {
    return drawing.edges().stream().map(edge -> edge.withBends(List.of())).toList();
  }

  /** Counts the ends of edges that leave in different directions in the two diagrams. */
  private static int allMovedPorts(CommonPart common) {
    return IntStream.range(0, common.source().edges().size())
        .map(edge -> movedPorts(common, edge))
        .sum();
  }

  private static int movedPorts(CommonPart common, int edge) {
    DiagramEdge from = common.source().edges().get(edge);
    DiagramEdge to = common.target().edges().get(edge);
    return (int)
        Stream.of(true, false)
            .filter(end -> Headings.leaving(from.route(), end) != Headings.leaving(to.route(), end))
            .count();
  }

  /** Returns how far the nodes move against each other, each against the one listed before it. */
  private static Rational travel(CommonPart common) {
    List<Point> moves = new ArrayList<>();
    Rational sum = Rational.ZERO;
    for (int node = 0; node < common.source().nodes().size(); node++) {
      Point from = common.source().nodes().get(node).box().centre();
      Point to = common.target().nodes().get(node).box().centre();
      moves.add(new Point(to.x().subtract(from.x()), to.y().subtract(from.y())));
      sum = sum.add(Clearance.between(moves.get(Math.max(0, node - 1)), moves.get(node)));
    }
    return sum;
  }
}
