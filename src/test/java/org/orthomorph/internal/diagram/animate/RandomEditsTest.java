package org.orthomorph.internal.diagram.animate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.generate.RandomDiagram;
import org.orthomorph.internal.generate.RandomDiagram.Change;

/** {@link Films#of} checks the steps, the rectangles and the two ends of each film. */
class RandomEditsTest {
  @Property(tries = 40, seed = "14", shrinking = ShrinkingMode.OFF)
  void everyEditedDiagramGetsAFilmThatAccountsForEachEdge(
      @ForAll @IntRange(min = 1, max = 10) int boxes,
      @ForAll long seed,
      @ForAll @Size(max = 4) List<Change> changes) {
    RandomDiagram diagram = RandomDiagram.of(boxes, seed);
    String before = diagram.json();
    changes.forEach(diagram::change);
    Film film =
        seed % 2 == 0 ? Films.of(before, diagram.json()) : Films.calm(before, diagram.json());
    int common = film.kept().size() + film.rerouted().size();
    assertEquals(film.before().edges().size(), common + film.vanishing().edges().size());
    assertEquals(film.after().edges().size(), common + film.appearing().edges().size());
  }

  @Property(tries = 20, seed = "15", shrinking = ShrinkingMode.OFF)
  void spacingAndDirectionFadeOnlyWhatNoFilmCanKeep(
      @ForAll @IntRange(min = 2, max = 12) int boxes, @ForAll long seed) {
    RandomDiagram diagram = RandomDiagram.of(boxes, seed);
    String before = diagram.json();
    diagram.change(Change.SPACING);
    diagram.change(Change.DIRECTION);
    Film film = Films.of(before, diagram.json());
    Diagram first = film.before();
    assertEquals(Overlay.of(first).obstructed().cardinality(), film.rerouted().size());
  }

  @Property(tries = 200, seed = "16")
  void theKeptEdgesAreAsManyAsBruteForceFindsAndTheCheapest(@ForAll long seed) {
    Random random = new Random(seed);
    int edges = 9;
    List<Integer> conflicts = new ArrayList<>();
    for (int count = random.nextInt(8); count > 0; count--) {
      conflicts.add(random.ints(3, 0, edges).map(edge -> 1 << edge).reduce(0, (a, b) -> a | b));
    }
    Predicate<Integer> fits = set -> conflicts.stream().noneMatch(it -> (set & it) == it);
    int best =
        IntStream.range(0, 1 << edges)
            .filter(fits::test)
            .reduce(0, (a, b) -> Integer.bitCount(b) > Integer.bitCount(a) ? b : a);
    List<Integer> order = IntStream.range(0, edges).boxed().toList();
    KeptEdges search =
        new KeptEdges(set -> fits.test(mask(set)), RandomEditsTest::mask, order, List.of());
    assertEquals(best, mask(search.atLeast(0, 12_000).orElseThrow()));
    assertTrue(
        new KeptEdges(set -> fits.test(mask(set)), set -> 0, order, List.of())
            .atLeast(Integer.bitCount(best) + 1, 12_000)
            .isEmpty());
  }

  private static int mask(BitSet set) {
    return set.stream().map(bit -> 1 << bit).sum();
  }
}
