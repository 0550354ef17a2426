package org.orthomorph.internal.core.connect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.testing.Sketch;

/** Similar drawings take one step, a quarter turn at most two and a half turn at most three. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RigidTurnTest {
  private static void checkEveryTurn(Drawing source) {
    Drawing similar = source.mapPoints(p -> new Point(p.x().multiply(p.x().abs()), p.y()));
    for (int quarters = -1; quarters <= 2; quarters++) {
      int steps = Orthomorph.morph(source, Sketch.turned(similar, quarters)).steps().size();
      assertTrue(steps <= 1 + Math.abs(quarters), steps + " steps for " + quarters + " quarters");
    }
  }

  @Property(seed = "51", tries = 15)
  void connectedDrawings(@ForAll long seed) {
    checkEveryTurn(Generator.random(Family.connected(), 12, seed).source());
  }

  @Property(seed = "52", tries = 15)
  void generatedDisconnectedDrawings(@ForAll long seed) {
    List<Family> families = List.of(Family.ISLANDS, Family.NESTED_RINGS, Family.PERMUTED_POINTS);
    checkEveryTurn(Generator.random(families, 14, seed).source());
  }

  @Property(seed = "53", tries = 15)
  void interlockingAndNestedComponents(@ForAll Random random) {
    checkEveryTurn(Scattered.drawing(random, 4));
  }

  /** Here other connectors make equal turns too, but the wires between them spiral further. */
  @Test
  void connectorsTurnWithTheDrawing() {
    Drawing source = Generator.generate(Family.ISLANDS, 13, 71897).source();
    Drawing clockwise = source.mapPoints(p -> new Point(p.y(), p.x().negate()));
    assertEquals(2, Orthomorph.morph(source, clockwise).steps().size());
  }
}
