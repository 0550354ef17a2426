package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.kernel.Inputs.assertAgree;
import static org.orthomorph.internal.kernel.Inputs.forAll;
import static org.orthomorph.internal.kernel.Inputs.isIndex;
import static org.orthomorph.internal.kernel.Inputs.perhapsDamaged;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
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
        Heights.firstOvertaking(height, lower, upper) == -1);
  }

  @Property(seed = "1")
  void crossingLinksHaveEqualLevels(@ForAll long seed) {
    int[] spirality = Inputs.random(new Random(seed), 2, 1);
    int other = CrossingSpiralityFormula.firstOther(spirality, 1);
    assertAgree(Arrays.stream(spirality).allMatch(it -> it == 1), other == -1);
    assertTrue(other == -1 || spirality[other] != 1);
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
        ProperWiresFormula.firstOffTheGrid(lr, wiresMet) == -1
            && ProperWiresFormula.firstWithOtherEdges(edgesMet, edges) == -1
            && ProperWiresFormula.firstDifference(strip, strips) == -1);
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
  @Label("BendSeparationFormula.wrongBefore meets its precondition")
  void bendsBeforeTheWiresTurnAsDue(@ForAll long seed, @ForAll @IntRange(max = 2) int counter) {
    int[] side = side(new Random(seed + counter));
    assertAgree(
        fits(side, counter),
        BendSeparationFormula.wrongBefore(side, side.length, 1, counter) == -1);
  }

  @Property(seed = "1")
  @Label("BendSeparationFormula.wrongAfter meets its precondition")
  void bendsAfterTheWiresTurnAsDue(@ForAll long seed, @ForAll @IntRange(max = 2) int counter) {
    int[] side = side(new Random(seed + counter));
    assertAgree(
        fits(side, counter),
        BendSeparationFormula.wrongAfter(walkedBack(side), 0, -1, counter) == -1);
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
        BendSeparationFormula.firstFault(turns, crossed, 1, counter) == -1);
  }

  @Example
  void separationNeedsACrossingOnTheEdge() {
    assertEquals(-1, BendSeparationFormula.firstFault(new int[] {-1, 1}, new int[] {1}, -1, 0));
    assertEquals(2, BendSeparationFormula.firstFault(new int[] {-1, 1}, new int[] {}, -1, 0));
    assertEquals(2, BendSeparationFormula.firstFault(new int[] {-1, -1}, new int[] {3}, -1, 0));
    assertEquals(2, BendSeparationFormula.firstFault(new int[] {0, 0}, new int[] {1}, 0, 0));
  }

  @Property(seed = "1")
  void endsInOneCellHaveAboutAsManyBends(@ForAll long seed) {
    int[] bends = Inputs.random(new Random(seed), 4, 4);
    IntSummaryStatistics range = Arrays.stream(bends).summaryStatistics();
    int ahead = CellBendsFormula.firstTooLarge(bends, 4, 2);
    assertAgree(range.getMax() - range.getMin() <= 2, ahead == -1);
    assertTrue(ahead == -1 || bends[ahead] > range.getMin() + 2);
    assertEquals(range.getMax() <= 3, CellBendsFormula.firstTooLarge(bends, 3, 4) == -1);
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
