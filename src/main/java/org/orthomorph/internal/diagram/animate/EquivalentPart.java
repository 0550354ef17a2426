package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;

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

  /** How many edges a search may test in all. */
  private static final int LONG_SEARCH = 12_000;

  private static final int SHORT_SEARCH = 2_000;

  /** Keeps as many edges as it can, and reflects only if that keeps more. */
  static EquivalentPart largest(Diagram before, Diagram after) {
    CommonPart plain = CommonPart.of(before, after, Reflection.NONE);
    // Any two reflections differ by a rotation, so they keep the same edges.
    CommonPart mirrored =
        Reflection.FLIPS.stream()
            .map(flip -> CommonPart.of(before, after, flip))
            .min(
                Comparator.<CommonPart>comparingInt(CommonPart::movedPorts)
                    .thenComparing(it -> plain.travel(it.reflection())))
            .orElseThrow();
    // The likelier one goes first, so that the other can be given up early.
    if (mirrored.movedPorts() < plain.movedPorts()) {
      EquivalentPart flipped = keepingAtLeast(0, mirrored).orElseThrow();
      return keepingAtLeast(flipped.kept.cardinality(), plain).orElse(flipped);
    }
    EquivalentPart unflipped = keepingAtLeast(0, plain).orElseThrow();
    return keepingAtLeast(unflipped.kept.cardinality() + 1, mirrored).orElse(unflipped);
  }

  /** Keeps at least so many edges, and more if it can, with no port that passes two corners. */
  static Optional<EquivalentPart> calm(int size, CommonPart common) {
    return search(size, common, (kept, all) -> 1, SHORT_SEARCH);
  }

  EquivalentPart without(BitSet faded) {
    BitSet edges = (BitSet) kept.clone();
    edges.andNot(faded);
    return new EquivalentPart(common, edges, source.keeping(edges), target.keeping(edges));
  }

  /** Returns the kept edges that end at any of some nodes or ports. */
  BitSet edgesAt(Set<Id> places) {
    BitSet edges = new BitSet();
    for (int index : kept.stream().toArray()) {
      DiagramEdge edge = common.source().edges().get(index);
      edges.set(
          index,
          Stream.concat(Stream.of(edge.source(), edge.target()), source.ends(index).stream())
              .anyMatch(places::contains));
    }
    return edges;
  }

  private static Optional<EquivalentPart> keepingAtLeast(int size, CommonPart common) {
    return search(
        size,
        common,
        (kept, all) -> kept == all ? Integer.MAX_VALUE : Math.max(2, WINDING_LIMIT / all),
        LONG_SEARCH);
  }

  /**
   * The most rotation at a port is a function of how many edges are kept, and how many could be.
   */
  private static Optional<EquivalentPart> search(
      int size, CommonPart common, IntBinaryOperator mostRotation, int work) {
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
            .sorted(Comparator.comparing(edge -> common.movedPorts(edge)))
            .toList();

    Predicate<BitSet> fits =
        edges -> {
          int limit = mostRotation.applyAsInt(edges.cardinality(), order.size());
          return rotations(source, target, edges)
              .filter(all -> all.stream().allMatch(it -> Math.abs(it) <= limit))
              .isPresent();
        };
    ToIntFunction<BitSet> cost =
        edges ->
            rotations(source, target, edges).orElseThrow().stream().mapToInt(it -> it * it).sum();
    return new KeptEdges(fits, cost, order, meetingInOnlyOne(source, target, obstructed))
        .atLeast(size, work)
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

  /**
   * Returns the rotations at the ports, if some edges give equivalent drawings in which each edge
   * goes to the edge of its own name, in its own direction.
   */
  private static Optional<Collection<Integer>> rotations(
      Overlay early, Overlay late, BitSet edges) {
    Planarization source = Planarization.of(early, edges);
    Planarization target = Planarization.of(late, edges);
    if (!source.walks().equals(target.walks())) {
      return Optional.empty();
    }
    PlaneDiagram plane = source.plane();
    Drawing first = plane.drawing();
    Drawing second = target.plane().drawing();
    if (!graph(first).equals(graph(second))) {
      return Optional.empty();
    }
    RankedDrawing from = RankedDrawing.of(first);
    RankedDrawing to = RankedDrawing.of(second);
    try {
      List<HalfEdge> partners =
          Equivalence.match(
              Embedding.of(from), Embedding.of(to), (half, other) -> half.equals(other) ? 0 : 1);
      return partners.equals(from.graph().edges().stream().map(GraphEdge::forward).toList())
          ? Optional.of(PortAlignment.rotations(plane, from, to).values())
          : Optional.empty();
    } catch (RefusalException notEquivalent) {
      return Optional.empty();
    }
  }

  private static List<Edge> graph(Drawing drawing) {
    return drawing.edges().stream().map(edge -> edge.withBends(List.of())).toList();
  }
}
