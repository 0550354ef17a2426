package org.orthomorph.internal.core.routing;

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
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

class InitialWiresTest {
  @Test
  void aWireCrossesAnEdgeThatIsTurnedLeftBetweenALeftAndARightTurn() {
    Unification pair = Unifier.unify(Sketch.path(0, 0, 0, 1), Sketch.path(0, 0, 1, 0), Set.of());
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
      assertProper(Unifier.unify(source, Equivalence.align(source, instance.target()), Set.of()));
    }
  }

  @Test
  void wiresWindRoundTheDrawingAsAnUnrotatedEdgeDemands() {
    Drawing spiral =
        Sketch.path(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 2, -1, 2, 2, -2, 2, -2, -2, 3, -2);
    Drawing stairs = Sketch.path(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 3, 2, 3, 3, 4, 3, 4, 4, 5, 4);
    for (int unrotated : List.of(0, 1, 4, 8)) {
      Edge edge = spiral.edges().get(unrotated);
      assertProper(Unifier.unify(spiral, stairs, Set.of(edge.id().orElseThrow())));
      assertProper(Unifier.unify(stairs, spiral, Set.of(edge.id().orElseThrow())));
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
