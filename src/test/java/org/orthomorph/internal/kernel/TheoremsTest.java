package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.locationtech.jts.geom.LineSegment;
import org.orthomorph.internal.verify.FaultSearch;
import org.orthomorph.internal.verify.RandomSteps;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * There are drawings that meet the theorems' hypotheses, and the search finds their steps valid.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class TheoremsTest {
  @Property(seed = "1", tries = 100)
  @Label("SimilarDrawings.stepIsValid meets its precondition")
  void similarDrawings(@ForAll long seed) {
    Drawing drawing = new RandomSteps(seed, 6).planar(20);
    Random random = new Random(seed);
    int[] xs = random.ints(-99, 99).distinct().limit(31).sorted().toArray();
    int[] ys = random.ints(-99, 99).distinct().limit(31).sorted().toArray();
    Drawing similar = drawing.mapPoints(at -> Point.of(xs[whole(at.x())], ys[whole(at.y())]));
    List<Point> before = points(drawing);
    List<Point> after = points(similar);
    for (int i = 0; i < before.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(order(before.get(i), before.get(j)), order(after.get(i), after.get(j)));
      }
    }
    assertTrue(FaultSearch.findsNone(new Step(drawing, drawing)), drawing::toString);
    assertTrue(FaultSearch.findsNone(new Step(drawing, similar)), drawing::toString);
  }

  @Property(seed = "2", tries = 300)
  @Label("ValidSlide.stepIsValid meets its precondition")
  void slides(@ForAll long seed) {
    Drawing drawing = new RandomSteps(seed, 8).planar(40);
    for (Edge edge : drawing.edges()) {
      List<Point> line = drawing.polyline(edge);
      for (int i = 0; i + 3 < line.size(); i++) {
        slide(drawing, line.get(i), line.get(i + 1), line.get(i + 2), line.get(i + 3));
        slide(drawing, line.get(i + 3), line.get(i + 2), line.get(i + 1), line.get(i));
      }
    }
    Statistics.coverage(
        seen -> List.of(-1, 1).forEach(turn -> seen.check(turn).count(count -> count >= 5)));
  }

  /** In a planar drawing, only a zigzag's sides touch its middle if they have positive length. */
  private static void slide(Drawing drawing, Point before, Point left, Point right, Point after) {
    int middleX = whole(left.x());
    int leftY = whole(left.y());
    int rightY = whole(right.y());
    if (whole(before.x()) < middleX && middleX < whole(after.x()) && leftY != rightY) {
      assertTrue(FaultSearch.findsNone(new Step(drawing, drawing)), drawing::toString);
      assertEquals(
          List.of(left.y(), left.x(), right.y()), List.of(before.y(), right.x(), after.y()));
      assertEquals(3, segmentsThatTouch(drawing, left, right), "the middle and its two sides");
      Drawing slid =
          drawing.mapPoints(
              at ->
                  Point.of(
                      whole(at.x()),
                      SlideMap.height(whole(at.x()), whole(at.y()), middleX, leftY, rightY)));
      assertTrue(FaultSearch.findsNone(new Step(drawing, slid)), drawing::toString);
      Statistics.collect(Integer.signum(rightY - leftY));
    }
  }

  private static int segmentsThatTouch(Drawing drawing, Point left, Point right) {
    int touching = 0;
    for (Edge edge : drawing.edges()) {
      List<Point> line = drawing.polyline(edge);
      for (int i = 1; i < line.size(); i++) {
        touching +=
            segment(line.get(i - 1), line.get(i)).intersection(segment(left, right)) == null
                ? 0
                : 1;
      }
    }
    return touching;
  }

  private static LineSegment segment(Point from, Point to) {
    return new LineSegment(whole(from.x()), whole(from.y()), whole(to.x()), whole(to.y()));
  }

  private static List<Point> points(Drawing drawing) {
    List<Point> points = new ArrayList<>(drawing.nodes().stream().map(Node::position).toList());
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return points;
  }

  private static List<Integer> order(Point a, Point b) {
    return List.of(a.x().subtract(b.x()).signum(), a.y().subtract(b.y()).signum());
  }

  private static int whole(Rational coordinate) {
    return coordinate.numerator().intValueExact();
  }
}
