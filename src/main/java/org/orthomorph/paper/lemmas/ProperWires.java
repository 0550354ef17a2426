package org.orthomorph.paper.lemmas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * Section 3: wires are proper if, as in the target, (1) they are in order and have the same
 * vertices between them, (2) each crosses each wire of the other family once and none of its own,
 * and (3) each crosses the same sequence of edges.
 */
final class ProperWires {
  private static final Lemma LEMMA = Lemma.PROPER_WIRES;

  private final Arrangement target;
  private final WireTables due;

  ProperWires(Arrangement target) {
    this.target = target;
    this.due = new WireTables(target);
  }

  /** The target is straight, and has a wire between any two distinct coordinates. */
  Finding checkTarget() {
    WiredDrawing drawing = target.drawing();
    for (Curve curve : drawing.curves()) {
      if (curve.path().bendCount() > 0) {
        return LEMMA.refutedBy("%s bends in the target", curve);
      }
    }
    for (WireFamily family : WireFamily.values()) {
      Axis axis = family.direction().axis().other();
      Map<Integer, Vertex> firstBetweenWires = new HashMap<>();
      for (Vertex vertex : drawing.graph().vertices()) {
        Vertex first =
            firstBetweenWires.computeIfAbsent(
                target.cellOf(vertex).wiresBefore(family), n -> vertex);
        if (drawing.position(first).on(axis) != drawing.position(vertex).on(axis)) {
          return LEMMA.refutedBy(
              "no %s-wire of the target separates %s from %s", family, vertex, first);
        }
      }
    }
    return check(target);
  }

  /** Counts the crossings; the extreme is the most edges that one wire crosses. */
  Finding check(Arrangement actual) {
    if (!actual.drawing().graph().equals(target.drawing().graph())) {
      return LEMMA.refutedBy("the graph is not that of the target");
    }
    for (WireFamily family : WireFamily.values()) {
      int wires = actual.drawing().wires(family).size();
      int inTarget = target.drawing().wires(family).size();
      if (wires != inTarget) {
        return LEMMA.refutedBy(
            "there are %s %s-wires, but %s in the target", wires, family, inTarget);
      }
    }
    WireTables wires = new WireTables(actual);
    // Property 2 comes first, since wires that cross their own family bound no cells.
    return secondProperty(wires)
        .or(() -> firstProperty(wires, actual))
        .or(() -> wires.otherEdge(due).map(crossing -> refuted(3, crossing)))
        .orElse(LEMMA.holds(actual.crossingCount(), wires.mostEdgesOnAWire()));
  }

  private Optional<Finding> firstProperty(WireTables wires, Arrangement actual) {
    for (WireFamily family : WireFamily.values()) {
      Optional<List<Integer>> order = wires.otherOrder(family, due);
      if (order.isPresent()) {
        return Optional.of(
            LEMMA.refutedBy("property 1: the %s-wires start in the order %s", family, order.get()));
      }
    }
    return wires
        .inOtherCell(due)
        .map(
            vertex ->
                LEMMA.refutedBy(
                    "property 1: %s lies in %s, but in the target in %s",
                    vertex, actual.cellOf(vertex), target.cellOf(vertex)));
  }

  private Optional<Finding> secondProperty(WireTables wires) {
    return wires
        .offTheGrid()
        .map(
            wire ->
                wires
                    .otherWire(wire, due)
                    .map(crossing -> refuted(2, crossing))
                    .orElse(
                        LEMMA.refutedBy(
                            "property 2: the target's wires do not form a grid in their order")));
  }

  private static Finding refuted(int property, WireTables.WrongCrossing crossing) {
    return LEMMA.refutedBy(
        "property %s: %s crosses %s where in the target it crosses %s",
        property, crossing.wire(), crossing.crossed(), crossing.inTarget());
  }
}
