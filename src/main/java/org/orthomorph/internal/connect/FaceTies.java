package org.orthomorph.internal.connect;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tree of ties that joins the components in one face to its boundary, in both drawings.
 *
 * @param rotation the rotation at the root
 */
record FaceTies(
    Optional<Place> root, List<Place> tips, int rotation, List<Tie> source, List<Tie> target) {

  /** Tells whether every tie makes the same turns in both drawings. */
  boolean isRigid() {
    return IntStream.range(0, source.size())
        .allMatch(i -> Arrays.equals(source.get(i).headings(), target.get(i).headings()));
  }

  /** Returns an absolute rotation that the ties reach however they are unified. */
  int forcedRotation() {
    int largest = 0;
    for (int i = 0; i < source.size(); i++) {
      int[] from = source.get(i).headings();
      int[] to = target.get(i).headings();
      IntStream ends = IntStream.of(from[0] - to[0], from[from.length - 1] - to[to.length - 1]);
      largest =
          IntStream.concat(ends, CentredRotations.forced(from, to))
              .map(difference -> Math.abs(rotation + difference))
              .reduce(largest, Math::max);
    }
    return largest;
  }

  /**
   * Returns the largest rotation between any segment in the source and any in the target, which
   * predicts the levels of the wires that run between the ties.
   */
  int spread() {
    IntSummaryStatistics from = headings(source);
    IntSummaryStatistics to = headings(target);
    return Math.max(rotation + from.getMax() - to.getMin(), to.getMax() - from.getMin() - rotation);
  }

  private static IntSummaryStatistics headings(List<Tie> ties) {
    return ties.stream().flatMapToInt(tie -> IntStream.of(tie.headings())).summaryStatistics();
  }

  /** Estimates the wires' links: each corner in the target starts a wire through the source. */
  long work() {
    return Math.multiplyExact(segments(source), segments(target));
  }

  private static long segments(List<Tie> ties) {
    return ties.stream().mapToLong(tie -> tie.spots().size() - 1).sum();
  }
}
