package org.orthomorph.internal.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orthomorph.model.Rational;

class SpacingTest {
  @Property(seed = "2", tries = 300)
  void valuesAreDyadicInsideAndNearlyEven(
      @ForAll long start,
      @ForAll @IntRange(min = 1) int length,
      @ForAll @IntRange(min = 1) int denominator,
      @ForAll @IntRange(min = 1, max = 40) int count) {
    Rational low = Rational.of(start, 3);
    Rational high = low.add(Rational.of(length, denominator));
    List<Rational> values = new ArrayList<>(Spacing.between(low, high, count));
    assertEquals(count, values.size());
    values.forEach(value -> assertEquals(1, value.denominator().bitCount()));
    values.add(0, low);
    values.add(high);
    Rational evenGap = high.subtract(low).divide(Rational.of(count + 1));
    for (int i = 1; i < values.size(); i++) {
      Rational error = values.get(i).subtract(values.get(i - 1)).subtract(evenGap).abs();
      assertTrue(error.multiply(Rational.of(3)).compareTo(evenGap) <= 0, values::toString);
    }
  }
}
