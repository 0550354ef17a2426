package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Coordinates along one axis, as integers. Stretching an axis changes no order at any time, and so
 * nothing that the kernel's definitions speak of.
 *
 * @param values the coordinates times their common denominator, or else their ranks
 * @param areRanks whether they are ranks, which may be compared and nothing more
 */
record WholeCoordinates(BigInteger[] values, boolean areRanks) {
  /** So many bits are quickly computed: 2 MB. */
  static final long FEW_BITS = 1L << 24;

  /** So many still fit in memory: 128 MB. */
  static final long MAX_BITS = 1L << 30;

  /** Gives ranks if the denominator is longer than a long and would add more than so many bits. */
  static WholeCoordinates of(List<Point> points, Function<Point, Rational> axis, long bits) {
    Map<Rational, Integer> numbers = new HashMap<>();
    List<Rational> distinct = new ArrayList<>();
    int[] number = new int[points.size()];
    for (int i = 0; i < number.length; i++) {
      Rational value = axis.apply(points.get(i));
      number[i] = numbers.computeIfAbsent(value, unseen -> distinct.size());
      if (number[i] == distinct.size()) {
        distinct.add(value);
      }
    }
    Optional<Rational> scale = commonDenominator(distinct, bits);
    BigInteger[] whole = scale.isPresent() ? times(distinct, scale.get()) : ranks(distinct);
    BigInteger[] values = new BigInteger[number.length];
    Arrays.setAll(values, i -> whole[number[i]]);
    return new WholeCoordinates(values, scale.isEmpty());
  }

  private static Optional<Rational> commonDenominator(List<Rational> values, long bits) {
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : values.stream().map(Rational::denominator).distinct().toList()) {
      common = common.multiply(denominator.divide(denominator.gcd(common)));
      if (common.bitLength() > Long.SIZE && (long) common.bitLength() * values.size() > bits) {
        return Optional.empty();
      }
    }
    return Optional.of(Rational.of(common));
  }

  /** The product is the kernel's, and nothing rests on the scale being the right one. */
  private static BigInteger[] times(List<Rational> values, Rational scale) {
    BigInteger[] whole = new BigInteger[values.size()];
    for (int i = 0; i < whole.length; i++) {
      Rational product = values.get(i).multiply(scale);
      if (!product.isInteger()) {
        throw new IllegalStateException(scale + " is no denominator of " + values.get(i));
      }
      whole[i] = product.numerator();
    }
    return whole;
  }

  private static BigInteger[] ranks(List<Rational> values) {
    List<Rational> sorted = values.stream().sorted().toList();
    return values.stream()
        .map(value -> BigInteger.valueOf(Collections.binarySearch(sorted, value)))
        .toArray(BigInteger[]::new);
  }
}
