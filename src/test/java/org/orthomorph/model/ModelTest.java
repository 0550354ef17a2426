package org.orthomorph.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.orthomorph.testing.Sketch;

class ModelTest {
  private static Sketch corner() {
    return new Sketch().node("a", 0, 0).node("b", 3, 2).edge("e", "a", "b", 0, 2);
  }

  @Test
  void aDrawingHasConsistentIds() {
    assertThrows(IllegalArgumentException.class, () -> corner().node("a", 9, 9).drawing());
    assertThrows(IllegalArgumentException.class, () -> corner().edge("e", "a", "a").drawing());
    assertThrows(IllegalArgumentException.class, () -> corner().edge("f", "a", "c").drawing());
    assertEquals(2, corner().edge("a", "a", "a").drawing().edges().size());
  }

  @Test
  void aDrawingFindsItsNodesAndPolylines() {
    Drawing drawing = corner().drawing();
    assertEquals(1, drawing.indexOf(Id.of("b")));
    assertEquals(-1, drawing.indexOf(Id.of("e")));
    assertThrows(IllegalArgumentException.class, () -> drawing.node(Id.of("e")));
    assertEquals(Sketch.points(0, 0, 0, 2, 3, 2), drawing.polyline(drawing.edges().get(0)));
    assertEquals(3, drawing.complexity());
  }

  @Test
  void mappingMovesNodesAndBends() {
    Drawing turned = Sketch.turned(corner().drawing(), 1);
    assertEquals(Sketch.points(0, 0, -2, 0, -2, 3), turned.polyline(turned.edges().get(0)));
    assertNotEquals(corner().drawing(), turned);
    assertEquals(corner().drawing(), Sketch.turned(turned, 3));
    assertEquals(corner().drawing().hashCode(), Sketch.turned(turned, 3).hashCode());
  }

  @Test
  void valuesDoNotShareTheCallersLists() {
    List<Point> bends = Sketch.points(0, 1);
    List<Node> nodes = new ArrayList<>(List.of(new Node(Id.of(1), Point.of(0, 0))));
    List<Edge> edges = new ArrayList<>(List.of(new Edge(Id.of(1), Id.of(1), Id.of(1), bends)));
    Drawing drawing = new Drawing(nodes, edges);
    List<Step> steps = new ArrayList<>(List.of(new Step(drawing, drawing)));
    Morph morph = new Morph(steps);
    List.of(bends, nodes, edges, steps).forEach(List::clear);
    assertEquals(2, morph.steps().get(0).from().complexity());
    assertThrows(UnsupportedOperationException.class, () -> drawing.nodes().clear());
  }

  @Test
  void idsAreEqualByTextButKeepTheirType() {
    assertEquals(Id.of("7"), Id.of(7));
    assertEquals(Id.of("7").hashCode(), Id.of(7).hashCode());
    assertNotEquals(Id.of("07"), Id.of(7));
    assertTrue(Id.of(7).isInteger());
    assertFalse(Id.of("7").isInteger());
  }

  @Test
  void anEdgeWithoutAnIdGoesByItsEnds() {
    assertEquals("a--b", new Edge(Optional.empty(), Id.of("a"), Id.of("b"), List.of()).name());
    assertEquals("edge \"e\"", Element.edge(corner().drawing(), 0).toString());
    assertEquals("node \"b\"", Element.node(corner().drawing(), 1).toString());
  }

  @Test
  void aPointMovesAtConstantSpeed() {
    assertEquals(
        new Point(Rational.of(4, 3), Rational.of(-1)),
        Point.of(1, 0).towards(Point.of(2, -3), Rational.of(1, 3)));
  }

  @Test
  void aFaultCanBePlacedInAMorph() {
    Fault fault = new Fault("kind", "why", List.of(), Optional.empty()).at(2, Rational.ONE);
    assertEquals(OptionalInt.of(2), fault.step());
    assertEquals(Optional.of(Rational.ONE), fault.time());
    assertFalse(new Verdict(3, 0, Optional.of(fault)).valid());
    assertEquals(fault, new RefusalException(fault).fault());
  }
}
