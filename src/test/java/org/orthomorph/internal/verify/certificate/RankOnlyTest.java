package org.orthomorph.internal.verify.certificate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.Dice;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.generate.Graphs;
import org.orthomorph.internal.generate.HardPaths;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.verify.FaultSearch;
import org.orthomorph.internal.verify.RandomSteps;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;

/** What the checker makes of steps whose coordinates it can only compare. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class RankOnlyTest {
  @Property(seed = "1", tries = 45)
  void theSchedulesStepsNeedNoArithmetic(@ForAll long seed, @ForAll Schedule schedule) {
    Dice dice = new Dice(seed);
    DrawingPair pair =
        switch (dice.below(4)) {
          case 0 -> Graphs.multigraph(8, dice);
          case 1 -> Graphs.planar(12, dice);
          case 2 -> Graphs.tree(10, dice);
          default -> HardPaths.spirals(8, 1, -1, dice);
        };
    MorphOptions options = MorphOptions.DEFAULT.withSchedule(schedule).withLemmas(false);
    for (Step step : Orthomorph.morph(pair.source(), pair.target(), options).steps()) {
      assertTrue(provedByOrder(step), step::toString);
    }
  }

  @Property(seed = "2", tries = 1000)
  void noInvalidStepIsProved(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 4);
    Step step = random.through(random.planar(8));
    boolean valid = FaultSearch.findsNone(step);
    boolean proved = provedByOrder(step);
    assertFalse(proved && !valid, step::toString);
    Statistics.collect(proved ? "proved" : valid ? "valid" : "invalid");
    Statistics.coverage(
        seen ->
            List.of("proved", "valid", "invalid")
                .forEach(kind -> seen.check(kind).count(count -> count >= 10)));
  }

  private static boolean provedByOrder(Step step) {
    Listing exact = Listing.of(step).orElseThrow();
    List<BigInteger> values =
        Arrays.stream(exact.path())
            .flatMap(point -> Stream.of(point.x0, point.y0, point.x1, point.y1))
            .distinct()
            .sorted()
            .toList();
    UnaryOperator<BigInteger> rank = value -> new RankOnly(values.indexOf(value));
    Map<ContactPoint, ContactPoint> ranked = new IdentityHashMap<>();
    for (ContactPoint at : exact.path()) {
      ranked.put(
          at,
          new ContactPoint(
              rank.apply(at.x0), rank.apply(at.y0), rank.apply(at.x1), rank.apply(at.y1)));
    }
    Listing listing =
        new Listing(
            Arrays.stream(exact.path()).map(ranked::get).toArray(ContactPoint[]::new),
            exact.edge());
    return ProvedChecks.isAccepted(listing);
  }
}
