package org.orthomorph.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** The arithmetic is proved in the kernel. These tests cover the thin layer above it. */
class RationalTest {
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational MINUS_THIRD = Rational.of(2, -6);

  @Test
  void eachOperationReachesItsCounterpart() {
    assertEquals("1/6", HALF.add(MINUS_THIRD).toString());
    assertEquals("5/6", HALF.subtract(MINUS_THIRD).toString());
    assertEquals("-1/6", HALF.multiply(MINUS_THIRD).toString());
    assertEquals("-3/2", HALF.divide(MINUS_THIRD).toString());
    assertEquals("-1/2", HALF.negate().toString());
    assertEquals("1/3", MINUS_THIRD.abs().toString());
    assertEquals(MINUS_THIRD, HALF.min(MINUS_THIRD));
    assertEquals(HALF, HALF.max(MINUS_THIRD));
    assertEquals(1, HALF.compareTo(MINUS_THIRD));
    assertEquals(-1, MINUS_THIRD.signum());
  }

  @Test
  void equalNumbersAreEqualHoweverTheyArose() {
    Rational sum = HALF.add(HALF);
    assertEquals(Rational.ONE, sum);
    assertEquals(Rational.ONE.hashCode(), sum.hashCode());
    assertEquals(Rational.ZERO, Rational.of(0, -7));
    assertNotEquals(Rational.ONE, HALF);
    assertTrue(sum.isInteger());
    assertFalse(HALF.isInteger());
  }

  @Test
  void decimalsAreReadExactly() {
    assertEquals(Rational.of(1, 10), Rational.of(new BigDecimal("0.10")));
    assertEquals(Rational.of(1200), Rational.of(new BigDecimal("1.2e3")));
  }

  @Test
  void longsDoNotOverflow() {
    assertEquals("9223372036854775808", Rational.of(Long.MIN_VALUE, -1).toString());
  }

  @Test
  void zeroNeverReachesTheKernelAsADivisor() {
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
    assertThrows(ArithmeticException.class, () -> HALF.divide(Rational.ZERO));
  }
}
