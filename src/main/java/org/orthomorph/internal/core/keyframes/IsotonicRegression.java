package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.RankSet;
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

  private record Place(int list, Wanted wanted) {}

  private record Ranked(int rank, int weight) {}

  private IsotonicRegression() {}

  /** Returns a value for each list of wanted ones. Of all best solutions it is the middle one. */
  /*@ requires wanted.stream().noneMatch(List::isEmpty);
  @ ensures \result.size() == wanted.size();
  @ ensures (\forall int i; 1 <= i && i < \result.size();
  @     \result.get(i - 1).compareTo(\result.get(i)) <= 0);
  @*/
  static List<Rational> fit(List<List<Wanted>> wanted) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      for (Wanted one : wanted.get(i)) {
        places.add(new Place(i, one));
      }
    }
    // Comparing fractions is what costs, so they are sorted once and then known by their ranks.
    places.sort(Comparator.comparing(place -> place.wanted().value()));
    List<Rational> values = new ArrayList<>();
    List<List<Ranked>> rising = Lists.tabulate(wanted.size(), i -> new ArrayList<Ranked>(1));
    for (Place place : places) {
      Rational value = place.wanted().value();
      if (values.isEmpty() || !values.get(values.size() - 1).equals(value)) {
        values.add(value);
      }
      rising.get(place.list()).add(new Ranked(values.size() - 1, place.wanted().weight()));
    }
    int top = values.size() - 1;
    int last = wanted.size() - 1;
    int[] least = least(rising, values.size());
    int[] mirrored =
        least(
            Lists.tabulate(
                wanted.size(),
                i ->
                    Lists.map(
                        rising.get(last - i), it -> new Ranked(top - it.rank(), it.weight()))),
            values.size());
    return Lists.tabulate(
        wanted.size(),
        i -> new Interval(values.get(least[i]), values.get(top - mirrored[last - i])).middle());
  }

  /**
   * Returns the least of the best solutions. The least cost of a prefix, as a function of a bound
   * on its last value, is convex. The sweep keeps where its slope changes, and by how much.
   */
  private static int[] least(List<List<Ranked>> wanted, int ranks) {
    RankSet kinks = new RankSet(ranks + 1);
    long[] slopeChanges = new long[ranks];
    int[] values = new int[wanted.size()];
    for (int i = 0; i < values.length; i++) {
      long finalSlope = 0;
      for (Ranked one : wanted.get(i)) {
        kinks.add(one.rank());
        slopeChanges[one.rank()] += 2L * one.weight();
        finalSlope += one.weight();
      }
      int last = kinks.lower(ranks);
      for (; finalSlope >= slopeChanges[last]; last = kinks.lower(last)) {
        finalSlope -= slopeChanges[last];
        slopeChanges[last] = 0;
        kinks.remove(last);
      }
      slopeChanges[last] -= finalSlope;
      values[i] = last;
    }
    for (int i = values.length - 2; i >= 0; i--) {
      values[i] = Math.min(values[i], values[i + 1]);
    }
    return values;
  }
}
