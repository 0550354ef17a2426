package org.orthomorph.internal.lemmas;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.statistics.Statistics;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Schedule;

/** Morphs of generated pairs in all schedules, small enough to try all pairs of segments. */
public final class Runs implements ArbitrarySupplier<Run> {
  @Override
  public Arbitrary<Run> get() {
    Arbitrary<Instance> paths =
        instances(
            14,
            Family.PATH,
            Family.POLYGON,
            Family.SPIRAL_TO_LINE,
            Family.LINE_TO_SPIRAL,
            Family.OPPOSITE_SPIRALS,
            Family.PARALLEL);
    Arbitrary<Instance> graphs =
        instances(9, Family.HALF_TURN, Family.TURNED_BOX, Family.GRID, Family.MULTIGRAPH);
    return Combinators.combine(Arbitraries.oneOf(paths, graphs), Arbitraries.of(Schedule.class))
        .as(Run::new)
        .withoutEdgeCases();
  }

  private static Arbitrary<Instance> instances(int largest, Family... families) {
    return Combinators.combine(
            Arbitraries.of(families),
            Arbitraries.integers().between(largest / 2, largest),
            Arbitraries.longs().between(0, 1000))
        .as(Generator::generate);
  }

  /** Fails the property unless the condition holds in at least three of its tries. */
  public static void cover(String condition, boolean holds) {
    Statistics.label(condition)
        .collect(holds)
        .coverage(coverage -> coverage.check(true).count(count -> count >= 3));
  }
}
