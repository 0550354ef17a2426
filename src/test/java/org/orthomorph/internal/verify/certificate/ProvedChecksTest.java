package org.orthomorph.internal.verify.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.verify.FaultSearch;
import org.orthomorph.internal.verify.RandomSteps;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.testing.Sketch;
import org.orthomorph.testing.Unprovable;

/** The definition, the proved checker and the verifier's search for faults give one answer. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class ProvedChecksTest {
  @Property(seed = "1", tries = 2000)
  void theDefinitionTheCheckerAndTheSearchAgree(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 4);
    Drawing planar = random.planar(8);
    Step step = random.through(seed % 3 == 0 ? random.grown(planar) : planar);
    Listing listing = Listing.of(step).orElseThrow();
    boolean valid = NaiveValidity.validStep(listing);
    assertEquals(valid, FaultSearch.findsNone(step), step::toString);
    assertEquals(valid, ProvedChecks.isValid(step), step::toString);
    boolean endsArePlanar =
        NaiveValidity.planar(listing, Rational.ZERO) && NaiveValidity.planar(listing, Rational.ONE);
    Statistics.collect(
        valid ? reverses(listing) ? "reverses" : "valid" : endsArePlanar ? "inside" : "at an end");
    Statistics.coverage(
        seen ->
            List.of("valid", "reverses", "inside", "at an end")
                .forEach(kind -> seen.check(kind).count(count -> count >= 20)));
  }

  @Property(seed = "2", tries = 150)
  void largerStepsWithHugeFractionsAreJudgedAsByTheSearch(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 12);
    Step step = random.through(random.planar(60));
    boolean valid = FaultSearch.findsNone(step);
    assertEquals(valid, ProvedChecks.isValid(new Step(shrunk(step.from()), shrunk(step.to()))));
    Statistics.collect(valid);
    Statistics.coverage(
        seen -> List.of(true, false).forEach(kind -> seen.check(kind).count(count -> count >= 10)));
  }

  private static Drawing shrunk(Drawing drawing) {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.valueOf(7).pow(40));
    Rational huge = Rational.of(BigInteger.TEN.pow(40), BigInteger.valueOf(9));
    return drawing.mapPoints(at -> new Point(at.x().multiply(tiny).add(huge), at.y().add(tiny)));
  }

  private static boolean reverses(Listing step) {
    for (int i = 1; i < step.size(); i++) {
      var a = step.path()[i - 1];
      var b = step.path()[i];
      if (step.edge()[i - 1] == step.edge()[i]
          && (a.x0.compareTo(b.x0) + a.y0.compareTo(b.y0))
                  * (a.x1.compareTo(b.x1) + a.y1.compareTo(b.y1))
              < 0) {
        return true;
      }
    }
    return false;
  }

  @Test
  void twoEdgesMayTradeSidesThroughTheirNode() {
    assertTrue(ProvedChecks.isValid(new Step(pinwheel(1), pinwheel(-2))));
  }

  private static Drawing pinwheel(long arm) {
    return new Sketch()
        .node("a", 0, 0)
        .node("up", arm, 5)
        .node("down", -arm, -5)
        .edge("e", "a", "up", arm, 0)
        .edge("f", "a", "down", -arm, 0)
        .drawing();
  }

  @Test
  void aLoopMayNotPassThroughAPoint() {
    assertTrue(ProvedChecks.isValid(new Step(loop(1), loop(2))));
    assertFalse(ProvedChecks.isValid(new Step(loop(1), loop(-2))));
  }

  private static Drawing loop(long side) {
    return new Sketch().node("a", 0, 0).edge("e", "a", "a", side, 0, side, side, 0, side).drawing();
  }

  @Test
  void aLongStaircaseThatShrinksIntoItsNodeLeavesFewNearPairs() {
    long[] stairs = new long[2 * 2000];
    for (int i = 0; i < 2000; i++) {
      stairs[2 * i] = i / 2 + 1;
      stairs[2 * i + 1] = (i + 1) / 2;
    }
    Sketch from = new Sketch().node("a", 0, 0).node("b", 2000, 1000).edge("e", "a", "b", stairs);
    Sketch to = new Sketch().node("a", 0, 0).node("b", 1, 0).edge("e", "a", "b", new long[4000]);
    Listing step = Listing.of(new Step(from.drawing(), to.drawing())).orElseThrow();
    StepCertificate hints = StepCertificate.of(step).orElseThrow();
    assertTrue(hints.proves(step));
    assertTrue(hints.near().length < 3 * step.size(), () -> "" + hints.near().length);
  }

  @Test
  void theEmptyDrawingIsValid() {
    Drawing nothing = new Sketch().drawing();
    assertTrue(ProvedChecks.isValid(new Step(nothing, nothing)));
    assertTrue(ProvedChecks.isSamePicture(nothing, nothing));
  }

  @Test
  void framesThatAreNotListedAlikeAreRefused() {
    Drawing ab = ends().edge("e", "a", "b").drawing();
    Drawing ba = ends().edge("e", "b", "a").drawing();
    assertTrue(ProvedChecks.isValid(new Step(ab, ab)));
    assertFalse(ProvedChecks.isValid(new Step(ab, ba)));
    assertFalse(ProvedChecks.isValid(new Step(ab, ends().edge("e", "a", "b", 1, 0).drawing())));
    assertFalse(ProvedChecks.isValid(new Step(ab, ends().drawing())));
    assertFalse(ProvedChecks.isSamePicture(ab, ba));
  }

  @Test
  void withAVastCommonDenominatorOnlyOrderIsUsed() {
    Step step = Unprovable.step();
    assertTrue(ProvedChecks.isValid(new Step(step.from(), step.from())));
    assertTrue(ProvedChecks.isSamePicture(step.from(), step.from()));
    assertFalse(ProvedChecks.isSamePicture(step.from(), step.to()));
    assertFalse(ProvedChecks.isValid(step));
  }

  @Test
  void aLongDenominatorIsComputedWithWhereOrderIsNotEnough() {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(1 << 16));
    Sketch row = new Sketch();
    for (int i = 0; i < 300; i++) {
      row.node("n" + i, 10 * i, 0);
    }
    Drawing from = row.node("passing", -1, -1).drawing();
    Drawing to = from.mapPoints(at -> at.y().signum() < 0 ? new Point(tiny, Rational.ONE) : at);
    assertFalse(ProvedChecks.isAccepted(Listing.of(new Step(from, to)).orElseThrow()));
    assertTrue(ProvedChecks.isValid(new Step(from, to)));
  }

  private static Sketch ends() {
    return new Sketch().node("a", 0, 0).node("b", 4, 0);
  }

  private static Drawing route(long... bends) {
    return ends().edge("e", "a", "b", bends).drawing();
  }

  @Test
  void onlyRepeatedAndCollinearBendsMayDiffer() {
    Drawing arch = route(0, 2, 4, 2);
    assertTrue(ProvedChecks.isSamePicture(route(0, 0, 0, 1, 0, 2, 0, 2, 3, 2, 4, 2, 4, 0), arch));
    assertTrue(ProvedChecks.isSamePicture(route(1, 0), route(2, 0, 3, 0)));
    assertFalse(ProvedChecks.isSamePicture(arch, route(0, 3, 4, 3)));
    assertFalse(ProvedChecks.isSamePicture(route(), route(3, 0, 1, 0)));
    assertFalse(ProvedChecks.isSamePicture(route(), route(5, 0)));
    assertFalse(
        ProvedChecks.isSamePicture(loop(1), loop(1).mapPoints(p -> new Point(p.y(), p.x()))));
    assertFalse(
        ProvedChecks.isSamePicture(
            ends().drawing(), new Sketch().node("a", 4, 0).node("b", 0, 0).drawing()));
  }
}
