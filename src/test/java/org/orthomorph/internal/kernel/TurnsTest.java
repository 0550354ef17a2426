package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TurnsTest {
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  @Property(seed = "1")
  @Label("Turns.direction meets its precondition")
  void findsTheDirectionOfAStep(
      @ForAll short x,
      @ForAll short y,
      @ForAll @IntRange(min = 1, max = 2000000000) int length,
      @ForAll @IntRange(max = 3) int direction) {
    assertEquals(
        direction, Turns.direction(x, y, x + length * DX[direction], y + length * DY[direction]));
  }

  @Property(seed = "1")
  @Label("Turns.turn meets its precondition")
  void aTurnHasTheSignOfTheCrossProduct(
      @ForAll @IntRange(max = 3) int from, @ForAll @IntRange(max = 3) int to) {
    boolean opposite = DX[from] * DX[to] + DY[from] * DY[to] < 0;
    int cross = DX[from] * DY[to] - DY[from] * DX[to];
    assertEquals(opposite ? Turns.BACK : cross, Turns.turn(from, to));
  }
}
