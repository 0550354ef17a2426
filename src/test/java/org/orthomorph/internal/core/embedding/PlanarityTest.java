package org.orthomorph.internal.core.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

class PlanarityTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  private static Sketch twoNodes() {
    return new Sketch().node("a", 0, 0).node("b", 4, 0);
  }

  private static void assertFault(Sketch sketch, String kind, long x, long y, String... names) {
    Fault fault = Planarity.check(sketch.drawing()).orElseThrow();
    assertEquals(kind, fault.kind());
    assertEquals(Optional.of(Point.of(x, y)), fault.point());
    assertEquals(List.of(names), fault.elements().stream().map(Element::name).toList());
  }

  @Test
  void namesEachKindOfFaultWithItsPlace() {
    assertFault(twoNodes().node("c", 4, 0), "nodes-coincide", 4, 0, "b", "c");
    assertFault(twoNodes().edge("e", "a", "a", 0, 0), "zero-length-edge", 0, 0, "e");
    assertFault(twoNodes().edge("e", "a", "b", 0, 1), "diagonal", 0, 1, "e");
    assertFault(twoNodes().edge("e", "a", "b", 5, 0), "doubles-back", 5, 0, "e");
    assertFault(twoNodes().node("c", 1, 0).edge("e", "a", "b"), "node-on-edge", 1, 0, "c", "e");
    assertFault(twoNodes().edge("e", "a", "b").edge("f", "b", "a"), "edges-meet", 2, 0, "e", "f");
    assertFault(
        twoNodes().edge("e", "a", "b", 2, 0, 2, 1, 1, 1, 1, -1, 4, -1), "self-contact", 1, 0, "e");
    assertFault(
        twoNodes().node("c", 1, 1).node("d", 1, -1).edge("e", "a", "b").edge("f", "c", "d"),
        "edges-meet",
        1,
        0,
        "e",
        "f");
  }

  @Test
  void anEdgeMayNotPassThroughItsOwnEnd() {
    Sketch sketch = twoNodes().edge("e", "a", "b", 0, 1, -1, 1, -1, 0);
    assertFault(sketch, "node-on-edge", 0, 0, "a", "e");
  }

  @Test
  void acceptsLoopsRedundantBendsAndTheEmptyDrawing() {
    Sketch sketch =
        twoNodes()
            .edge("e", "a", "b", 0, 0, 1, 0, 1, 0, 4, 0)
            .edge("f", "a", "a", 0, 1, -1, 1, -1, 0);
    assertEquals(Optional.empty(), Planarity.check(sketch.drawing()));
    assertEquals(Optional.empty(), Planarity.check(new Sketch().drawing()));
  }

  @Test
  void tellsATinyGapFromATouch() {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(100));
    Drawing drawing = twoNodes().node("c", 1, 1).edge("e", "a", "b").drawing();
    assertEquals(
        Optional.empty(),
        Planarity.check(
            drawing.mapPoints(p -> new Point(p.x(), p.y().multiply(tiny).add(Rational.ONE)))));
  }

  @Property(seed = "11", tries = 4000, shrinking = ShrinkingMode.OFF)
  void agreesWithJts(@ForAll Random random) {
    Drawing drawing = scribble(random);
    Optional<Fault> fault = Planarity.check(drawing);
    assertEquals(planarByJts(drawing), fault.isEmpty(), drawing::toString);
    for (Element element : fault.map(Fault::elements).orElse(List.of())) {
      Geometry shape =
          element.isNode()
              ? point(drawing.nodes().get(element.index()).position())
              : line(drawing, drawing.edges().get(element.index()));
      assertEquals(0, shape.distance(point(fault.get().point().orElseThrow())));
    }
    Statistics.collect(fault.map(Fault::kind).orElse("valid"));
    Statistics.coverage(
        coverage ->
            List.of(
                    "valid",
                    "nodes-coincide",
                    "doubles-back",
                    "node-on-edge",
                    "self-contact",
                    "edges-meet")
                .forEach(kind -> coverage.check(kind).count(count -> count >= 20)));
  }

  @Property(seed = "12", tries = 100, shrinking = ShrinkingMode.OFF)
  void acceptsSubgraphsOfTheGrid(@ForAll Random random) {
    assertTrue(Planarity.check(GridDrawings.subgraph(random, 12, 50)).isEmpty());
  }

  private static Drawing scribble(Random random) {
    int side = 4 + random.nextInt(12);
    int[][] at = new int[1 + random.nextInt(4)][];
    Sketch sketch = new Sketch();
    for (int i = 0; i < at.length; i++) {
      at[i] = new int[] {random.nextInt(side), random.nextInt(side)};
      sketch.node("v" + i, at[i][0], at[i][1]);
    }
    for (int edge = random.nextInt(3); edge >= 0; edge--) {
      int from = random.nextInt(at.length);
      int to = random.nextInt(at.length);
      int[] pen = at[from].clone();
      long[] bends = new long[2 * (1 + random.nextInt(4))];
      int axis = random.nextInt(2);
      for (int i = 0; i < bends.length; i += 2, axis ^= 1) {
        pen[axis] = i + 2 == bends.length ? at[to][axis] : random.nextInt(side);
        bends[i] = pen[0];
        bends[i + 1] = pen[1];
      }
      sketch.edge("e" + edge, "v" + from, "v" + to, bends);
    }
    return sketch.drawing();
  }

  /** Small integers are exact in doubles, so JTS is exact here too. */
  private static boolean planarByJts(Drawing drawing) {
    if (drawing.nodes().stream().map(Node::position).distinct().count() < drawing.nodes().size()) {
      return false;
    }
    List<LineString> lines = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      LineString line = line(drawing, edge);
      if (line.getLength() == 0 || !line.isSimple()) {
        return false;
      }
      for (Node node : drawing.nodes()) {
        boolean isEnd = node.id().equals(edge.source()) || node.id().equals(edge.target());
        if (!isEnd && line.intersects(point(node.position()))) {
          return false;
        }
      }
      Geometry ends = line.getStartPoint().union(line.getEndPoint());
      for (LineString other : lines) {
        Geometry common = line.intersection(other);
        for (int i = 0; !common.isEmpty() && i < common.getNumGeometries(); i++) {
          if (!ends.covers(common.getGeometryN(i))) {
            return false;
          }
        }
      }
      lines.add(line);
    }
    return true;
  }

  /** JTS calls a line with a thrice repeated point not simple, so repeats go first. */
  private static LineString line(Drawing drawing, Edge edge) {
    CoordinateList points = new CoordinateList();
    drawing.polyline(edge).forEach(p -> points.add(point(p).getCoordinate(), false));
    if (points.size() == 1) {
      points.add(points.get(0), true);
    }
    return JTS.createLineString(points.toCoordinateArray());
  }

  private static Geometry point(Point point) {
    return JTS.createPoint(new Coordinate(point.x().doubleValue(), point.y().doubleValue()));
  }
}
