package org.orthomorph.internal.core.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.testing.Samples;
import org.orthomorph.testing.Sketch;

class EquivalenceTest {
  private static Fault refusal(Drawing source, Drawing target, String kind) {
    Fault fault =
        assertThrows(RefusalException.class, () -> Equivalence.align(source, target)).fault();
    assertEquals(kind, fault.kind(), fault.message());
    return fault;
  }

  private static Drawing withoutIds(Drawing drawing) {
    return new Drawing(
        drawing.nodes(),
        drawing.edges().stream()
            .map(edge -> new Edge(Optional.empty(), edge.source(), edge.target(), edge.bends()))
            .toList());
  }

  private static Drawing mirrored(Drawing drawing) {
    return drawing.mapPoints(point -> new Point(point.x(), point.y().negate()));
  }

  private static Sketch twoNodes() {
    return new Sketch().node("a", 0, 0).node("b", 4, 0);
  }

  private static Sketch figureOfEight() {
    return new Sketch()
        .node("a", 0, 0)
        .edge("e", "a", "a", 2, 0, 2, 2, 0, 2)
        .edge("f", "a", "a", -2, 0, -2, -2, 0, -2);
  }

  @Test
  void takesOrderIdsAndDirectionsFromTheSource() {
    Drawing source = twoNodes().edge("e", "a", "b").drawing();
    Drawing target =
        new Sketch().node("b", 2, 0).node("a", 0, 0).edge("x", "b", "a", 2, 1, 0, 1).drawing();
    assertEquals(
        new Sketch().node("a", 0, 0).node("b", 2, 0).edge("e", "a", "b", 0, 1, 2, 1).drawing(),
        Equivalence.align(source, withoutIds(target)));
  }

  @Test
  void saysWhichDrawingIsInvalid() {
    Drawing good = twoNodes().edge("e", "a", "b").drawing();
    Drawing bad = twoNodes().edge("e", "a", "b", 1, 1).drawing();
    assertTrue(refusal(bad, good, "diagonal").message().startsWith("in the source, edge \"e\""));
    assertTrue(refusal(good, bad, "diagonal").message().startsWith("in the target, edge \"e\""));
  }

  @Test
  void namesWhatOnlyOneGraphHas() {
    Drawing edge = twoNodes().edge("e", "a", "b").drawing();
    assertEquals(
        "the graphs differ: node \"c\" is only in the target",
        refusal(edge, twoNodes().node("c", 9, 9).drawing(), "different-nodes").message());
    assertEquals(
        "the graphs differ: edge \"a--b\" between \"a\" and \"b\" is only in the target",
        refusal(twoNodes().drawing(), withoutIds(edge), "different-edges").message());
    assertTrue(
        refusal(edge, twoNodes().edge("f", "a", "b").drawing(), "different-edges")
            .message()
            .endsWith("only in the source; the edges there have different ids"));
    assertTrue(
        refusal(edge, twoNodes().edge("e", "a", "a", 1, 0, 1, 1, 0, 1).drawing(), "different-edges")
            .message()
            .contains("joins \"a\" and \"b\" in the source but \"a\" and \"a\""));
  }

  @Test
  void namesTheNodeWhoseOrderDiffersAndHintsAtAMirror() {
    Drawing star =
        twoNodes()
            .node("c", 4, 1)
            .node("d", 5, 0)
            .edge("e", "a", "b")
            .edge("f", "b", "c")
            .edge("g", "b", "d")
            .drawing();
    Fault fault = refusal(star, mirrored(star), "cyclic-order");
    assertEquals("b", fault.elements().get(0).name());
    assertTrue(fault.message().contains("[\"g\" b->d, \"f\" b->c, \"e\" b->a] in the source"));
    assertTrue(fault.message().contains("mirror image"));
  }

  @Test
  void parallelEdgesSwapOnlyIfTheyHaveNoIds() {
    Drawing ring = twoNodes().edge("e", "a", "b").edge("f", "a", "b", 0, 1, 4, 1).drawing();
    assertTrue(
        refusal(ring, mirrored(ring), "outer-face")
            .message()
            .contains("[\"e\" b->a, \"f\" a->b] in the source and [\"e\" a->b, \"f\" b->a]"));
    assertEquals(
        List.of(), Equivalence.align(ring, withoutIds(mirrored(ring))).edges().get(1).bends());
  }

  @Test
  void aLoopWithAnIdMayRunEitherWay() {
    Drawing loop = new Sketch().node("a", 0, 0).edge("e", "a", "a", 1, 0, 1, 1, 0, 1).drawing();
    assertEquals(
        Sketch.points(0, -1, 1, -1, 1, 0),
        Equivalence.align(loop, mirrored(loop)).edges().get(0).bends());
  }

  @Test
  void whatALoopHoldsDecidesItsPartner() {
    Drawing source = figureOfEight().node("p", 1, 1).drawing();
    Drawing target = figureOfEight().node("p", -1, -1).drawing();
    Fault fault = refusal(source, target, "containing-face");
    assertEquals(
        "the component of node \"p\" lies in a different face: inside [\"e\" a->a] in the source"
            + " and inside [\"f\" a->a] in the target",
        fault.message());
    assertEquals(
        target.edges().get(1).bends(),
        Equivalence.align(source, withoutIds(target)).edges().get(0).bends());
    Drawing outside = withoutIds(figureOfEight().node("p", 1, -1).drawing());
    assertTrue(
        refusal(source, outside, "containing-face").message().contains("outside everything"));
    assertFalse(refusal(outside, source, "containing-face").message().contains("mirror"));
  }

  @Test
  void theSamePictureInAnotherOrderMatchesItself() {
    Drawing source = withoutIds(figureOfEight().drawing());
    Drawing target =
        new Drawing(source.nodes(), List.of(source.edges().get(1), source.edges().get(0)));
    assertEquals(source, Equivalence.align(source, target));
  }

  /** Two choices for each of 2,000 nested components, of which one combination works. */
  @Test
  void deeplyNestedSymmetricComponentsNeedNoSearch() {
    Sketch sketch = new Sketch().node("p", 5 * 2000, 5 * 2000);
    for (int i = 0; i < 2000; i++) {
      long low = 3 * i;
      long high = 20_000 - i;
      sketch.node("v" + i, low, low);
      sketch.edge("big" + i, "v" + i, "v" + i, high, low, high, high, low, high);
      sketch.edge("small" + i, "v" + i, "v" + i, low - 1, low, low - 1, low - 1, low, low - 1);
    }
    Drawing source = withoutIds(sketch.drawing());
    Drawing target = Sketch.turned(source, 2);
    assertEquals(target, Equivalence.align(source, target));
  }

  @Test
  void acceptsTheSamplePairsWithAndWithoutEdgeIds() {
    for (Path pair : Samples.pairs()) {
      Drawing source = DrawingJson.read(pair.resolve("source.json"));
      Drawing target = DrawingJson.read(pair.resolve("target.json"));
      assertEquals(
          Equivalence.align(source, target),
          Equivalence.align(source, withoutIds(target)),
          pair::toString);
    }
  }
}
