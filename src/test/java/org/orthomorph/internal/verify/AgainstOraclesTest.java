package org.orthomorph.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.locationtech.jts.algorithm.BoundaryNodeRule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** The verifier against the all-pairs oracle, against JTS, and against itself in disguise. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class AgainstOraclesTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  @Property(seed = "1", tries = 3000)
  void smallStepsAreJudgedAsByAllPairs(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 4);
    Drawing planar = random.planar(8);
    Statistics.collect(compare(random.through(seed % 3 == 0 ? random.grown(planar) : planar)));
    requireCases(20, "valid", "valid, with a flip", "at 0", "inside", "at 1", "no earliest");
  }

  @Property(seed = "2", tries = 200)
  void largerStepsAreJudgedAsByAllPairs(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 12);
    Statistics.collect(compare(random.through(random.planar(120))));
    requireCases(5, "valid", "at 0", "inside");
  }

  /** Returns which case the step is. */
  static String compare(Step step) {
    Optional<AllPairs.First> expected = AllPairs.firstFault(step);
    Optional<Fault> actual = LinearMorph.fault(step, 0);
    assertEquals(expected.isPresent(), actual.isPresent(), () -> step + " " + actual);
    if (expected.isEmpty()) {
      return flips(step) ? "valid, with a flip" : "valid";
    }
    Rational time = actual.get().time().orElseThrow();
    assertFalse(AllPairs.isPlanar(step, time), () -> step + " " + actual);
    for (Element element : actual.get().elements()) {
      assertTrue(holds(step, element, time, actual.get().point().orElseThrow()), step::toString);
    }
    if (!expected.get().attained()) {
      return "no earliest";
    }
    assertEquals(expected.get().time(), time, step::toString);
    return time.isInteger() ? "at " + time : "inside";
  }

  private static boolean flips(Step step) {
    for (int e = 0; e < step.from().edges().size(); e++) {
      List<Point> before = step.from().polyline(step.from().edges().get(e));
      List<Point> after = step.to().polyline(step.to().edges().get(e));
      for (int i = 1; i < before.size(); i++) {
        if (heading(before, i) * heading(after, i) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static int heading(List<Point> line, int i) {
    return line.get(i).x().compareTo(line.get(i - 1).x())
        + line.get(i).y().compareTo(line.get(i - 1).y());
  }

  private static boolean holds(Step step, Element element, Rational time, Point point) {
    int index = element.index();
    if (element.isNode()) {
      Point end = step.to().nodes().get(index).position();
      return step.from().nodes().get(index).position().towards(end, time).equals(point);
    }
    List<Point> before = step.from().polyline(step.from().edges().get(index));
    List<Point> after = step.to().polyline(step.to().edges().get(index));
    for (int i = 1; i < before.size(); i++) {
      Point a = before.get(i - 1).towards(after.get(i - 1), time);
      Point b = before.get(i).towards(after.get(i), time);
      if (a.x().compareTo(point.x()) * b.x().compareTo(point.x()) <= 0
          && a.y().compareTo(point.y()) * b.y().compareTo(point.y()) <= 0) {
        return true;
      }
    }
    return false;
  }

  @Property(seed = "3", tries = 500)
  void longFractionsChangeNeitherKindNorTime(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 4);
    Step step = random.through(random.planar(8));
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.valueOf(6).pow(60));
    Rational huge = Rational.of(BigInteger.TEN.pow(100).negate(), BigInteger.valueOf(21));
    UnaryOperator<Point> map =
        point -> new Point(point.y().multiply(tiny).add(huge), point.x().multiply(huge).add(tiny));
    Optional<Fault> plain = Verifier.judge(step);
    Optional<Fault> mapped =
        Verifier.judge(new Step(step.from().mapPoints(map), step.to().mapPoints(map)));
    assertEquals(plain.map(Fault::kind), mapped.map(Fault::kind));
    assertEquals(plain.map(Fault::time), mapped.map(Fault::time));
    assertEquals(plain.map(Fault::elements), mapped.map(Fault::elements));
    Statistics.collect(plain.map(fault -> "invalid").orElse("valid"));
    requireCases(50, "valid", "invalid");
  }

  @Property(seed = "4", tries = 500)
  void aValidMorphStaysValidHoweverItIsListed(@ForAll long seed, @ForAll boolean dropIds) {
    RandomSteps random = new RandomSteps(seed, 5);
    Step step = random.through(random.planar(20));
    UnaryOperator<Drawing> any = drawing -> random.relisted(drawing, dropIds);
    Step out = new Step(any.apply(step.from()), any.apply(step.to()));
    Step back = new Step(any.apply(step.to()), any.apply(step.from()));
    Optional<Drawing> end = Optional.of(any.apply(step.from()));
    boolean valid = AllPairs.firstFault(step).isEmpty();
    // Another pairing can rescue an invalid step only if there is a choice.
    boolean choice = step.from().edges().stream().anyMatch(edge -> hasTwin(step.from(), edge));
    if (valid || !choice) {
      assertEquals(valid, Verifier.verify(new Morph(List.of(out, back)), end, end).valid());
    }
    Statistics.collect(valid + " " + choice);
    requireCases(15, "true true", "true false", "false false");
  }

  private static boolean hasTwin(Drawing drawing, Edge edge) {
    return edge.source().equals(edge.target())
        || drawing.edges().stream()
                .filter(e -> List.of(e.source(), e.target()).containsAll(endsOf(edge)))
                .count()
            > 1;
  }

  private static List<Object> endsOf(Edge edge) {
    return List.of(edge.source(), edge.target());
  }

  @Property(seed = "5", tries = 1500)
  void singleFramesAreJudgedAsByJts(@ForAll long seed) {
    RandomSteps random = new RandomSteps(seed, 5);
    Drawing frame = random.grown(random.planar(6));
    Optional<Fault> fault = Frames.fault(frame);
    assertEquals(isPlanarByJts(frame), fault.isEmpty(), frame::toString);
    Statistics.collect(fault.map(Fault::kind).orElse("valid"));
    requireCases(
        3,
        "valid",
        "zero-length-edge",
        "doubles-back",
        "nodes-coincide",
        "node-on-edge",
        "self-contact",
        "edges-meet");
  }

  private static boolean isPlanarByJts(Drawing frame) {
    List<Geometry> parts = new ArrayList<>();
    List<LineString> lines = new ArrayList<>();
    for (Edge edge : frame.edges()) {
      CoordinateList line = new CoordinateList();
      frame.polyline(edge).forEach(point -> line.add(coordinate(point), false));
      if (line.size() < 2) {
        return false;
      }
      lines.add(JTS.createLineString(line.toCoordinateArray()));
    }
    // A diagonal stub makes each node the end of a line, which only other lines' ends may touch.
    for (Node node : frame.nodes()) {
      Coordinate at = coordinate(node.position());
      parts.add(JTS.createPoint(at));
      lines.add(JTS.createLineString(new Coordinate[] {at, new Coordinate(at.x + 1, at.y + 1)}));
    }
    // With the end point rule, JTS lets closed lines touch others at their ends.
    return JTS.buildGeometry(parts).isSimple()
        && new IsSimpleOp(JTS.buildGeometry(lines), BoundaryNodeRule.ENDPOINT_BOUNDARY_RULE)
            .isSimple();
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x().doubleValue(), point.y().doubleValue());
  }

  static void requireCases(int least, String... cases) {
    Statistics.coverage(
        coverage -> List.of(cases).forEach(name -> coverage.check(name).count(n -> n >= least)));
  }
}
