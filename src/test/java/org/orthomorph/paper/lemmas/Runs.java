package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.statistics.Statistics;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.model.Schedule;

/**
 * Morphs of generated pairs in all schedules, small enough to try all pairs of pieces. They are
 * made once, and shared by all properties.
 */
public final class Runs implements ArbitrarySupplier<Run> {
  private static final List<Run> ALL =
      Stream.of(
              Generator.generate(Family.PATH, 12, 1),
              Generator.generate(Family.POLYGON, 12, 2),
              Generator.generate(Family.SPIRAL_TO_LINE, 12, 3),
              Generator.generate(Family.LINE_TO_SPIRAL, 11, 4),
              Generator.generate(Family.OPPOSITE_SPIRALS, 8, 5),
              Generator.generate(Family.PARALLEL, 10, 6),
              Generator.generate(Family.HALF_TURN, 9, 7),
              Generator.generate(Family.TURNED_BOX, 9, 8),
              Generator.generate(Family.GRID, 9, 9),
              Generator.generate(Family.MULTIGRAPH, 4, 10))
          .flatMap(pair -> Stream.of(Schedule.values()).map(schedule -> new Run(pair, schedule)))
          .toList();

  @Override
  public Arbitrary<Run> get() {
    return Arbitraries.of(ALL);
  }

  /** Fails the property unless the condition holds in some of its tries. */
  public static void cover(String condition, boolean holds) {
    Statistics.label(condition)
        .collect(holds)
        .coverage(coverage -> coverage.check(true).count(count -> count > 0));
  }
}
