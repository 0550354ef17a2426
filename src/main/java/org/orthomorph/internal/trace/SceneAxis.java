package org.orthomorph.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.model.Rational;

/**
 * The exact coordinates of a scene along one axis, and the integers that stand for them in its
 * drawing. Those are in the same order, and leave 0 and the last one free for a frame.
 */
final class SceneAxis {
  /** A scene's coordinates stand for themselves if all are whole, and from 0 to below this. */
  private static final Rational SMALL = Rational.of(1 << 24);

  private final Map<Rational, Integer> numbers = new HashMap<>();
  private final List<Rational> byNumber = new ArrayList<>();
  private int[] places = {};

  /** The value that each integer stands for; empty if each stands for itself. */
  private List<Rational> byPlace = List.of();

  /** Numbers the distinct values as they come, since a scene repeats few of them many times. */
  int number(Rational value) {
    Integer known = numbers.putIfAbsent(value, byNumber.size());
    if (known == null) {
      byNumber.add(value);
    }
    return known == null ? byNumber.size() - 1 : known;
  }

  /** Ends the numbering. Without the need for a frame, small integers are kept. */
  void place(boolean withFrame) {
    if (byNumber.isEmpty() || !withFrame && byNumber.stream().allMatch(SceneAxis::isSmall)) {
      places = Lists.<Rational>numbers(byNumber, value -> value.numerator().intValueExact());
      return;
    }
    List<Rational> sorted = new ArrayList<>(byNumber);
    Collections.sort(sorted);
    sorted.add(0, sorted.get(0).subtract(Rational.ONE));
    sorted.add(sorted.get(sorted.size() - 1).add(Rational.ONE));
    byPlace = sorted;
    places = Lists.<Rational>numbers(byNumber, value -> Collections.binarySearch(sorted, value));
  }

  private static boolean isSmall(Rational value) {
    return value.isInteger() && value.signum() >= 0 && value.compareTo(SMALL) < 0;
  }

  int placeOf(int number) {
    return places[number];
  }

  /** Returns the free integer beyond all others, on the side of a sign. */
  int frame(int sign) {
    return sign < 0 ? 0 : byPlace.size() - 1;
  }

  Rational valueAt(int place) {
    return place < byPlace.size() ? byPlace.get(place) : Rational.of(place);
  }
}
