package org.orthomorph.internal.wires.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.embedding.Equivalence;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.Turn;
import org.orthomorph.internal.unification.Unification;
import org.orthomorph.internal.wires.EdgeSegment;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Piece;
import org.orthomorph.internal.wires.Wire;
import org.orthomorph.internal.wires.WiredDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.testing.Sketch;

class InitialWiresTest {
  @Test
  void aWireCrossesAnEdgeThatIsTurnedLeftBetweenALeftAndARightTurn() {
    Unification pair = Unification.of(Sketch.path(0, 0, 0, 1), Sketch.path(0, 0, 1, 0), Set.of());
    List<Integer> told = new ArrayList<>();
    WiredDrawing source = InitialWires.inSource(pair, told::add);
    assertEquals(List.of(Turn.LEFT, Turn.RIGHT), source.tbWires().get(0).path().turns());
    assertEquals(List.of(3), told);
  }

  @Property(seed = "11", tries = 80)
  void wiresMeetWhatTheyMeetInTheTarget(@ForAll long seed) {
    Instance instance = Generator.random(Family.connected(), 7, seed);
    Drawing source = instance.source();
    if (!source.edges().isEmpty()) {
      assertProper(Unification.of(source, Equivalence.align(source, instance.target()), Set.of()));
    }
  }

  @Test
  void wiresWindRoundTheDrawingAsAnUnrotatedEdgeDemands() {
    Drawing spiral =
        Sketch.path(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 2, -1, 2, 2, -2, 2, -2, -2, 3, -2);
    Drawing stairs = Sketch.path(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 3, 2, 3, 3, 4, 3, 4, 4, 5, 4);
    for (int unrotated : List.of(0, 1, 4, 8)) {
      Edge edge = spiral.edges().get(unrotated);
      assertProper(Unification.of(spiral, stairs, Set.of(edge.id().orElseThrow())));
      assertProper(Unification.of(stairs, spiral, Set.of(edge.id().orElseThrow())));
    }
  }

  private static void assertProper(Unification pair) {
    WiredDrawing source = InitialWires.inSource(pair, links -> {});
    assertEquals(meetings(InitialWires.inTarget(pair), null), meetings(source, pair));
    int vertices = pair.graph().vertices().size();
    assertTrue(source.spirality() <= pair.largestRotation() + 2 * vertices + 3);
  }

  /** Lists what each wire meets, in order, by trying all pairs. Only the source has rotations. */
  private static List<String> meetings(WiredDrawing drawing, Unification rotations) {
    List<String> meetings = new ArrayList<>();
    List<Piece> pieces = drawing.pieces();
    for (Wire wire : drawing.wires()) {
      for (Link link : wire.links()) {
        Axis axis = link.axis();
        List<Piece> met = new ArrayList<>(pieces.stream().filter(link::meets).toList());
        met.removeIf(
            piece ->
                piece instanceof Link other
                    && other.wire() == wire
                    && Math.abs(other.index() - link.index()) <= 1);
        met.sort(Comparator.comparingInt(piece -> link.direction().sign() * piece.low(axis)));
        for (Piece piece : met) {
          assertTrue(link.crosses(piece));
          meetings.add(wire + " crosses " + piece.curve());
          if (rotations != null && piece instanceof EdgeSegment segment) {
            assertEquals(rotations.rotation(segment.curve().edge()), link.spirality());
          }
        }
      }
    }
    return meetings;
  }
}
