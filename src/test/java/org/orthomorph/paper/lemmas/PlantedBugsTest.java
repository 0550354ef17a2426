package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.paper.lemmas.Sheet.assertRefutes;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.manual.PatchedProduct;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.testing.Sketch;

/** Bugs in what comes before the first operation, each planted in the product's own source. */
@Tag("breaks-contracts")
class PlantedBugsTest {
  private static final String CORE = "--- src/main/java/org/orthomorph/internal/core/";

  @TempDir Path folder;

  /** Morphs a straight edge that heads west into a staircase, and a half turn of a grid. */
  public static final class Morphs implements Runnable {
    @Override
    public void run() {
      Orthomorph.morph(
          new Sketch().node("a", 9, 0).node("b", 0, 0).edge("e", "a", "b").drawing(),
          new Sketch().node("a", 2, 1).node("b", 0, 0).edge("e", "a", "b", 1, 1, 1, 0).drawing());
      Instance grid = Generator.generate(Family.HALF_TURN, 9, 7);
      Orthomorph.morph(grid.source(), grid.target());
    }
  }

  private String failureWith(String... diff) throws Exception {
    Class<?> patched = new PatchedProduct(List.of(diff), folder).loadClass(Morphs.class.getName());
    Runnable morphs = (Runnable) patched.getConstructor().newInstance();
    return assertThrows(RuntimeException.class, morphs::run).getMessage();
  }

  /** The unification's own constructor sees this one first. */
  @Test
  void virtualBendsInTheWrongOrderAreRefused() throws Exception {
    String failure =
        failureWith(CORE + "unification/VirtualBends.java", "-      Collections.reverse(bends);");
    assertTrue(failure.endsWith("edge 1 does not turn by its rotation"), failure);
  }

  @Test
  void lazyAndEagerSwappedTripTheorem1() throws Exception {
    String start = "    int x = portal.heading() == Direction.SOUTH ? ";
    String failure =
        failureWith(
            CORE + "routing/LowestShortestPath.java",
            "-" + start + "visit.lazy() : visit.eager();",
            "+" + start + "visit.eager() : visit.lazy();");
    assertTrue(failure.matches("Theorem 1 .* could be lower"), failure);
  }

  @Test
  void aUnifiedEdgeThatDoublesBackTripsSection2WhateverItsRotations() {
    Drawing line = Sketch.path(9, 0, 0, 0);
    List<GraphEdge> run =
        List.of(
            new GraphEdge(0, new Vertex(0), new Vertex(2)),
            new GraphEdge(1, new Vertex(2), new Vertex(3)),
            new GraphEdge(2, new Vertex(3), new Vertex(1)));
    StraightLineDrawing unreversed = new StraightLineDrawing(Sketch.points(9, 0, 0, 0, 3, 0, 6, 0));
    Unification pair =
        new Unification(new Graph(4, run), List.of(run), List.of(0, 0, 0), unreversed, unreversed);
    assertEquals(
        "Section 2 (planar drawing) fails at the unification: edges[0] of the source runs along"
            + " [(9, 0), (0, 0)], but once unified along [(9, 0), (3, 0), (6, 0), (0, 0)]",
        assertThrows(LemmaViolation.class, () -> new LemmaChecks().unified(line, line, pair))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,4 E3 N3 E3 S3 E9 | lr-wire 0 from (0, 4) to (3, 4) could move north, which shortens its wire
          0,4 E9 S3 E6 | the corner of lr-wire 0 at (9, 4) could be lower
          0,7 E6 S6 E3 N2 E6 | lr-wire 0 from (6, 1) to (9, 1) could move north, which shortens its wire
          """)
  void aWireWithRoomToImproveTripsTheorem1(String wire, String witness) {
    assertRefutes(
        Lemma.LOWEST_SHORTEST_WIRES,
        witness,
        Lemma.LOWEST_SHORTEST_WIRES.check(Sheet.drawing("5,2 N3; 5,5 E3; 8,5 E3", wire, "")));
  }
}
