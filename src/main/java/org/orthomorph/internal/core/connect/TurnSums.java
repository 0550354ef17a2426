package org.orthomorph.internal.core.connect;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.paper.OrthogonalPath;

/** For each segment of a curve, the left turns less the right turns that lead up to it. */
/*@ pure @*/ record TurnSums(List<Integer> values) {
  /*@ private invariant !values.isEmpty(); @*/

  static TurnSums of(OrthogonalPath path) {
    return new TurnSums(
        IntStream.range(0, path.segmentCount()).mapToObj(path::turnSumBefore).toList());
  }

  int last() {
    return values.get(values.size() - 1);
  }

  /** Returns differences from a target's sums that occur however the two curves are unified. */
  IntStream forcedRotations(TurnSums target) {
    return IntStream.of(
        values.get(0) - target.values.get(0),
        last() - target.last(),
        Collections.min(values) - Collections.min(target.values),
        Collections.max(values) - Collections.max(target.values));
  }
}
