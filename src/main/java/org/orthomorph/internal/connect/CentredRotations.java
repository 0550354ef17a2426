package org.orthomorph.internal.connect;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.kernel.Turns;

/**
 * The rotation, from target to source, that the ties are to give each dart's first segment. A
 * component fixes its rotations up to a multiple of 4, which is chosen to bring them nearest to 0.
 */
final class CentredRotations {
  private final int[] rotations;
  private final int largest;

  /** A dart next to another, and by how much its rotation is greater. */
  private record Neighbour(int dart, int gain) {}

  private CentredRotations(int[] rotations, int largest) {
    this.rotations = rotations;
    this.largest = largest;
  }

  static CentredRotations of(Embedding source, Embedding target) {
    int[] rotations = new int[2 * source.skeleton().edgeCount()];
    boolean[] reached = new boolean[rotations.length];
    int largest = 0;
    for (int first = 0; first < rotations.length; first++) {
      if (reached[first]) {
        continue;
      }
      IntSummaryStatistics range = new IntSummaryStatistics();
      IntList darts = new IntList();
      darts.add(first);
      reached[first] = true;
      rotations[first] = source.direction(first, 0) - target.direction(first, 0);
      for (int done = 0; done < darts.size(); done++) {
        int dart = darts.get(done);
        int[] from = turning(source, dart);
        int[] to = turning(target, dart);
        range.accept(rotations[dart]);
        forced(from, to).forEach(rotation -> range.accept(rotations[dart] + rotation));
        Neighbour back = new Neighbour(dart ^ 1, from[from.length - 1] - to[to.length - 1]);
        Neighbour beside =
            new Neighbour(source.clockwise(dart), target.angle(dart) - source.angle(dart));
        for (Neighbour next : List.of(back, beside)) {
          if (!reached[next.dart]) {
            reached[next.dart] = true;
            rotations[next.dart] = rotations[dart] + next.gain;
            darts.add(next.dart);
          }
        }
      }
      // Brings the range's middle into (-2, 2].
      int shift = 4 * Math.floorDiv(4 - range.getMin() - range.getMax(), 8);
      Arrays.stream(darts.toArray()).forEach(dart -> rotations[dart] += shift);
      largest = Math.max(largest, Math.max(range.getMax() + shift, -range.getMin() - shift));
    }
    return new CentredRotations(rotations, largest);
  }

  /** Returns the net turn of a dart from its first segment to each of its segments. */
  static int[] turning(Embedding embedding, int dart) {
    int[] turns =
        IntStream.range(1, embedding.segments(dart))
            .map(i -> Turns.turn(embedding.direction(dart, i - 1), embedding.direction(dart, i)))
            .toArray();
    return Spiralities.prefixSums(turns);
  }

  /** Returns two rotations that occur however two curves with these net turns are matched. */
  static IntStream forced(int[] source, int[] target) {
    IntSummaryStatistics from = Arrays.stream(source).summaryStatistics();
    IntSummaryStatistics to = Arrays.stream(target).summaryStatistics();
    return IntStream.of(from.getMax() - to.getMax(), from.getMin() - to.getMin());
  }

  int at(Place place) {
    return rotations[place.dart()];
  }

  /** Returns an absolute rotation that the user's edges reach whatever the ties do. */
  int largest() {
    return largest;
  }
}
