package org.orthomorph.internal.core.keyframes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.internal.core.keyframes.IsotonicRegression.Wanted;
import org.orthomorph.model.Rational;

class IsotonicRegressionTest {
  private static final int VALUES = 6;

  @Property(seed = "31", tries = 300)
  void noIncreasingValuesAreNearer(@ForAll Random random) {
    List<List<Wanted>> wanted =
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                new Wanted(
                                    Rational.of(random.nextInt(VALUES)), 1 + random.nextInt(3)))
                        .limit(1 + random.nextInt(3))
                        .toList())
            .limit(1 + random.nextInt(5))
            .toList();
    List<Rational> fitted = IsotonicRegression.fit(wanted);
    assertEquals(fitted.stream().sorted().toList(), fitted);
    assertEquals(
        leastCost(wanted, 0),
        IntStream.range(0, wanted.size())
            .mapToObj(i -> cost(wanted.get(i), fitted.get(i)))
            .reduce(Rational.ZERO, Rational::add));
  }

  @Property(tries = 1)
  void twoValuesInTheWrongOrderMeetHalfWay() {
    List<List<Wanted>> wanted =
        List.of(List.of(new Wanted(Rational.of(4), 1)), List.of(new Wanted(Rational.ZERO, 1)));
    assertEquals(List.of(Rational.of(2), Rational.of(2)), IsotonicRegression.fit(wanted));
  }

  private static Rational leastCost(List<List<Wanted>> wanted, int least) {
    return wanted.isEmpty()
        ? Rational.ZERO
        : IntStream.range(least, VALUES)
            .mapToObj(
                value ->
                    cost(wanted.get(0), Rational.of(value))
                        .add(leastCost(wanted.subList(1, wanted.size()), value)))
            .min(Rational::compareTo)
            .orElseThrow();
  }

  private static Rational cost(List<Wanted> wanted, Rational value) {
    return wanted.stream()
        .map(one -> one.value().subtract(value).abs().multiply(Rational.of(one.weight())))
        .reduce(Rational.ZERO, Rational::add);
  }
}
