package org.orthomorph.internal.core.connect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.testing.Sketch;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConnectedPairTest {
  private static ConnectedPair checked(Drawing source, Drawing target) {
    ConnectedPair connected = ConnectedPair.of(source, target, Set.of());
    assertEquals(connected.target(), Equivalence.align(connected.source(), connected.target()));
    assertTrue(components(connected.source()) <= 1);
    assertEquals(picture(source), picture(connected.strip(connected.source())));
    assertEquals(picture(target), picture(connected.strip(connected.target())));
    return connected;
  }

  private static int components(Drawing drawing) {
    return CyclicOrders.of(RankedDrawing.of(drawing)).components().size();
  }

  private static List<Object> picture(Drawing drawing) {
    List<Object> picture = new ArrayList<>(drawing.nodes());
    drawing
        .edges()
        .forEach(edge -> picture.add(edge.withBends(IdleBends.drop(drawing.polyline(edge)))));
    return picture;
  }

  private static Drawing ranked(Drawing drawing) {
    List<Rational> xs = RankedDrawing.of(drawing).ranking().columns().values();
    List<Rational> ys = RankedDrawing.of(drawing).ranking().rows().values();
    return drawing.mapPoints(point -> Point.of(xs.indexOf(point.x()), ys.indexOf(point.y())));
  }

  private static int largestRotation(ConnectedPair connected) {
    return Unifier.unify(connected.source(), connected.target(), Set.of()).largestRotation();
  }

  /** Two far nodes make sure that there is something to connect. */
  private static Drawing disconnected(Random random) {
    Drawing drawing = Scattered.drawing(random, 2 + random.nextInt(6));
    Drawing far = new Sketch().node("far", -5, 3).node("farther", 99, 2).drawing();
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    nodes.addAll(far.nodes());
    return new Drawing(nodes, drawing.edges());
  }

  @Property(seed = "31", tries = 300)
  void connectedPairsAreEquivalentAndStripToThemselves(@ForAll Random random) {
    Scattered.Pair pair = Scattered.pair(random, 2 + random.nextInt(9));
    ConnectedPair connected = checked(pair.source(), pair.target());
    int hidden = connected.userEdges() - pair.source().edges().size();
    assertTrue(hidden <= 2 * pair.source().edges().size());
    assertTrue(hidden <= 2 * components(pair.source()));
  }

  @Property(seed = "32", tries = 60)
  void similarDrawingsGetSimilarConnectors(@ForAll Random random) {
    Drawing source = disconnected(random);
    Rational huge = Rational.of(BigInteger.TEN.pow(100), BigInteger.valueOf(7));
    Drawing target =
        source.mapPoints(p -> new Point(p.x().multiply(p.x().abs()), p.y().multiply(huge)));
    ConnectedPair connected = checked(source, target);
    assertEquals(ranked(connected.source()), ranked(connected.target()));
  }

  @Property(seed = "33", tries = 60)
  void connectorsTurnNoMoreThanARigidTurn(
      @ForAll Random random, @ForAll @IntRange(min = -1, max = 2) int quarters) {
    Drawing source = disconnected(random);
    ConnectedPair connected = checked(source, Sketch.turned(source, quarters));
    assertTrue(largestRotation(connected) <= Math.abs(quarters));
  }

  @Property(seed = "34", tries = 30)
  void pointsInGeneralPositionNeedAConstantRotation(
      @ForAll Random random, @ForAll @IntRange(min = 2, max = 60) int count) {
    assertTrue(
        largestRotation(checked(Scattered.points(count, random), Scattered.points(count, random)))
            <= 2);
  }

  @Test
  void turnsOfNestedRingsDoNotAddUp() {
    for (int twist = 1; twist < 4; twist++) {
      assertEquals(2, largestRotation(checked(Scattered.rings(40, twist), Scattered.rings(40, 0))));
    }
  }

  @Property(seed = "36", tries = 20)
  void unrotatedEdgesGetRotationZeroAndKeepTheirIds(@ForAll Random random) {
    // A spiral that has to unwind, which centring leaves rotated at both ends.
    Drawing spiral = Sketch.path(0, 0, 2, 0, 2, 2, -2, 2, -2, -2, 4, -2, 4, 4, -4, 4, -4, -4);
    Drawing line = Sketch.path(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0);
    Drawing source = withLevelEdge(spiral, random);
    Drawing target = withLevelEdge(line, random);
    Id first = source.edges().get(0).id().orElseThrow();
    assertEquals(-4, firstRotationLessLast(source, target, Set.of()));
    assertEquals(0, firstRotationLessLast(source, target, Set.of(first, Id.of("level"))));
  }

  private static Drawing withLevelEdge(Drawing drawing, Random random) {
    int x = random.nextInt(40) - 20;
    int y = random.nextBoolean() ? 10 : -10;
    Drawing edge =
        new Sketch().node("p", x, y).node("q", x + 1, y).edge("level", "p", "q").drawing();
    return new Drawing(
        Stream.concat(drawing.nodes().stream(), edge.nodes().stream()).toList(),
        Stream.concat(drawing.edges().stream(), edge.edges().stream()).toList());
  }

  private static int firstRotationLessLast(Drawing source, Drawing target, Set<Id> unrotated) {
    ConnectedPair pair = ConnectedPair.of(source, target, unrotated);
    int last = source.edges().size() - 1;
    assertEquals(source.edges().get(0).id(), pair.source().edges().get(0).id());
    assertEquals(source.edges().get(last).id(), pair.source().edges().get(last).id());
    List<GraphEdge> edges = Graph.of(pair.source()).edges();
    PortRotations rotations = PortRotations.of(pair.source(), pair.target());
    return rotations.at(edges.get(0).forward()) - rotations.at(edges.get(last).forward());
  }

  @Test
  void anEdgeThatMustTurnCannotBeUnrotated() {
    Drawing source = withLevelEdge(Sketch.path(0, 0, 1, 0), new Random(1));
    assertThrows(
        IllegalStateException.class,
        () -> ConnectedPair.of(source, Sketch.turned(source, 1), Set.of(Id.of("level"))));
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
    Drawing source = new Sketch().node("hidden0", 0, 0).node("hidden1", 1, 0).drawing();
    ConnectedPair connected = checked(source, source);
    assertEquals(source.nodes(), connected.source().nodes().subList(0, connected.userNodes()));
  }

  @Test
  void refusesConnectorsThatOutgrowTheHeap() {
    Random random = new Random(35);
    Drawing source = Scattered.points(300, random);
    Drawing target = Scattered.points(300, random);
    InputException refusal =
        assertThrows(
            InputException.class, () -> ConnectedPair.of(source, target, Set.of(), 1 << 20));
    assertTrue(refusal.getMessage().contains("heap of 1 MiB: connecting the 300 components"));
  }

  @Test
  void aConnectedPairPassesThrough() {
    Drawing source = Sketch.path(0, 0, 1, 0, 1, 1);
    Drawing target = Sketch.path(0, 0, 1, 0, 2, 0);
    ConnectedPair connected = ConnectedPair.of(source, target, Set.of());
    assertSame(source, connected.source());
    assertSame(target, connected.target());
    assertSame(target, connected.strip(target));
  }
}
