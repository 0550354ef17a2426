package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.kernel.Inputs.assertAgree;
import static org.orthomorph.internal.kernel.Inputs.perhapsDamaged;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class RanksTest {
  @Property(seed = "1", tries = 300)
  void ranksCountTheDistinctSmallerValues(@ForAll @Size(max = 30) long[] values) {
    long[] before = values.clone();
    assertArrayEquals(expected(values), Ranks.of(values));
    assertArrayEquals(before, values);
  }

  /** Long arrays are sorted by wider digits, and digits that no value uses are skipped. */
  @Property(seed = "1", tries = 30)
  void theSortHandlesLongArraysOfAnySpread(
      @ForAll long seed,
      @ForAll @IntRange(max = 63) int drop,
      @ForAll @IntRange(max = 63) int lift) {
    long[] values = new Random(seed).longs(1100).map(value -> value >> drop << lift).toArray();
    long[] before = values.clone();
    assertArrayEquals(expected(values), RankProposal.of(values));
    assertArrayEquals(before, values);
  }

  @Property(seed = "1")
  void theCheckAcceptsOnlyTheRanks(@ForAll long seed) {
    Random random = new Random(seed);
    long[] values = random.longs(random.nextInt(7), -3, 4).toArray();
    int[] ranks = perhapsDamaged(random, perhapsDamaged(random, expected(values)));
    assertAgree(Arrays.equals(expected(values), ranks), Ranks.areRanks(values, ranks));
  }

  @Example
  void theCheckRefusesAGap() {
    assertFalse(Ranks.areRanks(new long[] {5, 5, 9}, new int[] {0, 0, 2}));
  }

  @Property(seed = "1", tries = 200)
  @Label("Ranks.ascend meets its precondition")
  void holdersAscendUnlessTheValuesAreMirrored(@ForAll @Size(min = 1, max = 9) byte[] bytes) {
    long[] values = widen(bytes, 1);
    int[] ranks = expected(values);
    int[] holder = Ranks.holders(ranks);
    assertTrue(Ranks.ascend(values, ranks, holder));
    assertEquals(holder.length == 1, Ranks.ascend(widen(bytes, -1), ranks, holder));
  }

  @Property(seed = "1", tries = 200)
  @Label("Ranks.equalTheirHolders meets its precondition")
  void oneRankSuitsOnlyEqualValues(@ForAll @Size(min = 1, max = 3) byte[] bytes) {
    long[] values = widen(bytes, 1);
    assertEquals(
        Arrays.stream(values).distinct().count() == 1,
        Ranks.equalTheirHolders(values, new int[values.length], new int[] {0}));
  }

  private static long[] widen(byte[] bytes, int factor) {
    long[] values = new long[bytes.length];
    Arrays.setAll(values, i -> bytes[i] * factor);
    return values;
  }

  private static int[] expected(long[] values) {
    long[] distinct = Arrays.stream(values).distinct().sorted().toArray();
    return Arrays.stream(values).mapToInt(value -> Arrays.binarySearch(distinct, value)).toArray();
  }
}
