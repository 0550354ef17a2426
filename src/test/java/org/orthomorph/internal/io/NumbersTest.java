package org.orthomorph.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.Rational;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1, 10",
    "-0, 0, 1",
    "+3, 3, 1",
    "1e3, 1000, 1",
    "2.5E-1, 1, 4",
    ".5, 1, 2",
    "5., 5, 1",
    "14/4, 7, 2",
    "1/-2, -1, 2",
    "' 7 / 2 ', 7, 2",
    "1e+0000000000000000000002, 100, 1"
  })
  void readsExactly(String text, long numerator, long denominator) {
    assertEquals(Rational.of(numerator, denominator), Numbers.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1,5", "0x10", "1/2/3", "1.5/2", "e5", "\u0663"})
  void refusesWhatIsNotANumber(String text) {
    assertRefused(text, "is not a number");
  }

  @Test
  void refusesAZeroDenominator() {
    assertRefused("1/0", "zero denominator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e999999999", "1e-999999999", "0e99999999999999999999", "1e2001"})
  void refusesHugeExponents(String text) {
    assertRefused(text, "exponent");
  }

  @Test
  void theLimitOnDigitsIsExact() {
    String nines = "9".repeat(2000);
    assertEquals(new BigInteger(nines), Numbers.parse(nines).numerator());
    assertEquals(new BigInteger(nines), Numbers.parse("-1/" + nines).denominator());
    assertRefused("1" + "0".repeat(2000), "2000 digits");
    assertRefused("1e-2000", "2000 digits");
    assertRefused("7".repeat(5_000_000), "2000 digits");
  }

  @Test
  void aMorphHasRoomForPointsBetweenTheLongestInputs() {
    Rational low = Numbers.parse("-" + "9".repeat(2000) + "/" + "9".repeat(1999) + "7");
    Rational high = Numbers.parse("9".repeat(2000) + "/" + "9".repeat(1999) + "1");
    Rational between = low.add(high.subtract(low).multiply(Rational.of(1, Integer.MAX_VALUE)));
    assertEquals(between, Numbers.parse(between.toString(), InputLimits.MORPH));
  }

  private static void assertRefused(String text, String cause) {
    String message =
        assertThrows(NumberFormatException.class, () -> Numbers.parse(text)).getMessage();
    assertTrue(message.contains(cause) && message.length() < 200, message);
  }
}
