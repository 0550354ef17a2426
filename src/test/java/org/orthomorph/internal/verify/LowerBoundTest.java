package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.verify.AgainstOraclesTest.requireCases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.PairTurn;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;

/** The lower bound on steps: by hand, against summed angles, and across morphs of one pair. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class LowerBoundTest {
  private static final MorphOptions QUICK = MorphOptions.DEFAULT.withLemmas(false);
  private static final List<Family> EQUIVALENT =
      List.of(Family.values()).stream().filter(Family::isEquivalent).toList();

  private static List<Step> morph(Drawing source, Drawing target) {
    return Orthomorph.morph(source, target, QUICK).steps();
  }

  private static LowerBound bound(List<Step> steps) {
    return Orthomorph.verify(new Morph(steps)).lowerBound().orElseThrow();
  }

  /** Follows the nodes alone, which must not meet. */
  private static LowerBound along(Drawing... frames) {
    NodePairTurns turns = NodePairTurns.from(frames[0]);
    List.of(frames).forEach(turns::moveTo);
    return turns.lowerBound();
  }

  private static Drawing hand(long x, long y) {
    return Sketch.path(0, 0, x, y);
  }

  private static List<Integer> turn(LowerBound bound) {
    PairTurn turn = bound.witness().get(0);
    return List.of(turn.atLeast(), turn.atMost(), bound.steps());
  }

  @Test
  void exactlyAHalfTurnTakesTwoStepsAndAHairLessOrMoreTakesOne() {
    long far = Long.MAX_VALUE;
    Drawing start = hand(far, far);
    PairTurn half =
        new PairTurn(Id.of("v0"), Id.of("v1"), Point.of(far, far), Point.of(-1, -1), 1, 1);
    assertEquals(new LowerBound(2, List.of(half), true), along(start, hand(-1, 1), hand(-1, -1)));
    assertEquals(List.of(0, 1, 1), turn(along(start, hand(-1, 1), hand(-far, 1 - far))));
    assertEquals(List.of(1, 2, 1), turn(along(start, hand(-1, 1), hand(1 - far, -far))));
  }

  @Test
  void aVectorThatChangesBothSignsTurnsTheWayThatItPassesTheOrigin() {
    assertEquals(List.of(0, 1, 1), turn(along(hand(2, 2), hand(-2, -1))));
    assertEquals(List.of(-1, 0, 1), turn(along(hand(2, 2), hand(-1, -2))));
  }

  @Test
  void fullTurnsOfAWholeComponentForceNothing() {
    Drawing east = hand(1, 0);
    assertEquals(List.of(2, 2, 1), turn(along(east, hand(0, 1), hand(-1, 0), hand(0, -1), east)));
  }

  @Test
  void eachComponentHasItsOwnFullTurnsAndPairsBetweenThemDoNotCount() {
    List<Drawing> frames = new ArrayList<>();
    for (long[] at : new long[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}}) {
      Sketch sketch = new Sketch().node("a", 0, 0).node("b", at[0], at[1]).edge("e", "a", "b");
      sketch.node("c", 20, 0).node("d", 21, 0).edge("f", "c", "d");
      frames.add(sketch.node("moon", 5 * at[0], -5 * at[1]).drawing());
    }
    assertEquals(1, along(frames.toArray(Drawing[]::new)).steps());
    LowerBound halfWay = along(frames.subList(0, 3).toArray(Drawing[]::new));
    assertEquals(2, halfWay.steps());
    assertEquals(Id.of("a"), halfWay.witness().get(0).from());
  }

  @Test
  void withoutTwoJoinedNodesOrWithoutStepsItIsOne() {
    assertEquals(new LowerBound(1, List.of(), true), bound(List.of()));
    Drawing loop = TwoLoops.before("p", "q").node("b", 9, 9).drawing();
    assertEquals(new LowerBound(1, List.of(), true), bound(morph(loop, Sketch.turned(loop, 2))));
  }

  @Test
  void anInvalidMorphCertifiesNothing() {
    Morph through = new Morph(List.of(new Step(hand(1, 0), hand(-1, 0))));
    assertEquals(Optional.empty(), Orthomorph.verify(through).lowerBound());
  }

  @Test
  void itGrowsLinearlyOnTheSpiral() {
    for (int nodes = 2; nodes <= 42; nodes += 4) {
      Instance pair = Generator.generate(Family.SPIRAL_TO_LINE, nodes, 0);
      // The first and the last edge turn nodes - 2 quarters against each other.
      int steps = bound(morph(pair.source(), pair.target())).steps();
      assertTrue(
          (nodes - 2) / 4 + 1 <= steps && steps <= (nodes - 2) / 4 + 2, nodes + ": " + steps);
    }
  }

  @Test
  void theLimitOnPairsBeginsPast2500Nodes() {
    for (int nodes : List.of(2500, 2501)) {
      long[] line = new long[2 * nodes];
      for (int i = 0; i < nodes; i++) {
        line[2 * i] = i;
      }
      assertEquals(nodes == 2500, along(Sketch.path(line)).allPairs());
    }
  }

  @Test
  void slightTurnsOnLongFractionsAreSettledByRoundedCoordinates() {
    LowerBound bound = along(risingChain(Rational.ONE), risingChain(Rational.of(2)));
    assertEquals(List.of(-1, 0, 1), turn(bound));
    assertTrue(bound.allPairs());
  }

  @Test
  void turnsTooSlightForRoundingAreTestedOnlyUpToALimit() {
    Rational hardlyMore = Rational.ONE.add(Rational.of(BigInteger.ONE, BigInteger.TEN.pow(30)));
    NodePositions before = positions(risingChain(Rational.ONE));
    CrossSigns signs = new CrossSigns(before, positions(risingChain(hardlyMore)));
    assertEquals(OptionalInt.of(-1), signs.of(0, 1));
    assertTrue(signs.gaveAll());
    LowerBound bound = along(risingChain(Rational.ONE), risingChain(hardlyMore));
    assertEquals(List.of(-1, 0, 1), turn(bound));
    assertFalse(bound.allPairs());
  }

  /** One coordinate is so long that few exact tests are allowed. */
  private static Drawing risingChain(Rational stretch) {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(30_000));
    return Sketch.path(LongStream.range(0, 80).map(i -> i / 2).toArray())
        .mapPoints(at -> new Point(at.x().multiply(stretch), at.y().signum() == 0 ? tiny : at.y()));
  }

  private static NodePositions positions(Drawing frame) {
    return new NodePositions(frame, frame.nodes().stream().map(Node::id).toList());
  }

  @Property(seed = "4", tries = 300)
  void roundingNeverGivesAWrongSign(@ForAll long seed) {
    Random random = new Random(seed);
    Drawing from = Sketch.path(random.longs(12, -1L << 40, 1L << 40).toArray());
    Rational scale = Rational.of(random.nextInt(1, 9), 1L << random.nextInt(60));
    Drawing to =
        from.mapPoints(at -> new Point(at.x().add(Rational.of(random.nextInt(9000), 3)), at.y()));
    NodePositions before = positions(from);
    NodePositions after =
        positions(to.mapPoints(at -> new Point(at.x().multiply(scale), at.y().multiply(scale))));
    CrossSigns signs = new CrossSigns(before, after);
    for (int v = 1; v < 6; v++) {
      assertEquals(OptionalInt.of(before.crossSign(after, v - 1, v)), signs.of(v - 1, v));
    }
  }

  @Property(seed = "1", tries = 100)
  void allMorphsOfAPairGiveOneBoundAndNoneBeatsIt(@ForAll long seed) {
    Instance pair = Generator.random(EQUIVALENT, 9, seed);
    Drawing source = pair.source();
    Drawing target = pair.target();
    List<List<Step>> morphs = new ArrayList<>();
    for (Schedule schedule : Schedule.values()) {
      morphs.add(Orthomorph.morph(source, target, QUICK.withSchedule(schedule)).steps());
    }
    morphs.add(morph(target, source));
    List<Step> roundabout = new ArrayList<>();
    for (int quarter = 0; quarter < 3; quarter++) {
      roundabout.addAll(morph(Sketch.turned(source, quarter), Sketch.turned(source, quarter + 1)));
    }
    roundabout.addAll(morph(Sketch.turned(source, 3), target));
    morphs.add(roundabout);
    int expected = SummedAngles.bound(morphs.get(0));
    for (List<Step> steps : morphs) {
      LowerBound bound = bound(steps);
      assertEquals(expected, bound.steps(), pair::name);
      assertTrue(expected <= steps.size(), pair::name);
      assertEquals(expected, SummedAngles.boundOfWitness(steps, bound.witness()), pair::name);
    }
    Statistics.collect("bound " + Math.min(3, expected));
    requireCases(3, "bound 1", "bound 2", "bound 3");
  }

  @Property(seed = "2", tries = 1000)
  void oneValidStepHasTheBoundOne(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 4);
    Morph morph = new Morph(List.of(random.through(random.planar(10))));
    Optional<LowerBound> bound = Orthomorph.verify(morph).lowerBound();
    bound.ifPresent(found -> assertEquals(1, found.steps(), morph::toString));
    Statistics.collect(bound.isPresent() ? "valid" : "invalid");
    requireCases(100, "valid");
  }

  @Property(seed = "3", tries = 40)
  void fewerPairsGiveAWeakerBoundThatListingAndFractionsDoNotChange(@ForAll long seed) {
    Instance pair = Generator.generate(Family.TREE, 10, seed);
    List<Step> steps = morph(pair.source(), pair.target());
    RandomSteps random = new RandomSteps(seed, 1);
    NodePairTurns few = NodePairTurns.from(pair.source(), 1);
    NodePairTurns disguised = NodePairTurns.from(squashed(random.relisted(pair.source(), true)), 1);
    for (Step step : steps) {
      few.moveTo(step.to());
      disguised.moveTo(squashed(random.relisted(step.to(), true)));
    }
    assertFalse(few.lowerBound().allPairs());
    assertEquals(few.lowerBound().steps(), disguised.lowerBound().steps());
    int lost = bound(steps).steps() - few.lowerBound().steps();
    assertTrue(lost >= 0);
    Statistics.collect(lost > 0 ? "weaker" : "as strong");
    requireCases(1, "weaker", "as strong");
  }

  /** A linear map keeps whole half turns. */
  private static Drawing squashed(Drawing drawing) {
    return drawing.mapPoints(
        point ->
            new Point(point.x().divide(Rational.of(6)), point.y().multiply(Rational.of(7, 10))));
  }
}
