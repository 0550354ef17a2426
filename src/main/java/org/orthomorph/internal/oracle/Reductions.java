package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;

/**
 * The smaller pairs that the shrinker tries, in passes from the boldest to the finest. They are
 * only proposals: many are not planar or not equivalent, and never reach the command.
 */
final class Reductions {
  /** Each pass lists its proposals for a pair, which are built only when their turn comes. */
  static final List<Function<DrawingPair, List<Supplier<DrawingPair>>>> PASSES =
      List.of(
          pair -> new Reductions(pair).nodeRuns(),
          pair -> new Reductions(pair).edges(),
          pair -> new Reductions(pair).smoothings(),
          pair -> new Reductions(pair).wholeDrawings(),
          pair -> new Reductions(pair).leaves(),
          pair -> new Reductions(pair).bends());

  private final DrawingPair pair;
  private final List<Supplier<DrawingPair>> proposals = new ArrayList<>();

  private Reductions(DrawingPair pair) {
    this.pair = pair;
  }

  /** Halves, quarters and so on, as in delta debugging, and last the single items. */
  private static <T> List<List<T>> runs(List<T> items) {
    List<List<T>> runs = new ArrayList<>();
    for (int length = items.size(); length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
      for (int start = 0; start < items.size(); start += length) {
        runs.add(items.subList(start, Math.min(items.size(), start + length)));
      }
    }
    return runs;
  }

  private List<Id> nodes() {
    return Cuts.components(pair.source()).stream().flatMap(List::stream).toList();
  }

  private List<Supplier<DrawingPair>> nodeRuns() {
    for (List<Id> run : runs(nodes())) {
      inBoth(drawing -> Cuts.withoutNodes(drawing, new HashSet<>(run)));
      // A connected pair must stay connected, so the cut may have to take more with it.
      proposals.add(() -> largestPartWithout(run));
    }
    return proposals;
  }

  private DrawingPair largestPartWithout(List<Id> run) {
    List<Id> largest = List.of();
    for (List<Id> part : Cuts.components(Cuts.withoutNodes(pair.source(), new HashSet<>(run)))) {
      largest = part.size() > largest.size() ? part : largest;
    }
    Set<Id> gone = new HashSet<>(nodes());
    largest.forEach(gone::remove);
    return new DrawingPair(
        Cuts.withoutNodes(pair.source(), gone), Cuts.withoutNodes(pair.target(), gone));
  }

  private List<Supplier<DrawingPair>> edges() {
    for (int edge = 0; edge < pair.source().edges().size(); edge++) {
      withPartners(edge, (drawing, index) -> Cuts.withoutEdges(drawing, Set.of(index)));
    }
    return proposals;
  }

  private List<Supplier<DrawingPair>> smoothings() {
    for (List<Id> run : runs(nodes())) {
      inBoth(drawing -> Cuts.smoothed(drawing, run));
    }
    return proposals;
  }

  private List<Supplier<DrawingPair>> wholeDrawings() {
    inBothOrEither(IdleBends::drop);
    inBothOrEither(drawing -> Squeezes.ranked(drawing, List.of(drawing)));
    inBoth(drawing -> Squeezes.ranked(drawing, List.of(pair.source(), pair.target())));
    return proposals;
  }

  private List<Supplier<DrawingPair>> leaves() {
    for (Node node : pair.source().nodes()) {
      inBothOrEither(drawing -> Cuts.retracted(drawing, node.id()));
    }
    return proposals;
  }

  private List<Supplier<DrawingPair>> bends() {
    for (int edge = 0; edge < pair.source().edges().size(); edge++) {
      int index = edge;
      for (Simplification edit : edits(pair.source(), edge)) {
        proposals.add(() -> new DrawingPair(edit.apply(pair.source(), index), pair.target()));
        withPartners(edge, edit);
      }
    }
    for (int edge = 0; edge < pair.target().edges().size(); edge++) {
      int index = edge;
      for (Simplification edit : edits(pair.target(), edge)) {
        proposals.add(() -> new DrawingPair(pair.source(), edit.apply(pair.target(), index)));
      }
    }
    return proposals;
  }

  /** A change to the edge that has this index. */
  private interface Simplification extends BiFunction<Drawing, Integer, Drawing> {}

  private static List<Simplification> edits(Drawing drawing, int edge) {
    List<Simplification> edits = new ArrayList<>();
    for (int first : IntStream.range(0, drawing.edges().get(edge).bends().size()).toArray()) {
      edits.add(needing(first + 3, (any, index) -> Squeezes.cornerCut(any, index, first)));
      edits.add(needing(first + 2, (any, index) -> Squeezes.collapsed(any, index, first, false)));
      edits.add(needing(first + 2, (any, index) -> Squeezes.collapsed(any, index, first, true)));
      edits.add(needing(first + 1, (any, index) -> Squeezes.withoutBends(any, index, first, 1)));
    }
    return edits;
  }

  private static Simplification needing(int bends, Simplification edit) {
    return (drawing, index) ->
        drawing.edges().get(index).bends().size() < bends ? drawing : edit.apply(drawing, index);
  }

  /** Changes an edge of the source together with each edge of the target that it may match. */
  private void withPartners(int edge, Simplification edit) {
    Edge own = pair.source().edges().get(edge);
    for (int index = 0; index < pair.target().edges().size(); index++) {
      int partner = index;
      if (mayMatch(own, pair.target().edges().get(partner))) {
        proposals.add(
            () ->
                new DrawingPair(
                    edit.apply(pair.source(), edge), edit.apply(pair.target(), partner)));
      }
    }
  }

  private static boolean mayMatch(Edge one, Edge other) {
    if (one.id().isPresent() && other.id().isPresent()) {
      return one.id().equals(other.id());
    }
    return one.source().equals(other.source()) && one.target().equals(other.target())
        || one.source().equals(other.target()) && one.target().equals(other.source());
  }

  private void inBoth(UnaryOperator<Drawing> change) {
    proposals.add(() -> new DrawingPair(change.apply(pair.source()), change.apply(pair.target())));
  }

  private void inBothOrEither(UnaryOperator<Drawing> change) {
    inBoth(change);
    proposals.add(() -> new DrawingPair(change.apply(pair.source()), pair.target()));
    proposals.add(() -> new DrawingPair(pair.source(), change.apply(pair.target())));
  }
}
