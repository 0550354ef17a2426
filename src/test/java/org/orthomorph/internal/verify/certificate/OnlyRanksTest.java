package org.orthomorph.internal.verify.certificate;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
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
import org.junit.jupiter.api.Test;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.Dice;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.generate.Graphs;
import org.orthomorph.internal.generate.HardPaths;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.Validity;
import org.orthomorph.internal.verify.FaultSearch;
import org.orthomorph.internal.verify.RandomSteps;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;

/** What the checker makes of steps whose coordinates it can only compare. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class OnlyRanksTest {
  /** Fails the test if the kernel does anything with it but compare it with one of its axis. */
  private static final class Rank extends BigInteger {
    private final int axis;

    Rank(int axis, int rank) {
      super(Integer.toString(rank));
      this.axis = axis;
    }

    @Override
    public int compareTo(BigInteger other) {
      assertEquals(axis, ((Rank) other).axis);
      return super.compareTo(other);
    }

    /** All of the kernel's arithmetic on a point begins with a difference of coordinates. */
    @Override
    public BigInteger subtract(BigInteger other) {
      throw new AssertionError("arithmetic on a rank");
    }
  }

  @Test
  void onlyTheContactTestCalculates() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.(Comparisons|Meetings|Pruning|ExactChecks|(Step|Picture)Checker)")
        .should()
        .callMethodWhere(
            target(owner(equivalentTo(BigInteger.class))).and(not(target(name("compareTo")))))
        .check(new ClassFileImporter().importPackagesOf(ContactPoint.class));
  }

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
    UnaryOperator<BigInteger> x = value -> new Rank(Validity.X, values.indexOf(value));
    UnaryOperator<BigInteger> y = value -> new Rank(Validity.Y, values.indexOf(value));
    Map<ContactPoint, ContactPoint> ranked = new IdentityHashMap<>();
    for (ContactPoint at : exact.path()) {
      ranked.put(
          at, new ContactPoint(x.apply(at.x0), y.apply(at.y0), x.apply(at.x1), y.apply(at.y1)));
    }
    Listing listing =
        new Listing(
            Arrays.stream(exact.path()).map(ranked::get).toArray(ContactPoint[]::new),
            exact.edge(),
            false);
    return ProvedChecks.isAccepted(listing);
  }
}
