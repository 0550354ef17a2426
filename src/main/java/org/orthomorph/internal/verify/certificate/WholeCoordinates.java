package org.orthomorph.internal.verify.certificate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The coordinates of two drawings along one axis, times their common denominator. Stretching an
 * axis changes no order at any time, and so nothing that the kernel's definitions speak of.
 */
final class WholeCoordinates {
  /** So many bits are quickly computed: 2 MB. */
  static final long FEW_BITS = 1L << 24;

  /** So many still fit in memory: 128 MB. */
  static final long MAX_BITS = 1L << 30;

  private final Map<Rational, BigInteger> whole = new HashMap<>();

  /** If the denominator would add more than so many bits in all, each is a {@link RankOnly}. */
  WholeCoordinates(Drawing one, Drawing other, Function<Point, Rational> axis, long bits) {
    Set<Rational> values = new HashSet<>();
    for (Drawing drawing : List.of(one, other)) {
      drawing.nodes().forEach(node -> values.add(axis.apply(node.position())));
      drawing.edges().forEach(edge -> edge.bends().forEach(bend -> values.add(axis.apply(bend))));
    }
    Optional<Rational> scale = commonDenominator(values, bits);
    for (Rational value : scale.isPresent() ? values : values.stream().sorted().toList()) {
      whole.put(value, scale.isPresent() ? times(value, scale.get()) : new RankOnly(whole.size()));
    }
  }

  BigInteger of(Rational coordinate) {
    BigInteger number = whole.get(coordinate);
    if (number == null) {
      throw new IllegalArgumentException(coordinate + " is in neither drawing");
    }
    return number;
  }

  private static Optional<Rational> commonDenominator(Set<Rational> values, long bits) {
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : values.stream().map(Rational::denominator).distinct().toList()) {
      common = common.multiply(denominator.divide(denominator.gcd(common)));
      if ((long) common.bitLength() * values.size() > bits) {
        return Optional.empty();
      }
    }
    return Optional.of(Rational.of(common));
  }

  /** The product is the kernel's, and nothing rests on the scale being the right one. */
  private static BigInteger times(Rational coordinate, Rational scale) {
    Rational product = coordinate.multiply(scale);
    if (!product.isInteger()) {
      throw new IllegalStateException(scale + " is no denominator of " + coordinate);
    }
    return product.numerator();
  }
}
