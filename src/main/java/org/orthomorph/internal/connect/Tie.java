package org.orthomorph.internal.connect;

import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;

/**
 * A hidden edge in one drawing.
 *
 * @param heading the net turn from the root to the tie's first segment
 * @param spots its ends and bends
 */
record Tie(int heading, List<Spot> spots) {
  /** Returns the net turn from the root to each segment. */
  int[] headings() {
    int[] turns =
        IntStream.range(2, spots.size())
            .map(
                i ->
                    Turns.turn(
                        spots.get(i - 2).directionTo(spots.get(i - 1)),
                        spots.get(i - 1).directionTo(spots.get(i))))
            .toArray();
    return IntStream.of(Spiralities.prefixSums(turns)).map(turning -> heading + turning).toArray();
  }

  Tie turned(int quarters) {
    return new Tie(heading, spots.stream().map(spot -> spot.turned(quarters)).toList());
  }
}
