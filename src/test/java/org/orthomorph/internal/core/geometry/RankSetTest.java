package org.orthomorph.internal.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RankSetTest {
  @Property(seed = "1", tries = 60)
  void agreesWithTreeSet(@ForAll @IntRange(max = 19) int bits, @ForAll long seed) {
    Random random = new Random(seed);
    int bound = (1 << bits) + random.nextInt(2);
    RankSet set = new RankSet(bound);
    TreeSet<Integer> expected = new TreeSet<>();
    for (int i = 0; i < 300; i++) {
      int value = random.nextInt(bound);
      assertEquals(expected.contains(value), set.contains(value));
      assertEquals(Objects.requireNonNullElse(expected.lower(value), -1), set.lower(value));
      int higher = Objects.requireNonNullElse(expected.higher(value), -1);
      assertEquals(higher, set.higher(value));
      if (higher >= 0 && random.nextBoolean()) {
        expected.remove(higher);
        set.remove(higher);
      } else {
        expected.add(value);
        set.add(value);
      }
    }
  }
}
