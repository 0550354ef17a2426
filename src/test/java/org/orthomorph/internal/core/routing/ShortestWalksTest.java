package org.orthomorph.internal.core.routing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.internal.core.routing.ShortestWalks.Visit;

class ShortestWalksTest {
  private static final int PLACES = 6;
  private static final int INTERVALS = 5;

  @Property(seed = "3", tries = 100)
  void theLowerOfBothWalksIsTheLowestOfAllShortestWalks(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] intervals = new int[INTERVALS][];
    for (int i = 0; i < INTERVALS; i++) {
      intervals[i] = random.ints(2, 0, PLACES).sorted().toArray();
    }
    int[] best = best(intervals, new int[INTERVALS], 0);
    List<Visit> visits =
        ShortestWalks.through(
            Arrays.stream(intervals).map(i -> new GridInterval(i[0], i[1])).toList());
    assertEquals(length(best), length(visits.stream().mapToInt(Visit::lazy).toArray()));
    assertEquals(length(best), length(visits.stream().mapToInt(Visit::eager).toArray()));
    assertArrayEquals(best, visits.stream().mapToInt(Visit::lowest).toArray());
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
