package org.orthomorph.internal.core.unification;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A choice of the full turns that are added to all rotations. The drawings leave it open: it says
 * how often the wires wind round the whole source.
 *
 * @param bound the least bound on the absolute rotations that all edges can then keep
 */
/*@ pure @*/ record WindingChoice(int fullTurns, int bound) {
  /*@ private invariant bound >= 0; @*/

  /** Returns a given choice with its bound. */
  static WindingChoice of(int fullTurns, List<SegmentPairing> edges) {
    return new WindingChoice(
        fullTurns,
        edges.stream().mapToInt(edge -> edge.wound(fullTurns).leastBound()).max().orElse(0));
  }

  /** Returns the choice with the least bound. */
  /*@ ensures \result.bound() <= of(\result.fullTurns() - 1, edges).bound();
  @ ensures \result.bound() <= of(\result.fullTurns() + 1, edges).bound();
  @*/
  static WindingChoice best(List<SegmentPairing> edges) {
    IntSummaryStatistics atEnds =
        edges.stream()
            .flatMapToInt(edge -> IntStream.of(edge.firstRotation(), edge.lastRotation()))
            .summaryStatistics();
    int centred = -Math.floorDiv(atEnds.getMin() + atEnds.getMax() + 4, 8);
    WindingChoice best = of(centred, edges);
    // No choice can beat the best so far once the end of an edge alone is rotated that much.
    for (int step : List.of(1, -1)) {
      for (int turns = centred + step;
          Math.max(atEnds.getMax() + 4 * turns, -atEnds.getMin() - 4 * turns) < best.bound;
          turns += step) {
        WindingChoice other = of(turns, edges);
        best = other.bound < best.bound ? other : best;
      }
    }
    return best;
  }
}
