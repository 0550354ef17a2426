package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.statistics.Statistics;

/** Small arrays that are nearly right, and the comparison of a checker with its formula. */
final class Inputs {
  private Inputs() {}

  static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns so many values from 0 up to and including the most. */
  static int[] random(Random random, int length, int most) {
    return random.ints(length, 0, most + 1).toArray();
  }

  /** Returns a copy, one time in six with an entry changed, dropped or added. */
  static int[] perhapsDamaged(Random random, int[] values) {
    int[] copy = values.clone();
    if (random.nextInt(6) > 0) {
      return copy;
    }
    if (copy.length == 0 || random.nextInt(4) == 0) {
      return Arrays.copyOf(copy, Math.abs(copy.length + (random.nextBoolean() ? 1 : -1)));
    }
    copy[random.nextInt(copy.length)] += random.nextBoolean() ? 1 : -2;
    return copy;
  }

  static boolean forAll(int count, IntPredicate claim) {
    return IntStream.range(0, count).allMatch(claim);
  }

  static boolean isIndex(int index, int[] array) {
    return 0 <= index && index < array.length;
  }

  /** Asserts that the two agree, and that a property sees each answer a tenth of the time. */
  static void assertAgree(boolean formula, boolean checker) {
    assertEquals(formula, checker);
    Statistics.collect(formula);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share >= 10);
          seen.check(false).percentage(share -> share >= 10);
        });
  }
}
