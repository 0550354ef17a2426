package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.internal.lemmas.Lemma.INTERSECT_SPIRAL;
import static org.orthomorph.internal.lemmas.Lemma.LINEAR_INTERSECTIONS;
import static org.orthomorph.internal.lemmas.Lemma.SPIRAL_LINEAR;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.scene;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/**
 * The lemmas on the initial wires hold for simple curves, so the damage here is a self-crossing.
 */
class SpiralityBoundTest {
  private static Segments wire(String path) {
    return new Segments(scene("", path, ""));
  }

  @Test
  void aCurlTripsIntersectSpiral() {
    assertRefutes(
        INTERSECT_SPIRAL,
        "lr-wire 0 from (3, 1) to (9, 1) has level 4, but a line through it meets no earlier link of level 2 or 0 on the due side",
        () -> SpiralityBound.intersectSpiral(wire("0,3 E5 N2 W2 S4 E6")));
    assertRefutes(
        INTERSECT_SPIRAL,
        "lr-wire 0 from (3, 5) to (9, 5) has level -4, but a line through it meets no earlier link of level -2 or 0 on the due side",
        () -> SpiralityBound.intersectSpiral(wire("0,3 E5 S2 W2 N4 E6")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3 E5 N2 W2 S4 E6 | (3, 1) to (9, 1) has level 4, but the chain that leads to it has length 1
          0,3 E5 S2 W2 N4 E6 | (3, 5) to (9, 5) has level -4, but the chain that leads to it has length 1
          2,3 E3 N2 W4 | (5, 5) to (1, 5) has level 2, but the chain that leads to it has length 1
          0,1 E9 N8 W8 S4 E10 N2 W2 | (11, 7) to (9, 7) has level 6, but the chain that leads to it has length 2
          """)
  void aWireWithoutAChainTripsLinearIntersections(String path, String witness) {
    assertRefutes(
        LINEAR_INTERSECTIONS,
        "lr-wire 0 from " + witness,
        () -> SpiralityBound.linearIntersections(wire(path)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1 E3 N2 E3 | 0 | 0 | 0 | 0
          0,1 E9 N8 W9 | 1 | 2 | 1 | 2
          0,1 E9 N8 W8 S6 E6 | 2 | 4 | 1 | 2
          0,1 E9 N8 W8 S6 E6 N4 W4 | 3 | 6 | 1 | 3
          0,9 E9 S8 W8 N6 E6 S4 W4 | 3 | 6 | 1 | 3
          0,1 E5 N2 W2 N2 E4 N2 E6 S2 W2 S2 E4 | 2 | 2 | 2 | 2
          """)
  void spiralsAreCounted(String path, int links, int level, int chains, int longest) {
    assertEquals(INTERSECT_SPIRAL.holds(links, level), SpiralityBound.intersectSpiral(wire(path)));
    assertEquals(
        LINEAR_INTERSECTIONS.holds(chains, longest),
        SpiralityBound.linearIntersections(wire(path)));
  }

  @Test
  void aWireThatClimbsTooHighTripsSpiralLinear() {
    assertEquals(SPIRAL_LINEAR.holds(1, 14), SpiralityBound.spiralLinear(climbing(14)));
    assertRefutes(
        SPIRAL_LINEAR,
        "lr-wire 0 has spirality 15, above the bound of 14",
        () -> SpiralityBound.spiralLinear(climbing(15)));
  }

  /** Returns an edge beside a wire that spirals inwards and then breaks out to the east. */
  private static Survey climbing(int level) {
    StringBuilder path = new StringBuilder("0,3");
    for (int link = 0; link <= level; link++) {
      path.append(' ').append("ENWS".charAt(link % 4)).append(60 - 2 * link);
    }
    Polyline spiral = Sheet.path(path.append(level % 4 == 2 ? " N1" : " W1 N1").toString());
    return Sheet.survey("1,1 E1", path + " E" + (70 - spiral.x(spiral.segments())), "");
  }

  @Property(seed = "3", tries = 1500)
  @StatisticsReport(onFailureOnly = true)
  void theSweepAgreesWithTryingEveryLine(@ForAll long seed) {
    Scene scene = randomWalk(new Random(seed));
    Polyline wire = scene.paths().get(0);
    int[] levels = Naive.levels(wire);
    boolean holds = Naive.intersectSpiral(wire);
    int top = Arrays.stream(levels).map(Math::abs).max().orElseThrow() / 2 * 2;
    if (holds) {
      long links = Arrays.stream(levels).filter(level -> level != 0 && level % 2 == 0).count();
      assertEquals(
          INTERSECT_SPIRAL.holds(links, top), SpiralityBound.intersectSpiral(new Segments(scene)));
      assertEquals(top > 0, SpiralityBound.linearIntersections(new Segments(scene)).extreme() > 1);
    } else {
      assertThrows(Refutation.class, () -> SpiralityBound.intersectSpiral(new Segments(scene)));
    }
    Statistics.collect(holds, top >= 4);
    Statistics.coverage(
        coverage -> {
          coverage.check(true, true).count(count -> count > 20);
          coverage.check(false, true).count(count -> count > 20);
        });
  }

  private static Scene randomWalk(Random random) {
    boolean lr = random.nextBoolean();
    int direction = lr ? 0 : 3;
    int favourite = random.nextBoolean() ? 1 : 3;
    StringBuilder path = new StringBuilder("200,200");
    for (int link = 3 + random.nextInt(8); link > 0; link--) {
      path.append(' ').append("ENWS".charAt(direction)).append(link + random.nextInt(4));
      direction = (direction + (random.nextInt(5) == 0 ? 4 - favourite : favourite)) % 4;
    }
    return lr ? scene("", path.toString(), "") : scene("", "", path.toString());
  }

  @Property(seed = "4", tries = 300)
  void theEnvelopeAgreesWithAnArray(@ForAll long seed) {
    Random random = new Random(seed);
    int[] lowest = new int[1 + random.nextInt(40)];
    Arrays.fill(lowest, Integer.MAX_VALUE);
    Envelope envelope = new Envelope(lowest.length);
    for (int round = 0; round < 60; round++) {
      int from = random.nextInt(lowest.length);
      int to = from + 1 + random.nextInt(lowest.length - from);
      if (random.nextBoolean()) {
        int height = random.nextInt(100) - 2 * round;
        envelope.add(from, to, height);
        for (int slab = from; slab < to; slab++) {
          lowest[slab] = Math.min(lowest[slab], height);
        }
      } else {
        assertEquals(
            Arrays.stream(lowest, from, to).max().orElseThrow(), envelope.highest(from, to));
      }
    }
  }
}
