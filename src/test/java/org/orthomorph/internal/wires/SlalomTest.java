package org.orthomorph.internal.wires;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SlalomTest {
  private static final int PLACES = 6;
  private static final int INTERVALS = 5;

  @Property(seed = "3", tries = 100)
  void theLowerOfBothWalksIsTheLowestOfAllShortestWalks(@ForAll long seed) {
    Random random = new Random(seed);
    Slalom slalom = new Slalom();
    int[][] intervals = new int[INTERVALS][];
    for (int i = 0; i < INTERVALS; i++) {
      intervals[i] = random.ints(2, 0, PLACES).sorted().toArray();
      slalom.visit(intervals[i][0], intervals[i][1]);
    }
    int[] best = best(intervals, new int[INTERVALS], 0);
    int[] lagging = slalom.lagging();
    int[] leading = slalom.leading();
    assertEquals(length(best), length(lagging));
    assertEquals(length(best), length(leading));
    int[] lowest = new int[INTERVALS];
    Arrays.setAll(lowest, i -> Math.min(lagging[i], leading[i]));
    assertArrayEquals(best, lowest);
  }

  private static int[] best(int[][] intervals, int[] walk, int next) {
    if (next == walk.length) {
      return walk.clone();
    }
    int[] best = null;
    for (walk[next] = intervals[next][0]; walk[next] <= intervals[next][1]; walk[next]++) {
      int[] other = best(intervals, walk, next + 1);
      best = best == null || cost(other) < cost(best) ? other : best;
    }
    return best;
  }

  private static int cost(int[] walk) {
    return length(walk) * PLACES * INTERVALS + Arrays.stream(walk).sum();
  }

  private static int length(int[] walk) {
    int length = 0;
    for (int i = 1; i < walk.length; i++) {
      length += Math.abs(walk[i] - walk[i - 1]);
    }
    return length;
  }
}
