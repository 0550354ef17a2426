package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.brief;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.edge;
import static org.orthomorph.internal.diagram.Texts.graph;
import static org.orthomorph.internal.diagram.Texts.node;
import static org.orthomorph.internal.diagram.Texts.read;
import static org.orthomorph.internal.diagram.Texts.refusal;
import static org.orthomorph.internal.diagram.Texts.snap;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.layout.Snapping;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

/** Noise goes, and real faults are refused with their place. */
class SnappingTest {
  private static String offBy(String noise) {
    return graph(node(1, 0, 0, 10, 10), node(2, 50, noise, 10, 10), edge(1, 2));
  }

  @Test
  void theToleranceIsExactAndInclusive() {
    assertReads("1(0, 0) 2(50, 0) 1-2[]", offBy("0.001"));
    assertEquals(
        "diagonal", refusal(offBy("0.0010000000000000000000001"), ReadOptions.DEFAULT).kind());
    assertContains(
        "by at most 0.34 (tolerance 1/3)", read(offBy("1/3"), snap("1/3")).notes().get(0));
    assertEquals("diagonal", refusal(offBy("1e-30"), snap("0")).kind());
    assertThrows(InputException.class, () -> snap("-1"));
  }

  @Test
  void ourJsonIsNeverSnapped() {
    Drawing drawing =
        Sketch.path(0, 0, 50000, 1)
            .mapPoints(point -> Point.of(0, 0).towards(point, Rational.of(1, 100000)));
    assertEquals(drawing, read(DrawingJson.text(drawing), snap("1")).drawing());
  }

  @Test
  void aSegmentsEndsComeBeforeUnrelatedNeighbours() {
    String text =
        graph(node(1, 0, 0, 0, 0), node(2, 50, 0.9, 0, 0), node(3, 90, 1.1, 0, 0), edge(1, 2));
    assertEquals("1(0, 0) 2(50, 0) 3(90, -11/10) 1-2[]", brief(read(text, snap("1")).drawing()));
  }

  @Test
  void aDiagonalIsRefusedInTheFilesOwnCoordinates() {
    Fault fault = refusal(offBy("0.9"), ReadOptions.DEFAULT);
    assertEquals(
        "f: line 4: edge \"1--2\" runs diagonally from (0, 0) to (50, 0.9): it is off by 0.9, and --snap allows 0.001",
        fault.message());
  }

  @Test
  void aCrossingIsRefusedWithBothLines() {
    String text =
        graph(
            node(1, 0, 20.5, 4, 4),
            node(2, 50, 20.5, 4, 4),
            node(3, 25, 0, 4, 4),
            node(4, 25, 50, 4, 4),
            edge(1, 2),
            edge(3, 4));
    for (Boxes boxes : Boxes.values()) {
      Fault fault = refusal(text, boxes(boxes));
      assertEquals(
          "f: lines 6 and 7: edge \"1--2\" and edge \"3--4\" meet at (25, 20.5)", fault.message());
      assertEquals(Optional.of(new Point(Rational.of(25), Rational.of(-41, 2))), fault.point());
    }
  }

  @Property(seed = "42", tries = 200)
  void nothingMovesFartherThanTheToleranceOrChangesPlaces(@ForAll long seed) {
    Random random = new Random(seed);
    Rational tolerance = Rational.of(1, 2);
    List<Point> points =
        random
            .ints(30, 0, 100)
            .mapToObj(i -> new Point(Rational.of(i, 10), Rational.ZERO))
            .toList();
    Snapping snapping =
        new Snapping(
            new InputFile("f", Optional.of(tolerance)), points, List.of(Snapping.segments(points)));
    List<Point> sorted = points.stream().distinct().sorted(Comparator.comparing(Point::x)).toList();
    List<Rational> snapped = sorted.stream().map(point -> snapping.apply(point).x()).toList();
    for (int i = 0; i < sorted.size(); i++) {
      assertTrue(snapped.get(i).subtract(sorted.get(i).x()).abs().compareTo(tolerance) <= 0);
    }
    assertEquals(snapped.stream().sorted().toList(), snapped);
    assertTrue(new HashSet<>(snapped).size() < sorted.size());
  }
}
