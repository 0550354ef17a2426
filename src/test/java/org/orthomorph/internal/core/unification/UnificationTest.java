package org.orthomorph.internal.core.unification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.testing.Sketch;

class UnificationTest {
  private static Drawing edge(long x, long y, long... bends) {
    return new Sketch().node("a", 0, 0).node("b", x, y).edge("e", "a", "b", bends).drawing();
  }

  private static Unification unify(Drawing source, Drawing target) {
    return Unifier.unify(source, target, Set.of());
  }

  private static List<Integer> rotations(Unification pair) {
    return pair.graph().edges().stream().map(pair::rotation).toList();
  }

  @Test
  void edgesWithTheSameTurnsMatchCornerToCorner() {
    Unification pair = unify(edge(9, 1, 1, 0, 1, 0, 2, 0, 2, 1), edge(4, 7, 3, 0, 3, 5, 3, 7));
    assertEquals(List.of(0, 0, 0), rotations(pair));
    assertEquals(4, pair.graph().vertices().size());
  }

  @Test
  void aStraightEdgeGetsVirtualBends() {
    Unification pair = unify(edge(2, 1, 1, 0, 1, 1), edge(3, 0));
    assertEquals(List.of(0, 1, 0), rotations(pair));
    assertEquals(1, pair.target().coordinates(Axis.VERTICAL).size());
    assertEquals(4, pair.target().coordinates(Axis.HORIZONTAL).size());
  }

  @Test
  void virtualBendsReuseCoordinatesThatAreThere() {
    Drawing bent =
        new Sketch()
            .node("a", 0, 0)
            .node("b", 2, 2)
            .node("c", 0, 3)
            .edge("e", "a", "b", 2, 0)
            .edge("f", "b", "c", 2, 3)
            .drawing();
    Drawing straight =
        new Sketch()
            .node("a", 0, 0)
            .node("b", 10, 0)
            .node("c", 7, 1)
            .edge("e", "a", "b")
            .edge("f", "b", "c", 10, 1)
            .drawing();
    assertEquals(Point.of(7, 0), unify(bent, straight).target().position(new Vertex(3)));
  }

  @Test
  void oppositeZigzagsAreOffsetRatherThanMatched() {
    // Corner to corner, the middle segments would be a half turn apart.
    Unification pair = unify(edge(2, 1, 1, 0, 1, 1), edge(2, -1, 1, 0, 1, -1));
    assertEquals(1, pair.largestRotation());
    assertEquals(5, pair.graph().vertices().size());
  }

  @Test
  void theWindingCentresTheRotationsUnlessAnEdgeIsUnrotated() {
    Drawing spiral =
        Sketch.path(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 2, -1, 2, 2, -2, 2, -2, -2, 3, -2);
    Drawing line = Sketch.path(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0);
    assertEquals(List.of(-4, -3, -2, -1, 0, 1, 2, 3, 4), rotations(unify(spiral, line)));
    Id first = spiral.edges().get(0).id().orElseThrow();
    Id last = spiral.edges().get(8).id().orElseThrow();
    assertEquals(
        List.of(0, 1, 2, 3, 4, 5, 6, 7, 8), rotations(Unifier.unify(spiral, line, Set.of(first))));
    assertEquals(-8, rotations(Unifier.unify(spiral, line, Set.of(last))).get(0));
    assertThrows(
        IllegalStateException.class, () -> Unifier.unify(spiral, line, Set.of(first, last)));
  }

  @Test
  void anEdgeWithThousandsOfBendsMatchesItself() {
    int stairs = 3000;
    long[] bends = new long[4 * stairs];
    for (int i = 0; i < stairs; i++) {
      bends[4 * i] = i + 1;
      bends[4 * i + 1] = i;
      bends[4 * i + 2] = i + 1;
      bends[4 * i + 3] = i + 1;
    }
    Drawing staircase = edge(stairs + 1, stairs, bends);
    assertEquals(0, unify(staircase, staircase).largestRotation());
    assertEquals(1, unify(staircase, edge(1, 0)).largestRotation());
    assertEquals(1, unify(edge(1, 0), staircase).largestRotation());
  }

  @Property(seed = "11", tries = 60)
  void anUnrotatedEdgeWithTheSameTurnsIsPairedSegmentBySegment(@ForAll long seed) {
    Instance instance = Generator.random(Family.connected(), 8, seed);
    Drawing source = instance.source();
    Drawing target = Equivalence.align(source, instance.target());
    RankedDrawing from = RankedDrawing.of(source);
    RankedDrawing to = RankedDrawing.of(target);
    PortRotations rotations = PortRotations.of(from, to);
    for (GraphEdge edge : from.graph().edges()) {
      var turns = from.path(edge.forward()).turns();
      if (rotations.at(edge.forward()) % 4 == 0 && turns.equals(to.path(edge.forward()).turns())) {
        Id id = source.edges().get(edge.index()).id().orElseThrow();
        Unification pair = Unifier.unify(source, target, Set.of(id));
        List<GraphEdge> parts = pair.subdivisions().get(edge.index());
        assertEquals(turns.size() + 1, parts.size());
        parts.forEach(part -> assertEquals(0, pair.rotation(part)));
      }
    }
  }

  @Test
  void anUnrotatedStaircaseKeepsItsCornersBesideAnEdgeThatAllowsLargerRotations() {
    Sketch source = new Sketch().node("a", 0, 0).node("b", 2, 2).node("c", -1, 5);
    Sketch target = new Sketch().node("a", 0, 0).node("b", 7, 4).node("c", 7, 5);
    source.edge("e", "a", "b", 1, 0, 1, 1, 2, 1).edge("f", "b", "c", 2, 6, -1, 6);
    target.edge("e", "a", "b", 5, 0, 5, 3, 7, 3).edge("f", "b", "c");
    Id staircase = source.drawing().edges().get(0).id().orElseThrow();
    Unification pair = Unifier.unify(source.drawing(), target.drawing(), Set.of(staircase));
    assertEquals(List.of(0, 0, 0, 0, 0, 1, 2), rotations(pair));
  }
}
