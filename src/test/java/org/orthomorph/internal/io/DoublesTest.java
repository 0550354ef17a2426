package org.orthomorph.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;

/** The JDK's parser and IEEE division both round correctly, so they are the oracles. */
class DoublesTest {
  private static Rational exactly(double value) {
    return Rational.of(new BigDecimal(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.1",
        "0.10000000000000001",
        "9007199254740993",
        "9007199254740995",
        "9007199254740993.0000000000000000000000000000000000000001",
        "0.99999999999999999",
        "1.7976931348623158e308",
        "2.2250738585072011e-308",
        "2.5e-324",
        "2.4e-324"
      })
  void tiesAndTheEndsOfTheRange(String decimal) {
    assertEquals(exactly(Double.parseDouble(decimal)), Doubles.nearest(Numbers.parse(decimal)));
  }

  @Test
  void fractionsRoundAsDivisionDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int numerator = random.nextInt();
      int denominator = 1 + random.nextInt(1 << random.nextInt(31));
      assertEquals(
          exactly((double) numerator / denominator),
          Doubles.nearest(Rational.of(numerator, denominator)));
    }
  }

  @Test
  void infinityIsRefused() {
    assertThrows(
        InputException.class, () -> Doubles.nearest(Numbers.parse("-1.7976931348623159e308")));
  }
}
