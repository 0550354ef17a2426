package org.orthomorph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OffsetsTest {
  @Test
  void eachRunStartsWhereTheOneBeforeEnds() {
    Offsets offsets = new Offsets(new int[] {2, 0, 3});
    assertArrayEquals(new int[] {0, 2, 2, 5}, IntStream.range(0, 4).map(offsets::start).toArray());
    assertEquals(5, offsets.total());
    assertEquals(0, new Offsets(new int[0]).total());
  }

  @Test
  void noStartIsNegative() {
    assertThrows(IllegalStateException.class, () -> new Offsets(new int[] {3, -1}));
    assertThrows(ArithmeticException.class, () -> new Offsets(new int[] {Integer.MAX_VALUE, 1}));
  }
}
