package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.kernel.Inputs.assertAgree;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** The helpers of the checkers over coordinates that take an index on trust. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class PathHelpersTest {
  /** A staircase of three bends, whose last segment a wire crosses. */
  private static final int[] X = {0, 1, 1, 2, 2, 0, 9};

  private static final int[] Y = {0, 0, 1, 1, 5, 3, 3};
  private static final int[] PATH = {0, 0, 0, 0, 0, 1, 1};

  @Property(seed = "1")
  @Label("PathGeometry.before meets its precondition")
  void beforeComparesTheNearerEnds(@ForAll long seed) {
    int[] v = Inputs.random(new Random(seed), 4, 20);
    assertAgree(Math.max(v[0], v[1]) < Math.min(v[2], v[3]), PathGeometry.before(v, 0, 2));
  }

  @Property(seed = "1")
  @Label("PathGeometry.left meets its precondition")
  void leftIsAPositiveCrossProduct(@ForAll long seed) {
    Random random = new Random(seed);
    int[] x = Inputs.random(random, 4, 9);
    int[] y = Inputs.random(random, 4, 9);
    for (int i = 0; i < 4; i += 2) {
      int[] constant = random.nextBoolean() ? x : y;
      constant[i + 1] = constant[i];
    }
    int product = (x[1] - x[0]) * (y[3] - y[2]) - (y[1] - y[0]) * (x[3] - x[2]);
    assertAgree(product > 0, PathGeometry.left(x, y, 0, 2));
  }

  @Property(seed = "1")
  @Label("CrossingList.isHeading meets its precondition")
  void headingIsAPositiveProduct(@ForAll long seed) {
    int[] v = Inputs.random(new Random(seed), 4, 9);
    assertAgree((v[1] - v[0]) * (v[3] - v[2]) > 0, CrossingList.isHeading(v, 0, 2, 3));
  }

  @Property(seed = "1", tries = 100)
  @Label("CrossingList.isInOrder meets its precondition")
  void anEntryIsACrossing(@ForAll long seed) {
    int[] other = Inputs.random(new Random(seed), 1, 3);
    assertAgree(other[0] == 3, CrossingList.isInOrder(X, Y, PATH, 1, new int[] {5}, other, 0));
  }

  @Property(seed = "1", tries = 20)
  @Label("CellBendsOnPaths.firstCrossed meets its precondition")
  void theWalkStopsAtAWireOrAnEnd(@ForAll long seed) {
    int from = new Random(seed).nextInt(5);
    assertEquals(Math.max(from, 3), CellBendsOnPaths.firstCrossed(X, Y, PATH, 1, from));
  }

  @Property(seed = "1", tries = 100)
  @Label("CellBendsOnPaths.bendNearly meets its precondition")
  void theStaircaseHasThreeBendsInItsCell(@ForAll long seed) {
    int bends = new Random(seed).nextInt(9);
    assertAgree(bends - 3 <= 2, CellBendsOnPaths.bendNearly(X, Y, PATH, 1, 0, bends, 2));
  }

  @Property(seed = "1", tries = 100)
  @Label("BendSeparationOnPaths.isSeparating meets its precondition")
  void onlyAStraightPathIsPartedEitherWay(@ForAll long seed) {
    int segment = new Random(seed).nextInt(6);
    assertAgree(segment == 5, BendSeparationOnPaths.isSeparating(X, Y, PATH, 1, segment, 1, false));
  }

  @Property(seed = "1", tries = 100)
  @Label("CrossingSpiralityOnPaths.isCrossedAs meets its precondition")
  void theOneWireAcrossASegmentDecides(@ForAll long seed) {
    int[] s = Inputs.random(new Random(seed), PATH.length, 1);
    assertAgree(s[5] == s[0], CrossingSpiralityOnPaths.isCrossedAs(X, Y, PATH, 1, s, 3, 0));
  }
}
