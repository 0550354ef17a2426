package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@PropertyDefaults(tries = 300)
class SpiralitiesTest {
  @Property(seed = "1")
  @Label("Spiralities.prefixSums meets its precondition")
  void aLevelIsTheSumOfTheTurnsBefore(
      @ForAll @Size(max = 30) List<@IntRange(min = -1, max = 2) Integer> list) {
    int[] turns = Inputs.ints(list);
    int[] levels = Spiralities.prefixSums(turns);
    assertEquals(turns.length + 1, levels.length);
    for (int link = 0; link < levels.length; link++) {
      assertEquals(Arrays.stream(turns, 0, link).sum(), levels[link]);
    }
  }

  @Property(seed = "1")
  @Label("Spiralities.largestAbsolute meets its precondition")
  void findsTheLargestAbsoluteLevel(
      @ForAll @Size(max = 30) List<@IntRange(min = -Integer.MAX_VALUE) Integer> levels) {
    assertEquals(
        levels.stream().mapToInt(Math::abs).max().orElse(0),
        Spiralities.largestAbsolute(Inputs.ints(levels)));
  }

  @Property(seed = "1")
  @Label("Spiralities.isZigzagMiddle meets its precondition")
  void anExtremeLinkIsTheMiddleOfAZigzag(
      @ForAll @IntRange(min = 1, max = 20) int lefts, @ForAll long seed) {
    List<Integer> turns = new ArrayList<>(Collections.nCopies(lefts, Turns.LEFT));
    turns.addAll(Collections.nCopies(lefts, Turns.RIGHT));
    Collections.shuffle(turns, new Random(seed));
    int[] levels = Spiralities.prefixSums(Inputs.ints(turns));
    int spirality = Spiralities.largestAbsolute(levels);
    for (int link = 1; link < turns.size(); link++) {
      boolean middle = Spiralities.isZigzagMiddle(levels, link);
      assertEquals(!turns.get(link - 1).equals(turns.get(link)), middle);
      assertTrue(middle || Math.abs(levels[link]) < spirality);
    }
  }

  @Example
  void endLinksAndUTurnsAreNoZigzagMiddles() {
    assertFalse(Spiralities.isZigzagMiddle(new int[] {0, 1, 0}, 0));
    assertFalse(Spiralities.isZigzagMiddle(new int[] {0, 1, 0}, 2));
    assertFalse(Spiralities.isZigzagMiddle(new int[] {0, 2, 0}, 1));
  }
}
