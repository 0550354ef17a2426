package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orthomorph.model.Rational;

/**
 * Isotonic regression for absolute errors: the non-decreasing values that are nearest to some
 * wanted ones. It takes O(n log n) time, and its results are among the wanted values or midway
 * between two.
 */
final /*@ pure @*/ class IsotonicRegression {
  /** A value that is wanted, and what each unit of distance from it costs. */
  /*@ pure @*/ record Wanted(Rational value, int weight) {
    /*@ private invariant weight > 0; @*/

    Wanted minus(Rational amount) {
      return new Wanted(value.subtract(amount), weight);
    }
  }

  private IsotonicRegression() {}

  /** Returns a value for each list of wanted ones. Of all best solutions it is the middle one. */
  /*@ requires wanted.stream().noneMatch(List::isEmpty);
  @ ensures \result.size() == wanted.size();
  @ ensures (\forall int i; 1 <= i && i < \result.size();
  @     \result.get(i - 1).compareTo(\result.get(i)) <= 0);
  @*/
  static List<Rational> fit(List<List<Wanted>> wanted) {
    List<Rational> least = first(wanted, Comparator.naturalOrder());
    List<Rational> greatest = reversed(first(reversed(wanted), Comparator.reverseOrder()));
    return IntStream.range(0, wanted.size())
        .mapToObj(i -> new Interval(least.get(i), greatest.get(i)).middle())
        .toList();
  }

  /**
   * Returns the best solution that comes first in an order. The least cost of a prefix, as a
   * function of a bound on its last value, is convex. The map holds where its slope changes, and by
   * how much.
   */
  private static List<Rational> first(List<List<Wanted>> wanted, Comparator<Rational> order) {
    TreeMap<Rational, Long> slopeChanges = new TreeMap<>(order);
    List<Rational> values = new ArrayList<>();
    for (List<Wanted> here : wanted) {
      long finalSlope = 0;
      for (Wanted one : here) {
        slopeChanges.merge(one.value(), 2L * one.weight(), Long::sum);
        finalSlope += one.weight();
      }
      while (finalSlope >= 0) {
        Rational last = slopeChanges.lastKey();
        finalSlope -= slopeChanges.getOrDefault(last, 0L);
        if (finalSlope < 0) {
          slopeChanges.put(last, -finalSlope);
        } else {
          slopeChanges.remove(last);
        }
      }
      values.add(slopeChanges.lastKey());
    }
    for (int i = values.size() - 2; i >= 0; i--) {
      values.set(i, Collections.min(values.subList(i, i + 2), order));
    }
    return values;
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
