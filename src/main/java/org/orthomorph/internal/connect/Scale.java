package org.orthomorph.internal.connect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.orthomorph.model.Rational;

/**
 * Takes one axis of the fine grid back to a drawing's coordinates. It keeps order, leaves the
 * drawing's own values as they were, and spreads those of the ties evenly between them.
 */
final class Scale {
  private final List<Rational> values;
  private final long[] used;

  Scale(List<Rational> values, LongStream used) {
    this.values = values;
    LongStream own = LongStream.range(0, values.size()).map(rank -> rank * Spot.RANK);
    this.used = LongStream.concat(own, used).sorted().distinct().toArray();
  }

  Rational value(long fine) {
    int last = values.size() - 1;
    int rank = (int) Math.max(0, Math.min(last, Math.floorDiv(fine, Spot.RANK)));
    int steps = index(fine) - index(rank * Spot.RANK);
    Rational base = values.get(rank);
    if (steps <= 0 || rank == last) {
      return base.add(Rational.of(steps));
    }
    int stepsInGap = index((rank + 1) * Spot.RANK) - index(rank * Spot.RANK);
    return base.add(values.get(rank + 1).subtract(base).multiply(Rational.of(steps, stepsInGap)));
  }

  private int index(long fine) {
    return Arrays.binarySearch(used, fine);
  }
}
