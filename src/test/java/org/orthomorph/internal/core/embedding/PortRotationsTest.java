package org.orthomorph.internal.core.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Graph;
import org.orthomorph.testing.Sketch;

class PortRotationsTest {
  private static List<Integer> rotations(Drawing source, Drawing target) {
    return Graph.of(source).halfEdges().stream().map(PortRotations.of(source, target)::at).toList();
  }

  @Test
  void rotationsDoNotWrapAlongASpiral() {
    Drawing spiral = Sketch.path(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 2, -1, 2, 2);
    Drawing straight = Sketch.path(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0);
    assertEquals(List.of(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5), rotations(spiral, straight));
  }

  @Test
  void bendsChangeTheRotationAlongAnEdge() {
    Drawing bent =
        new Sketch().node("a", 0, 0).node("b", 0, -1).edge("e", "a", "b", 1, 0, 1, -1).drawing();
    Drawing straight = new Sketch().node("a", 0, 0).node("b", 1, 0).edge("e", "a", "b").drawing();
    assertEquals(List.of(0, -2), rotations(bent, straight));
  }

  @Test
  void aCycleAndItsMirrorImageHaveNoRotations() {
    Drawing loop = new Sketch().node("a", 0, 0).edge("e", "a", "a", 1, 0, 1, 1, 0, 1).drawing();
    Drawing mirrored = loop.mapPoints(point -> new Point(point.y(), point.x()));
    assertThrows(IllegalStateException.class, () -> PortRotations.of(loop, mirrored));
  }
}
