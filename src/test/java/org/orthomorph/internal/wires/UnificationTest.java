package org.orthomorph.internal.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.testing.Sketch;

class UnificationTest {
  private static Drawing edge(long x, long y, long... bends) {
    return new Sketch().node("a", 0, 0).node("b", x, y).edge("e", "a", "b", bends).drawing();
  }

  private static List<Integer> rotations(Unification pair) {
    return IntStream.range(0, pair.graph().edgeCount()).mapToObj(pair::rotation).toList();
  }

  @Test
  void edgesWithTheSameTurnsMatchCornerToCorner() {
    Unification pair =
        new Unification(edge(9, 1, 1, 0, 1, 0, 2, 0, 2, 1), edge(4, 7, 3, 0, 3, 5, 3, 7));
    assertEquals(List.of(0, 0, 0), rotations(pair));
    assertEquals(4, pair.graph().vertexCount());
  }

  @Test
  void aStraightEdgeGetsVirtualBends() {
    Unification pair = new Unification(edge(2, 1, 1, 0, 1, 1), edge(3, 0));
    assertEquals(List.of(0, 1, 0), rotations(pair));
    assertEquals(1, pair.target().ys().size());
    assertEquals(4, pair.target().xs().size());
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
    assertEquals(Point.of(7, 0), new Unification(bent, straight).target().position(3));
  }

  @Test
  void oppositeZigzagsAreOffsetRatherThanMatched() {
    // Corner to corner, the middle segments would be a half turn apart.
    Unification pair = new Unification(edge(2, 1, 1, 0, 1, 1), edge(2, -1, 1, 0, 1, -1));
    assertEquals(1, pair.largestRotation());
    assertEquals(5, pair.graph().vertexCount());
  }

  @Test
  void theWindingCentresTheRotations() {
    Drawing spiral =
        Sketch.path(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 2, -1, 2, 2, -2, 2, -2, -2, 3, -2);
    Drawing line = Sketch.path(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0);
    assertEquals(List.of(-4, -3, -2, -1, 0, 1, 2, 3, 4), rotations(new Unification(spiral, line)));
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
    assertEquals(0, new Unification(staircase, staircase).largestRotation());
    assertEquals(1, new Unification(staircase, edge(1, 0)).largestRotation());
    assertEquals(1, new Unification(edge(1, 0), staircase).largestRotation());
  }
}
