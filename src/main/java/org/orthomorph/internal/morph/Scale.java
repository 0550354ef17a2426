package org.orthomorph.internal.morph;

import java.util.Arrays;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.Spacing;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.model.Rational;

/**
 * A monotone map from the coordinates that a scene's edges use along one axis to exact values. The
 * wires have no say in it, so a key frame is spaced by the drawing's own points.
 */
final class Scale {
  private final int[] used;
  private final @Nullable Rational @SameLen("used") [] values;

  /** Makes a scale that has no values yet. */
  Scale(Scene scene, Axis axis) {
    this.used = coordinates(scene.edges(), axis);
    this.values = new Rational[used.length];
  }

  private static int[] coordinates(List<Polyline> edges, Axis axis) {
    IntList all = new IntList();
    for (Polyline edge : edges) {
      for (int point = 0; point < edge.size(); point++) {
        all.add(edge.coordinate(axis, point));
      }
    }
    int[] sorted = all.toArray();
    Arrays.sort(sorted);
    IntList distinct = new IntList();
    for (int coordinate : sorted) {
      if (distinct.isEmpty() || distinct.last() != coordinate) {
        distinct.add(coordinate);
      }
    }
    return distinct.toArray();
  }

  private @IndexFor("values") int rank(int coordinate) {
    int rank = Arrays.binarySearch(used, coordinate);
    if (rank < 0) {
      throw Contract.broken("a scale is asked only for coordinates that the edges use");
    }
    return rank;
  }

  /** Gives a coordinate a value, and tells whether that agrees with the value it had. */
  boolean pin(int coordinate, Rational value) {
    int rank = rank(coordinate);
    Rational old = values[rank];
    values[rank] = value;
    return old == null || old.equals(value);
  }

  /** Tells whether the values given so far increase strictly. */
  boolean increases() {
    Rational previous = null;
    for (Rational value : values) {
      if (value != null) {
        if (previous != null && previous.compareTo(value) >= 0) {
          return false;
        }
        previous = value;
      }
    }
    return true;
  }

  /**
   * Spreads the coordinates that have no value between their neighbours that have one. Those before
   * the first and after the last, which only ties have, go on at a distance of 1.
   */
  Scale fillGaps() {
    int pinned = -1;
    for (int rank = 0; rank < values.length; rank++) {
      Rational high = values[rank];
      if (high != null) {
        int count = rank - pinned - 1;
        Rational low = pinned < 0 ? high.subtract(Rational.of(rank + 1)) : valueAtRank(pinned);
        List<Rational> between = low.equals(high) ? List.of() : Spacing.between(low, high, count);
        for (int gap = pinned + 1; gap < rank; gap++) {
          values[gap] = between.isEmpty() ? low : between.get(gap - pinned - 1);
        }
        pinned = rank;
      }
    }
    if (pinned < 0) {
      throw Contract.broken("a scale has a value to start from");
    }
    for (int rank = pinned + 1; rank < values.length; rank++) {
      values[rank] = valueAtRank(rank - 1).add(Rational.ONE);
    }
    return this;
  }

  Rational valueOf(int coordinate) {
    return valueAtRank(rank(coordinate));
  }

  private Rational valueAtRank(@IndexFor("values") int rank) {
    Rational value = values[rank];
    if (value == null) {
      throw Contract.broken("every coordinate of a key frame has a value");
    }
    return value;
  }
}
