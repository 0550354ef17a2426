package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Contact;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.Hull;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.kernel.Validity;

/**
 * A tree of moving boxes over the segments of a step, each leaf with one segment. The hulls are in
 * preorder, so a hull of k segments is followed by its 2k - 2 descendants.
 *
 * <p>The search for hints sees only ranks. A <i>box</i> is eight of them: the least x0, y0, x1 and
 * y1, and then the greatest.
 */
final class HullTree {
  private static final List<Function<ContactPoint, BigInteger>> COORDINATES =
      List.of(point -> point.x0, point -> point.y0, point -> point.x1, point -> point.y1);
  private static final int X0 = 0;
  private static final int Y0 = 1;
  private static final int X1 = 2;
  private static final int Y1 = 3;
  private static final int GREATEST = 4;
  private static final int SIDES = 8;

  /** For each of the four coordinates, its values by rank. */
  private final BigInteger[][] values = new BigInteger[GREATEST][];

  private final int[] order;
  private final Hull[] hulls;

  /** The box of the segment at each position, and the box of each hull. */
  private final int[] segmentBoxes;

  private final int[] hullBoxes;

  private HullTree(int segments) {
    order = IntStream.range(0, segments).toArray();
    hulls = new Hull[Math.max(0, 2 * segments - 1)];
    segmentBoxes = new int[Math.multiplyExact(SIDES, segments)];
    hullBoxes = new int[Math.multiplyExact(SIDES, hulls.length)];
  }

  static HullTree of(Listing step) {
    HullTree tree = new HullTree(step.size());
    for (int coordinate = X0; coordinate <= Y1; coordinate++) {
      tree.rank(step, coordinate);
    }
    if (step.size() > 0) {
      tree.split(0, 0, step.size());
    }
    return tree;
  }

  int[] order() {
    return order;
  }

  int[] place() {
    int[] place = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      place[order[position]] = position;
    }
    return place;
  }

  Hull[] hulls() {
    return hulls;
  }

  /**
   * Tells that {@link Comparisons#staysClear} will accept the segment at position m and hull h.
   *
   * @param hasTwoEnds false for the segment at an edge's last entry, which is just that point
   */
  boolean staysClear(int m, boolean hasTwoEnds, int h) {
    int s = SIDES * m;
    int t = SIDES * h;
    boolean vanishesAtStart = hasTwoEnds && isFlat(s + X0) && isFlat(s + Y0);
    boolean vanishesAtEnd = hasTwoEnds && isFlat(s + X1) && isFlat(s + Y1);
    if (!vanishesAtStart && !isBeside(s + X0, t + X0) && !isBeside(s + Y0, t + Y0)) {
      return false;
    }
    return (vanishesAtEnd || isBeside(s + X1, t + X1) || isBeside(s + Y1, t + Y1))
        && (vanishesAtStart && vanishesAtEnd
            || staysLess(segmentBoxes, s + X0, hullBoxes, t + X0)
            || staysLess(hullBoxes, t + X0, segmentBoxes, s + X0)
            || staysLess(segmentBoxes, s + Y0, hullBoxes, t + Y0)
            || staysLess(hullBoxes, t + Y0, segmentBoxes, s + Y0));
  }

  private boolean isFlat(int side) {
    return segmentBoxes[side] == segmentBoxes[side + GREATEST];
  }

  private boolean isBeside(int segmentSide, int hullSide) {
    return segmentBoxes[segmentSide + GREATEST] < hullBoxes[hullSide]
        || hullBoxes[hullSide + GREATEST] < segmentBoxes[segmentSide];
  }

  /** Takes each box's least rank at time 0 along one axis, by its index. */
  private static boolean staysLess(int[] lower, int a, int[] upper, int b) {
    return Contact.staysLess(
        lower[a + GREATEST], lower[a + GREATEST + X1], upper[b], upper[b + X1]);
  }

  private void rank(Listing step, int coordinate) {
    BigInteger[] all = new BigInteger[step.size()];
    Function<ContactPoint, BigInteger> read = COORDINATES.get(coordinate);
    Arrays.setAll(all, i -> read.apply(step.path()[i]));
    int[] ranks = Ranks.of(inTheSameOrder(all));
    values[coordinate] = new BigInteger[all.length];
    for (int i = 0; i < all.length; i++) {
      int other = ranks[Validity.endOf(step.edge(), i)];
      values[coordinate][ranks[i]] = all[i];
      segmentBoxes[SIDES * i + coordinate] = Math.min(ranks[i], other);
      segmentBoxes[SIDES * i + coordinate + GREATEST] = Math.max(ranks[i], other);
    }
  }

  private static long[] inTheSameOrder(BigInteger[] numbers) {
    long[] keys = new long[numbers.length];
    for (int i = 0; i < keys.length; i++) {
      if (numbers[i].bitLength() >= Long.SIZE) {
        BigInteger[] sorted = Arrays.stream(numbers).sorted().toArray(BigInteger[]::new);
        Arrays.setAll(keys, k -> Arrays.binarySearch(sorted, numbers[k]));
        break;
      }
      keys[i] = numbers[i].longValue();
    }
    return keys;
  }

  /**
   * Makes hull h, and parts its segments in the middle of the side on which they differ most. That
   * halves a range of ranks, so the depth is logarithmic.
   */
  private void split(int h, int from, int to) {
    int widest = 0;
    int width = 0;
    int centre = 0;
    for (int side = 0; side < SIDES; side++) {
      int min = Integer.MAX_VALUE;
      int max = 0;
      for (int m = from; m < to; m++) {
        min = Math.min(min, segmentBoxes[SIDES * m + side]);
        max = Math.max(max, segmentBoxes[SIDES * m + side]);
      }
      hullBoxes[SIDES * h + side] = side < GREATEST ? min : max;
      if (max - min > width) {
        widest = side;
        width = max - min;
        centre = min + width / 2;
      }
    }
    int middle = width == 0 ? (from + to) >>> 1 : partition(widest, centre, from, to);
    int second = h + 2 * (middle - from);
    hulls[h] = new Hull(from, to, corner(SIDES * h), corner(SIDES * h + GREATEST), second);
    if (to - from > 1) {
      split(h + 1, from, middle);
      split(second, middle, to);
    }
  }

  /** Puts the segments whose side is at most the centre first, and returns where the rest begin. */
  private int partition(int side, int centre, int from, int to) {
    int middle = from;
    for (int m = from; m < to; m++) {
      if (segmentBoxes[SIDES * m + side] <= centre) {
        swap(m, middle++);
      }
    }
    return middle;
  }

  private void swap(int i, int j) {
    int segment = order[i];
    order[i] = order[j];
    order[j] = segment;
    for (int side = 0; side < SIDES; side++) {
      int rank = segmentBoxes[SIDES * i + side];
      segmentBoxes[SIDES * i + side] = segmentBoxes[SIDES * j + side];
      segmentBoxes[SIDES * j + side] = rank;
    }
  }

  private ContactPoint corner(int at) {
    return new ContactPoint(
        values[X0][hullBoxes[at + X0]],
        values[Y0][hullBoxes[at + Y0]],
        values[X1][hullBoxes[at + X1]],
        values[Y1][hullBoxes[at + Y1]]);
  }
}
