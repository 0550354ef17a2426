package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.kernel.Inputs.assertAgree;
import static org.orthomorph.internal.kernel.Inputs.forAll;
import static org.orthomorph.internal.kernel.Inputs.isIndex;
import static org.orthomorph.internal.kernel.Inputs.perhapsDamaged;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * A proof shows that a checker decides its formula. These tests show that the formula means what it
 * should, by a second wording of each, and that it can be both true and false.
 */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class CheckersTest {
  @Property(seed = "1")
  void heightsRespectEachConstraint(@ForAll long seed) {
    Random random = new Random(seed);
    int[] height = Inputs.random(random, 4, 9);
    int[] lower = perhapsDamaged(random, Inputs.random(random, 1 + random.nextInt(2), 3));
    int[] upper = perhapsDamaged(random, Inputs.random(random, lower.length, 3));
    assertAgree(
        lower.length == upper.length
            && forAll(lower.length, k -> isIndex(lower[k], height) && isIndex(upper[k], height))
            && forAll(lower.length, k -> height[lower[k]] < height[upper[k]]),
        Heights.respect(height, lower, upper));
  }

  @Property(seed = "1")
  void crossingLinksHaveEqualLevels(@ForAll long seed) {
    Random random = new Random(seed);
    int[] spirality = Inputs.random(random, 4, 1);
    int[] one = perhapsDamaged(random, Inputs.random(random, 2, 3));
    int[] other = perhapsDamaged(random, Inputs.random(random, 2, 3));
    assertAgree(
        one.length == other.length
            && forAll(one.length, k -> isIndex(one[k], spirality) && isIndex(other[k], spirality))
            && forAll(one.length, k -> spirality[one[k]] == spirality[other[k]]),
        CrossingSpiralityFormula.holds(spirality, one, other));
  }

  @Property(seed = "1")
  void onlyUndamagedWiresAreProper(
      @ForAll @IntRange(max = 2) int lr, @ForAll @IntRange(max = 2) int tb, @ForAll long seed) {
    Random random = new Random(seed * 9 + lr * 3 + tb);
    int[][] grid = new int[lr + tb][];
    Arrays.setAll(grid, w -> IntStream.range(w < lr ? lr : 0, w < lr ? lr + tb : lr).toArray());
    int[][] edges = new int[lr + tb][];
    Arrays.setAll(edges, w -> Inputs.random(random, random.nextInt(4), 9));
    int[] strips = Inputs.random(random, 4, 2);
    int[][] wiresMet = eachPerhapsDamaged(random, grid);
    int[][] edgesMet = eachPerhapsDamaged(random, edges);
    int[] strip = perhapsDamaged(random, strips);
    assertAgree(
        Arrays.deepEquals(grid, wiresMet)
            && Arrays.deepEquals(edges, edgesMet)
            && Arrays.equals(strips, strip),
        ProperWiresFormula.holds(lr, wiresMet, edgesMet, edges, strip, strips));
  }

  @Property(seed = "1", tries = 200)
  @Label("ProperWiresFormula.isRange meets its precondition")
  void aRangeHasItsOwnEnds(
      @ForAll @IntRange(max = 99) int from, @ForAll @IntRange(min = 1, max = 9) int length) {
    int[] range = IntStream.range(from, from + length).toArray();
    assertTrue(ProperWiresFormula.isRange(range, from, from + length));
    assertFalse(ProperWiresFormula.isRange(range, from + 1, from + length + 1));
  }

  @Property(seed = "1")
  @Label("BendSeparationFormula.turnBefore meets its precondition")
  void bendsBeforeTheWiresTurnAsDue(@ForAll long seed, @ForAll @IntRange(max = 2) int counter) {
    int[] side = side(new Random(seed + counter));
    assertAgree(
        fits(side, counter), BendSeparationFormula.turnBefore(side, side.length, 1, counter));
  }

  @Property(seed = "1")
  @Label("BendSeparationFormula.turnAfter meets its precondition")
  void bendsAfterTheWiresTurnAsDue(@ForAll long seed, @ForAll @IntRange(max = 2) int counter) {
    int[] side = side(new Random(seed + counter));
    assertAgree(
        fits(side, counter), BendSeparationFormula.turnAfter(walkedBack(side), 0, -1, counter));
  }

  @Property(seed = "1")
  void theWiresPartLeftBendsFromRightOnes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] first = side(random);
    int[] last = side(random);
    int[] turns = IntStream.concat(Arrays.stream(first), Arrays.stream(walkedBack(last))).toArray();
    int[] crossed = {first.length, first.length + random.nextInt(9) / 8};
    int counter = random.nextInt(3);
    assertAgree(
        crossed[0] == crossed[1] && fits(first, counter) && fits(last, counter),
        BendSeparationFormula.holds(turns, crossed, 1, counter));
  }

  @Example
  void separationNeedsACrossingOnTheEdge() {
    assertTrue(BendSeparationFormula.holds(new int[] {-1, 1}, new int[] {1}, -1, 0));
    assertFalse(BendSeparationFormula.holds(new int[] {-1, 1}, new int[] {}, -1, 0));
    assertFalse(BendSeparationFormula.holds(new int[] {-1, -1}, new int[] {3}, -1, 0));
    assertFalse(BendSeparationFormula.holds(new int[] {0, 0}, new int[] {1}, 0, 0));
  }

  @Property(seed = "1")
  void endsInOneCellHaveAboutAsManyBends(@ForAll long seed) {
    Random random = new Random(seed);
    int[] cell = perhapsDamaged(random, Inputs.random(random, 5, 2));
    int[] bends = perhapsDamaged(random, Inputs.random(random, 5, 3));
    assertAgree(
        cell.length == bends.length
            && forAll(cell.length, a -> 0 <= cell[a] && cell[a] < 3)
            && forAll(cell.length, a -> 0 <= bends[a] && bends[a] <= 3)
            && forAll(cell.length, a -> bends[a] - fewest(cell, bends, cell[a]) <= 2),
        CellBendsFormula.holds(3, cell, bends, 3, 2));
  }

  @Property(seed = "1", tries = 200)
  @Label("CellBendsFormula.straightestEnds meets its precondition")
  void findsTheStraightestEndOfEachCell(@ForAll long seed) {
    Random random = new Random(seed);
    int[] cell = Inputs.random(random, 7, 3);
    int[] bends = Inputs.random(random, 7, 5);
    int[] end = CellBendsFormula.straightestEnds(4, cell, bends);
    for (int here : cell) {
      assertEquals(here, cell[end[here]]);
      assertEquals(fewest(cell, bends, here), bends[end[here]]);
    }
  }

  private static int fewest(int[] cell, int[] bends, int here) {
    return IntStream.range(0, cell.length)
        .filter(a -> cell[a] == here)
        .map(a -> bends[a])
        .min()
        .orElseThrow();
  }

  private static int[][] eachPerhapsDamaged(Random random, int[][] rows) {
    return Arrays.stream(rows).map(row -> perhapsDamaged(random, row)).toArray(int[][]::new);
  }

  /** Returns the turns from a vertex to the wires, most of them left. */
  private static int[] side(Random random) {
    return random.ints(random.nextInt(6), 0, 5).map(roll -> roll == 0 ? -1 : 1).toArray();
  }

  private static int[] walkedBack(int[] side) {
    return IntStream.range(0, side.length).map(i -> -side[side.length - 1 - i]).toArray();
  }

  private static boolean fits(int[] side, int counterBends) {
    int free = Math.min(counterBends, side.length / 2);
    return Arrays.stream(side, free, side.length).allMatch(turn -> turn == 1);
  }
}
