package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.Hull;
import org.orthomorph.internal.kernel.Validity;

/**
 * A bounding-volume tree over the segments of a step, each leaf with one segment. The hulls are in
 * preorder, so a hull of k segments is followed by its 2k - 2 descendants.
 */
final class HullTree {
  private static final List<Function<ContactPoint, BigInteger>> COORDINATES =
      List.of(point -> point.x0, point -> point.y0, point -> point.x1, point -> point.y1);

  /** The distinct values of one of the four coordinates, and each segment's ranks among them. */
  private record Extents(BigInteger[] values, int[] least, int[] greatest) {}

  private final int[] order;
  private final Hull[] hulls;

  HullTree(Listing step) {
    List<Extents> extents = COORDINATES.stream().map(value -> extents(step, value)).toList();
    int[] segments = IntStream.range(0, step.size()).toArray();
    List<Hull> preorder = new ArrayList<>();
    if (segments.length > 0) {
      split(extents, segments, 0, segments.length, preorder);
    }
    order = segments;
    hulls = preorder.toArray(new Hull[0]);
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

  /** Returns the first hull after h that is not its descendant. */
  int after(int h) {
    return h + 2 * (hulls[h].to - hulls[h].from) - 1;
  }

  private static Extents extents(Listing step, Function<ContactPoint, BigInteger> coordinate) {
    List<BigInteger> all = Arrays.stream(step.path()).map(coordinate).toList();
    // Equal coordinates are one object, and a long number's own hash code is slow.
    Map<BigInteger, Integer> rankOf = new IdentityHashMap<>();
    all.forEach(value -> rankOf.put(value, 0));
    BigInteger[] values = rankOf.keySet().stream().sorted().toArray(BigInteger[]::new);
    for (int rank = 0; rank < values.length; rank++) {
      rankOf.put(values[rank], rank);
    }
    int[] ranks = all.stream().mapToInt(value -> rankOf.getOrDefault(value, 0)).toArray();
    int[] least = new int[ranks.length];
    int[] greatest = new int[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      int other = ranks[Validity.endOf(step.edge(), i)];
      least[i] = Math.min(ranks[i], other);
      greatest[i] = Math.max(ranks[i], other);
    }
    return new Extents(values, least, greatest);
  }

  /** Halves the segments along the side on which they differ most. The depth is logarithmic. */
  private static void split(List<Extents> all, int[] order, int from, int to, List<Hull> hulls) {
    List<BigInteger> low = new ArrayList<>(all.size());
    List<BigInteger> high = new ArrayList<>(all.size());
    int[] widest = all.get(0).least();
    int width = 0;
    for (Extents extents : all) {
      Span least = Span.of(extents.least(), order, from, to);
      Span greatest = Span.of(extents.greatest(), order, from, to);
      low.add(extents.values()[least.min()]);
      high.add(extents.values()[greatest.max()]);
      Span wider = least.width() >= greatest.width() ? least : greatest;
      if (wider.width() > width) {
        width = wider.width();
        widest = wider.ranks();
      }
    }
    hulls.add(new Hull(from, to, corner(low), corner(high)));
    if (to - from > 1) {
      sortBy(widest, order, from, to);
      int middle = (from + to) >>> 1;
      split(all, order, from, middle, hulls);
      split(all, order, middle, to, hulls);
    }
  }

  /** The least and greatest rank that some segments have on one side. */
  private record Span(int[] ranks, int min, int max) {
    static Span of(int[] ranks, int[] order, int from, int to) {
      int min = Integer.MAX_VALUE;
      int max = 0;
      for (int position = from; position < to; position++) {
        min = Math.min(min, ranks[order[position]]);
        max = Math.max(max, ranks[order[position]]);
      }
      return new Span(ranks, min, max);
    }

    int width() {
      return max - min;
    }
  }

  private static void sortBy(int[] ranks, int[] order, int from, int to) {
    long[] keyed = new long[to - from];
    for (int k = 0; k < keyed.length; k++) {
      keyed[k] = (long) ranks[order[from + k]] << Integer.SIZE | order[from + k];
    }
    Arrays.sort(keyed);
    for (int k = 0; k < keyed.length; k++) {
      order[from + k] = (int) keyed[k];
    }
  }

  private static ContactPoint corner(List<BigInteger> values) {
    return new ContactPoint(values.get(0), values.get(1), values.get(2), values.get(3));
  }
}
