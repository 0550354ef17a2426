package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.checkerframework.checker.index.qual.NonNegative;
import org.orthomorph.internal.geometry.Spacing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The distinct coordinates that some points use along one axis.
 *
 * @param values in increasing order
 */
public record Coordinates(List<Rational> values) {
  static Coordinates of(Collection<Point> points, Function<Point, Rational> axis) {
    TreeSet<Rational> distinct = new TreeSet<>();
    points.forEach(point -> distinct.add(axis.apply(point)));
    return new Coordinates(List.copyOf(distinct));
  }

  /** Returns the number of distinct coordinates. */
  public @NonNegative int size() {
    return values.size();
  }

  /** Returns the place of a coordinate that is in use. */
  int rank(Rational value) {
    return Collections.binarySearch(values, value);
  }

  /**
   * Returns values strictly between two coordinates, in order from the first. They are coordinates
   * in use if there are enough, because each new one in the target costs a wire.
   */
  List<Rational> pick(Rational from, Rational to, int count) {
    Rational low = from.min(to);
    Rational high = from.max(to);
    int gaps = rank(high) - rank(low);
    List<Rational> picked = new ArrayList<>();
    if (gaps > count) {
      for (long i = 1; i <= count; i++) {
        picked.add(values.get(rank(low) + (int) (i * gaps / (count + 1))));
      }
    } else {
      picked.addAll(Spacing.between(low, high, count));
    }
    if (!from.equals(low)) {
      Collections.reverse(picked);
    }
    return picked;
  }
}
