package org.orthomorph.internal.connect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.embedding.Equivalence;
import org.orthomorph.internal.wires.Unification;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConnectedPairTest {
  private static ConnectedPair checked(Drawing source, Drawing target) {
    ConnectedPair ties = ConnectedPair.of(source, target, java.util.Set.of());
    assertEquals(ties.target(), Equivalence.align(ties.source(), ties.target()));
    assertTrue(Embedding.of(new Skeleton(ties.source())).componentCount() <= 1);
    assertEquals(picture(source), picture(ties.strip(ties.source())));
    assertEquals(picture(target), picture(ties.strip(ties.target())));
    return ties;
  }

  private static List<Object> picture(Drawing drawing) {
    Skeleton skeleton = new Skeleton(drawing);
    List<Object> picture = new ArrayList<>(drawing.nodes());
    drawing.edges().forEach(edge -> picture.add(edge.withBends(List.of())));
    IntStream.range(0, skeleton.vertexCount()).mapToObj(skeleton::point).forEach(picture::add);
    return picture;
  }

  private static Drawing ranked(Drawing drawing) {
    Skeleton skeleton = new Skeleton(drawing);
    List<Rational> xs = skeleton.columns();
    List<Rational> ys = skeleton.rows();
    return drawing.mapPoints(point -> Point.of(xs.indexOf(point.x()), ys.indexOf(point.y())));
  }

  private static int largestRotation(ConnectedPair ties) {
    return new Unification(ties.source(), ties.target()).largestRotation();
  }

  /** Two far nodes make sure that there is something to tie. */
  private static Drawing disconnected(Random random) {
    Drawing drawing = Scattered.drawing(random, 2 + random.nextInt(6));
    Drawing far = new Sketch().node("far", -5, 3).node("farther", 99, 2).drawing();
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    nodes.addAll(far.nodes());
    return new Drawing(nodes, drawing.edges());
  }

  @Property(seed = "31", tries = 300)
  void tiedPairsAreConnectedEquivalentAndStripToThemselves(@ForAll Random random) {
    Scattered.Pair pair = Scattered.pair(random, 2 + random.nextInt(9));
    ConnectedPair ties = checked(pair.source(), pair.target());
    int hidden = ties.userEdges() - pair.source().edges().size();
    assertTrue(hidden <= 2 * pair.source().edges().size());
    assertTrue(hidden <= 2 * Embedding.of(new Skeleton(pair.source())).componentCount());
  }

  @Property(seed = "32", tries = 60)
  void similarDrawingsGetSimilarTies(@ForAll Random random) {
    Drawing source = disconnected(random);
    Rational huge = Rational.of(BigInteger.TEN.pow(100), BigInteger.valueOf(7));
    Drawing target =
        source.mapPoints(p -> new Point(p.x().multiply(p.x().abs()), p.y().multiply(huge)));
    ConnectedPair ties = checked(source, target);
    assertEquals(ranked(ties.source()), ranked(ties.target()));
  }

  @Property(seed = "33", tries = 60)
  void tiesTurnNoMoreThanARigidTurn(
      @ForAll Random random, @ForAll @IntRange(min = -1, max = 2) int quarters) {
    Drawing source = disconnected(random);
    ConnectedPair ties = checked(source, Sketch.turned(source, quarters));
    assertTrue(largestRotation(ties) <= Math.abs(quarters));
  }

  @Property(seed = "34", tries = 30)
  void pointsInGeneralPositionNeedAConstantRotation(
      @ForAll Random random, @ForAll @IntRange(min = 2, max = 60) int count) {
    assertTrue(
        largestRotation(checked(Scattered.points(count, random), Scattered.points(count, random)))
            <= 2);
  }

  @Test
  void twistsOfNestedRingsDoNotAddUp() {
    for (int twist = 1; twist < 4; twist++) {
      assertEquals(2, largestRotation(checked(Scattered.rings(40, twist), Scattered.rings(40, 0))));
    }
  }

  @Test
  void aNodeWithoutAFreePortIsNoObstacle() {
    Drawing source =
        new Sketch()
            .node("a", 0, 0)
            .node("p", 1, 1)
            .node("q", -1, -1)
            .node("r", 1, -1)
            .edge("e", "a", "a", 2, 0, 2, 2, 0, 2)
            .edge("f", "a", "a", -2, 0, -2, -2, 0, -2)
            .drawing();
    assertEquals(1, largestRotation(checked(source, Sketch.turned(source, 1))));
  }

  @Test
  void hiddenNodesAvoidTheUsersIds() {
    Drawing source = new Sketch().node("tie0", 0, 0).node("tie1", 1, 0).drawing();
    ConnectedPair ties = checked(source, source);
    assertEquals(source.nodes(), ties.source().nodes().subList(0, ties.userNodes()));
  }

  @Test
  void refusesTiesThatOutgrowTheHeap() {
    Random random = new Random(35);
    Drawing source = Scattered.points(300, random);
    Drawing target = Scattered.points(300, random);
    InputException refusal =
        assertThrows(InputException.class, () -> ConnectedPair.connect(source, target, 1 << 20));
    assertTrue(refusal.getMessage().contains("heap of 1 MiB: connecting the 300 components"));
  }

  @Test
  void aConnectedPairPassesThrough() {
    Drawing source = Sketch.path(0, 0, 1, 0, 1, 1);
    Drawing target = Sketch.path(0, 0, 1, 0, 2, 0);
    ConnectedPair ties = ConnectedPair.of(source, target, java.util.Set.of());
    assertSame(source, ties.source());
    assertSame(target, ties.target());
    assertSame(target, ties.strip(target));
  }
}
