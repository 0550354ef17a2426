package org.orthomorph.internal.core.keyframes;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Spacing;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.WiredDrawing;

/** Exact values for some of a drawing's ranks on one axis. */
/*@ pure @*/ record RankValues(SortedMap<Integer, Rational> values) {
  /*@ private invariant !values.isEmpty(); @*/

  /** Returns the values that some points have, unless two of one rank have different ones. */
  static Optional<RankValues> of(
      WiredDrawing drawing,
      Axis axis,
      List<EdgePoint> points,
      Function<EdgePoint, Rational> value) {
    SortedMap<Integer, Rational> values = new TreeMap<>();
    for (EdgePoint point : points) {
      Rational own = value.apply(point);
      Rational other = values.put(point.in(drawing).on(axis), own);
      if (other != null && !other.equals(own)) {
        return Optional.empty();
      }
    }
    return Optional.of(new RankValues(values));
  }

  Rational of(int rank) {
    Rational value = values.get(rank);
    if (value == null) {
      throw Contract.broken("every coordinate of a key frame has a value");
    }
    return value;
  }

  /** Tells whether the values increase strictly. */
  boolean increase() {
    List<Rational> all = List.copyOf(values.values());
    return IntStream.range(1, all.size()).allMatch(i -> all.get(i - 1).compareTo(all.get(i)) < 0);
  }

  /**
   * Adds the other ranks that the drawing's edges use, spread evenly between their neighbours.
   * Those before the first and after the last, which only connectors have, go on at a distance of
   * 1.
   */
  /*@ ensures increase() ==> \result.increase(); @*/
  RankValues filledFor(WiredDrawing drawing, Axis axis) {
    TreeSet<Integer> ranks = new TreeSet<>(values.keySet());
    drawing.edges().forEach(edge -> edge.path().points().forEach(at -> ranks.add(at.on(axis))));
    SortedMap<Integer, Rational> filled = new TreeMap<>(values);
    int first = values.firstKey();
    int last = values.lastKey();
    for (int rank : ranks.headSet(first, false)) {
      filled.put(rank, of(first).add(Rational.of(rank - first)));
    }
    for (int rank : ranks.tailSet(last, false)) {
      filled.put(rank, of(last).add(Rational.of(rank - last)));
    }
    int low = first;
    for (int high : values.keySet()) {
      List<Integer> missing = List.copyOf(ranks.subSet(low, false, high, false));
      List<Rational> between =
          of(low).equals(of(high))
              ? Collections.nCopies(missing.size(), of(low))
              : Spacing.between(of(low), of(high), missing.size());
      IntStream.range(0, missing.size()).forEach(i -> filled.put(missing.get(i), between.get(i)));
      low = high;
    }
    return new RankValues(filled);
  }
}
