package org.orthomorph.internal.morph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.internal.kernel.Ranks;

class FrontierTest {
  private static final int HEIGHTS = 12;
  private static final int EVENTS = 40;

  /** The oracle moves every point, slide by slide, exactly as the paper defines a slide. */
  @Property(seed = "4", tries = 500)
  void givesTheOrderOfThePapersSlidesDoneOneByOne(@ForAll long seed) {
    Random random = new Random(seed);
    Frontier frontier = new Frontier(HEIGHTS, 2 * EVENTS);
    long[] ahead = LongStream.range(0, HEIGHTS).toArray();
    List<Long> passed = new ArrayList<>();
    List<Integer> tiers = new ArrayList<>();
    for (int event = 0; event < EVENTS; event++) {
      int left = random.nextInt(HEIGHTS);
      int right = random.nextInt(HEIGHTS);
      tiers.add(frontier.tier(left));
      passed.add(ahead[left]);
      if (left != right && random.nextBoolean()) {
        frontier.slide(left, right);
        slide(passed, ahead, ahead[left], ahead[right]);
      }
    }
    int[] heights = frontier.heightsOfTiers();
    assertArrayEquals(
        Ranks.of(passed.stream().mapToLong(Long::longValue).toArray()),
        Ranks.of(tiers.stream().mapToLong(tier -> heights[tier]).toArray()));
  }

  private static void slide(List<Long> passed, long[] ahead, long left, long right) {
    long low = Math.min(left, right);
    long high = Math.max(left, right);
    passed.replaceAll(y -> y > high || left < right && y >= low ? y + high - low : y);
    for (int i = 0; i < ahead.length; i++) {
      ahead[i] += ahead[i] > high || right < left && ahead[i] >= low ? high - low : 0;
    }
  }
}
