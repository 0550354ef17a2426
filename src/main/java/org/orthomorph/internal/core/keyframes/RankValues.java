package org.orthomorph.internal.core.keyframes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Spacing;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.WiredDrawing;

/** Exact values for some of a drawing's ranks on one axis. */
final /*@ pure @*/ class RankValues {
  private final @Nullable Rational[] values;

  /*@ private invariant values.length > 0 && values[values.length - 1] != null; @*/

  /** Takes a value for each of some ranks, which increase. */
  RankValues(int[] ranks, List<Rational> given) {
    this.values = new Rational[ranks[ranks.length - 1] + 1];
    for (int i = 0; i < ranks.length; i++) {
      values[ranks[i]] = given.get(i);
    }
  }

  private RankValues(@Nullable Rational[] values) {
    this.values = values;
  }

  /** Returns the values that some points have, unless two of one rank have different ones. */
  static Optional<RankValues> of(
      WiredDrawing drawing,
      Axis axis,
      List<EdgePoint> points,
      Function<EdgePoint, Rational> value) {
    int[] ranks = Lists.<EdgePoint>numbers(points, point -> point.in(drawing).on(axis));
    @Nullable Rational[] values = new Rational[Arrays.stream(ranks).max().orElseThrow() + 1];
    for (int i = 0; i < ranks.length; i++) {
      Rational own = value.apply(points.get(i));
      Rational other = values[ranks[i]];
      if (other != null && !other.equals(own)) {
        return Optional.empty();
      }
      values[ranks[i]] = own;
    }
    return Optional.of(new RankValues(values));
  }

  Rational of(int rank) {
    Rational value = rank < values.length ? values[rank] : null;
    if (value == null) {
      throw Contract.broken("every coordinate of a key frame has a value");
    }
    return value;
  }

  private int[] ranks() {
    return IntStream.range(0, values.length).filter(rank -> values[rank] != null).toArray();
  }

  /** Tells whether the values increase strictly. */
  boolean increase() {
    int[] ranks = ranks();
    return IntStream.range(1, ranks.length)
        .allMatch(i -> of(ranks[i - 1]).compareTo(of(ranks[i])) < 0);
  }

  /**
   * Adds the other ranks that the drawing's edges use, spread evenly between their neighbours.
   * Those before the first and after the last, which only connectors have, go on at a distance of
   * 1.
   */
  /*@ ensures increase() ==> \result.increase(); @*/
  RankValues filledFor(WiredDrawing drawing, Axis axis) {
    BitSet used = new BitSet();
    for (DrawnEdge edge : drawing.edges()) {
      for (int point = 0; point <= edge.path().segmentCount(); point++) {
        used.set(edge.path().coordinate(point, axis));
      }
    }
    @Nullable Rational[] filled = Arrays.copyOf(values, Math.max(values.length, used.length()));
    int[] known = ranks();
    int first = known[0];
    int last = known[known.length - 1];
    for (int rank : within(used, -1, first)) {
      filled[rank] = of(first).add(Rational.of(rank - first));
    }
    for (int rank : within(used, last, filled.length)) {
      filled[rank] = of(last).add(Rational.of(rank - last));
    }
    for (int i = 1; i < known.length; i++) {
      Rational low = of(known[i - 1]);
      Rational high = of(known[i]);
      int[] missing = within(used, known[i - 1], known[i]);
      List<Rational> between =
          low.equals(high)
              ? Collections.nCopies(missing.length, low)
              : Spacing.between(low, high, missing.length);
      for (int j = 0; j < missing.length; j++) {
        filled[missing[j]] = between.get(j);
      }
    }
    return new RankValues(filled);
  }

  /** Returns the members strictly between two bounds. */
  private static int[] within(BitSet set, int low, int high) {
    return IntStream.range(low + 1, high).filter(set::get).toArray();
  }
}
