package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;

class ShrinkerTest {
  private static DrawingPair generated(Family family, int size) {
    Instance made = Generator.generate(family, size, 1);
    return new DrawingPair(made.source(), made.target());
  }

  private static DrawingPair shrunk(DrawingPair pair, Predicate<DrawingPair> fails) {
    ShrinkSearch.SmallestPair result = ShrinkSearch.shrink(pair, fails, () -> true);
    assertTrue(result.finished());
    assertTrue(fails.test(result.pair()));
    return result.pair();
  }

  private static Optional<String> obstacle(DrawingPair pair) {
    return Orthomorph.check(pair.source(), pair.target()).map(Fault::kind);
  }

  private static Optional<String> interpolationFault(DrawingPair pair) {
    Morph plain = new Morph(List.of(new Step(pair.source(), pair.target())));
    return Orthomorph.verify(plain, pair.source(), pair.target()).fault().map(Fault::kind);
  }

  @Test
  void plainInterpolationShrinksToAtMostFourNodes() {
    int failures = 0;
    for (Supplier<Case> next :
        Stream.concat(Corpus.builtIn().stream(), Corpus.random(60, 24, 1).stream()).toList()) {
      Case given = next.get();
      Optional<String> kind = interpolationFault(given.pair());
      if (obstacle(given.pair()).isEmpty() && kind.isPresent()) {
        DrawingPair small = shrunk(given.pair(), pair -> interpolationFault(pair).equals(kind));
        assertTrue(small.source().nodes().size() <= 4, given.name() + " " + small);
        assertEquals(Optional.empty(), obstacle(small), given.name());
        failures++;
      }
    }
    assertTrue(failures > 100, failures + " failures");
  }

  @ParameterizedTest
  @CsvSource({"MIRROR, 4", "CYCLIC_ORDER, 4", "OUTER_FACE, 3", "CONTAINING_FACE, 2", "TOUCHING, 2"})
  void aNearMissKeepsItsFault(Family family, int mostNodes) {
    DrawingPair given = generated(family, 25);
    DrawingPair small = shrunk(given, pair -> true);
    assertEquals(obstacle(given), obstacle(small));
    assertTrue(small.source().nodes().size() <= mostNodes, small.toString());
  }

  @Test
  void theCommandSeesOnlyEquivalentPairsWithoutNewFeatures() {
    DrawingPair small =
        shrunk(
            generated(Family.POLYGON, 12),
            pair -> {
              assertEquals(List.of("equivalent"), List.copyOf(Tags.of(pair)));
              return pair.source().edges().size() >= pair.source().nodes().size();
            });
    assertEquals(3, small.source().nodes().size());
  }

  @Test
  void numbersBecomeSmallUnlessTheyMatter() {
    DrawingPair given = generated(Family.LONG_NUMBERS, 9);
    DrawingPair small = shrunk(given, pair -> !pair.source().edges().isEmpty());
    assertEquals(List.of(), List.copyOf(Tags.features(small)));
    assertEquals(4, small.source().complexity() + small.target().complexity());
    DrawingPair single = shrunk(given, pair -> Tags.features(pair).contains("long-numbers"));
    assertEquals(2, single.source().nodes().size());
  }

  @Test
  void parallelEdgesWithoutIdsAreRemovedTogether() {
    DrawingPair given =
        Corpus.builtIn().stream()
            .map(Supplier::get)
            .filter(each -> each.name().equals("parallel-edges-without-ids"))
            .findFirst()
            .orElseThrow()
            .pair();
    assertEquals(
        2, shrunk(given, pair -> pair.source().edges().size() > 1).target().edges().size());
  }

  @Test
  void itStopsWhenTimeIsUp() {
    DrawingPair given = generated(Family.PLANAR, 30);
    AtomicInteger runs = new AtomicInteger();
    ShrinkSearch.SmallestPair result =
        ShrinkSearch.shrink(given, pair -> runs.incrementAndGet() < 0, () -> runs.get() < 3);
    assertFalse(result.finished());
    assertEquals(3, runs.get());
    assertEquals(given, result.pair());
  }
}
