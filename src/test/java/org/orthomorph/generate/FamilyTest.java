package org.orthomorph.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.routing.InitialWires;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/** The families have the properties that they are named after. */
class FamilyTest {
  private static Unification unified(Family family, int size, long seed) {
    Instance pair = Generator.generate(family, size, seed);
    return Unifier.unify(pair.source(), pair.target(), Set.of());
  }

  @Property(seed = "1", tries = 50)
  void parallelDrawingsKeepEveryDirection(@ForAll @IntRange(max = 40) int size, @ForAll long seed) {
    Instance pair = Generator.generate(Family.PARALLEL, size, seed);
    assertEquals(directions(pair.source()), directions(pair.target()));
  }

  private static List<Integer> directions(Drawing path) {
    RankedDrawing ranked = RankedDrawing.of(path);
    return ranked.graph().edges().stream().map(e -> ranked.port(e.forward()).ordinal()).toList();
  }

  @Example
  void parallelDrawingsNestDifferently() {
    Instance pair = Generator.generate(Family.PARALLEL, 20, 1);
    assertNotEquals(pair.source(), pair.target());
  }

  @Property(seed = "2", tries = 10)
  void spiralsWindOnceForEveryFourNodes(
      @ForAll @IntRange(min = 2, max = 100) int size, @ForAll long seed) {
    for (Family family : List.of(Family.SPIRAL_TO_LINE, Family.LINE_TO_SPIRAL)) {
      assertTrue(2 * unified(family, size, seed).largestRotation() >= size - 2);
    }
    assertTrue(unified(Family.OPPOSITE_SPIRALS, size, seed).largestRotation() >= size - 2);
  }

  @Example
  void aThirdOfBiedlsEdgesTurnALinearNumberOfTimes() {
    for (int size : List.of(48, 96, 192)) {
      Unification pair = unified(Family.BIEDL, size, size / 48);
      long turning =
          pair.graph().edges().stream()
              .filter(edge -> 4 * Math.abs(pair.rotation(edge)) >= size)
              .count();
      assertTrue(3 * turning >= pair.graph().edges().size(), size + ": " + turning);
    }
  }

  @Example
  void oneWireHasAQuadraticNumberOfLinks() {
    for (int size : List.of(24, 48, 96)) {
      WiredDrawing wired =
          InitialWires.inSource(unified(Family.QUADRATIC_WIRES, size, 0), links -> {});
      int longest =
          wired.wires().stream().mapToInt(wire -> wire.links().size()).max().orElseThrow();
      assertTrue(10 * longest >= size * size, size + ": " + longest);
    }
  }

  @Example
  void largeVorticesHaveFiveHundredRowsAndColumnsAndRotationsUpToEight() {
    RankedDrawing target = RankedDrawing.of(Generator.generate(Family.VORTICES, 2000, 0).target());
    assertEquals(2000, target.graph().vertices().size());
    for (int count : List.of(target.ranking().columns().size(), target.ranking().rows().size())) {
      assertTrue(480 <= count && count <= 520, count + " rows or columns");
    }
    assertEquals(8, unified(Family.VORTICES, 2000, 0).largestRotation());
  }
}
