package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.Runs.cover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;

/**
 * Each lemma after every operation, on pairs that jqwik generates and shrinks. Where a lemma has a
 * proved twin that tries all pairs of segments, that must agree. A property fails unless some pair
 * gives its lemma an instance.
 */
@StatisticsReport(onFailureOnly = true)
@PropertyDefaults(tries = 16, edgeCases = EdgeCasesMode.NONE)
class LemmaPropertiesTest {
  /** With one seed the properties share their morphs, which take most of the time. */
  private static final String SEED = "2";

  private static final Map<Sample, Run> RUNS = new HashMap<>();

  /** A failing one shrinks to an earlier family, fewer nodes and a smaller seed. */
  record Sample(Family family, int size, int seed, Schedule schedule) {
    Run run() {
      return RUNS.computeIfAbsent(
          this, it -> new Run(Generator.generate(family, size, seed), schedule));
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Combinators.combine(
            Arbitraries.of(
                Family.QUARTER_TURN,
                Family.HALF_TURN,
                Family.PATH,
                Family.POLYGON,
                Family.OPPOSITE_SPIRALS,
                Family.TREE,
                Family.GRID,
                Family.MULTIGRAPH,
                Family.NESTED_RINGS),
            Arbitraries.integers().between(2, 7),
            Arbitraries.integers().between(0, 9999),
            Arbitraries.of(Schedule.class))
        .as(Sample::new);
  }

  /** Few of the others have a vertex of degree 4. */
  @Provide
  Arbitrary<Sample> grids() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 9999), Arbitraries.of(Schedule.class))
        .as((seed, schedule) -> new Sample(Family.GRID, 9, seed, schedule));
  }

  private static void afterEveryOperation(Lemma lemma, Sample sample) {
    afterEveryOperation(lemma, sample, pairs -> true);
  }

  private static void afterEveryOperation(
      Lemma lemma, Sample sample, Predicate<AllPairsChecks> twin) {
    long instances = 0;
    for (Run.Change change : sample.run().changes) {
      instances += held(lemma.check(change.operation(), change.before(), change.after()));
      assertTrue(twin.test(new AllPairsChecks(new Arrangement(change.after()))));
    }
    cover("an instance", instances > 0);
  }

  private static long held(Finding finding) {
    assertTrue(finding.holds(), finding::toString);
    return finding.instances();
  }

  @Property(seed = SEED)
  void wellFormed(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.WELL_FORMED, sample);
  }

  @Property(seed = SEED)
  void properWires(@ForAll("samples") Sample sample) {
    AllPairsChecks target = new AllPairsChecks(new Arrangement(sample.run().target));
    held(Lemma.PROPER_WIRES.check(sample.run().target, sample.run().source()));
    afterEveryOperation(Lemma.PROPER_WIRES, sample, pairs -> pairs.properWires(target));
  }

  @Property(seed = SEED)
  void theorem1(@ForAll("samples") Sample sample) {
    cover("an instance", held(Lemma.LOWEST_SHORTEST_WIRES.check(sample.run().source())) > 0);
  }

  @Property(seed = SEED)
  void lemma2(@ForAll("samples") Sample sample) {
    afterEveryOperation(
        Lemma.EQUAL_CROSSING_SPIRALITY, sample, AllPairsChecks::equalCrossingSpirality);
  }

  @Property(seed = SEED)
  void lemma3(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.LOWER_LINK, sample);
  }

  @Property(seed = SEED)
  void lemma4(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.RISING_LINKS, sample);
  }

  @Property(seed = SEED)
  void lemma5(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.LINEAR_SPIRALITY, sample);
  }

  @Property(seed = SEED)
  void lemma6(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.INDEPENDENT_FAMILIES, sample);
  }

  @Property(seed = SEED)
  void lemma7(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.COMBINED_SLIDES, sample);
  }

  @Property(seed = SEED)
  void theorem8(@ForAll("samples") Sample sample) {
    Run run = sample.run();
    for (Run.Change change : run.changes) {
      // Rerouting makes links that are one higher, and slides make none.
      assertTrue(change.after().spirality() <= run.source().spirality() + 1);
    }
    run.iterations.forEach(it -> assertTrue(it.drawing().spirality() <= it.spirality()));
    held(Lemma.FALLING_SPIRALITY.check(run.last()));
    cover("several iterations", run.iterations.size() > 1);
  }

  @Property(seed = SEED)
  void lemma9(@ForAll("samples") Sample sample) {
    afterEveryOperation(
        Lemma.EQUAL_SEGMENT_SPIRALITY, sample, AllPairsChecks::equalSegmentSpirality);
  }

  @Property(seed = SEED)
  void lemma10(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.REROUTED_WIRES, sample);
  }

  @Property(seed = SEED)
  void lemma11(@ForAll("samples") Sample sample) {
    if (sample.schedule != Schedule.BASIC) {
      List<Integer> rotations = sample.run().rotations();
      afterEveryOperation(
          Lemma.BEND_SEPARATION,
          sample,
          pairs ->
              pairs.bendSeparation(edge -> rotations.get(edge.index()), Moment.AFTER_THE_OFFSET));
      sample.run().iterations.forEach(it -> held(Lemma.BEND_SEPARATION.check(it.drawing())));
    }
  }

  @Property(seed = SEED)
  void lemma12(@ForAll("samples") Sample sample) {
    afterEveryOperation(
        Lemma.BEND_DIFFERENCE, sample, pairs -> pairs.bendDifference(Moment.AFTER_THE_OFFSET));
  }

  @Property(seed = SEED, tries = 3)
  void corollary13(@ForAll("grids") Sample sample) {
    for (Run.Change change : sample.run().changes) {
      held(DegreeFourSpirality.check(new Arrangement(change.after()), Moment.WITHIN_AN_ITERATION));
    }
    cover("an instance", held(Lemma.DEGREE_FOUR_SPIRALITY.check(sample.run().source())) > 0);
  }

  @Property(seed = SEED)
  void lemma14(@ForAll("samples") Sample sample) {
    afterEveryOperation(Lemma.REMOVABLE_BENDS, sample);
  }

  @Property(seed = SEED)
  void theorem15(@ForAll("samples") Sample sample) {
    if (sample.schedule != Schedule.BASIC) {
      afterEveryOperation(Lemma.CONSTANT_BENDS, sample, pairs -> pairs.constantBends(5));
      sample.run().drawings().forEach(it -> held(Lemma.CONSTANT_BENDS.check(it)));
    }
  }
}
