package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.ProperWiresFormula;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * Section 3: wires are proper if, as in the target, (1) they are in order and have the same
 * vertices between them, (2) each crosses each wire of the other family once and none of its own,
 * and (3) each crosses the same sequence of edges. {@link ProperWiresFormula} decides it.
 */
final class ProperWires {
  private static final Lemma LEMMA = Lemma.PROPER_WIRES;

  /** What a wire crosses, in order. An edge is given by its half that heads to the wire's left. */
  private record Met(List<Wire> wires, List<HalfEdge> edges) {
    static Met along(Wire wire, Arrangement arrangement) {
      Met met = new Met(new ArrayList<>(), new ArrayList<>());
      for (Link own : wire.links()) {
        for (Piece other : arrangement.across(own)) {
          if (other instanceof EdgeSegment segment) {
            Turn turn = own.direction().turnTo(segment.direction());
            met.edges.add(new HalfEdge(segment.edge(), turn == Turn.LEFT));
          } else if (other instanceof Link link) {
            met.wires.add(link.wire());
          }
        }
      }
      return met;
    }
  }

  private final Arrangement target;
  private final int[][] edgesInTarget;
  private final int[] placesInTarget;

  ProperWires(Arrangement target) {
    this.target = target;
    this.edgesInTarget = table(metByNumber(target), Met::edges, HalfEdge::index);
    this.placesInTarget = places(target);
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
    List<Met> met = metByNumber(actual);
    int lrWires = actual.drawing().lrWires().size();
    ToIntFunction<Wire> number =
        wire -> lrWires + (wire.family() == WireFamily.LR ? -1 - wire.index() : wire.index());
    if (!ProperWiresFormula.holds(
        lrWires,
        table(met, Met::wires, number),
        table(met, Met::edges, HalfEdge::index),
        edgesInTarget,
        places(actual),
        placesInTarget)) {
      return counterexample(actual);
    }
    int mostEdges = met.stream().mapToInt(it -> it.edges.size()).max().orElse(0);
    return LEMMA.holds(actual.crossingCount(), mostEdges);
  }

  /** The formula numbers the lr-wires from the top, and then the tb-wires from the left. */
  private static List<Met> metByNumber(Arrangement arrangement) {
    List<Wire> wires = new ArrayList<>(arrangement.drawing().lrWires());
    Collections.reverse(wires);
    wires.addAll(arrangement.drawing().wires(WireFamily.TB));
    return wires.stream().map(wire -> Met.along(wire, arrangement)).toList();
  }

  private static <T> int[][] table(
      List<Met> met, Function<Met, List<T>> row, ToIntFunction<T> number) {
    return met.stream().map(it -> Lists.<T>numbers(row.apply(it), number)).toArray(int[][]::new);
  }

  /** Returns a family's wires in the order in which they start on the frame. */
  private static List<Integer> alongTheFrame(WiredDrawing drawing, WireFamily family) {
    Axis side = family.direction().axis().other();
    return CountingSort.<Wire>by(wire -> wire.path().first().on(side), drawing.wires(family))
        .stream()
        .map(Wire::index)
        .toList();
  }

  /**
   * Returns what property 1 compares. For each family, that is the order of its wires on the frame,
   * and then for each vertex how many of them come before it.
   */
  private static int[] places(Arrangement arrangement) {
    IntStream.Builder places = IntStream.builder();
    for (WireFamily family : WireFamily.values()) {
      alongTheFrame(arrangement.drawing(), family).forEach(places::add);
      for (Vertex vertex : arrangement.drawing().graph().vertices()) {
        places.add(arrangement.cellOf(vertex).wiresBefore(family));
      }
    }
    return places.build().toArray();
  }

  /** Property 2 comes first, since wires that cross their own family bound no cells. */
  private Finding counterexample(Arrangement actual) {
    Optional<Finding> secondProperty = firstDifference(2, actual, Met::wires);
    if (secondProperty.isPresent()) {
      return secondProperty.get();
    }
    for (WireFamily family : WireFamily.values()) {
      List<Integer> order = alongTheFrame(actual.drawing(), family);
      if (!order.equals(alongTheFrame(target.drawing(), family))) {
        return LEMMA.refutedBy("property 1: the %s-wires start in the order %s", family, order);
      }
    }
    for (Vertex vertex : actual.drawing().graph().vertices()) {
      if (!actual.cellOf(vertex).equals(target.cellOf(vertex))) {
        return LEMMA.refutedBy(
            "property 1: %s lies in %s, but in the target in %s",
            vertex, actual.cellOf(vertex), target.cellOf(vertex));
      }
    }
    return firstDifference(3, actual, Met::edges)
        .orElse(
            LEMMA.refutedBy("property 2: the target's wires do not form a grid in their order"));
  }

  /** Compares by name, since a wire has another path in the target. */
  private Optional<Finding> firstDifference(
      int property, Arrangement actual, Function<Met, List<? extends Object>> met) {
    for (Wire wire : actual.drawing().wires()) {
      List<? extends Object> is = met.apply(Met.along(wire, actual));
      List<? extends Object> was =
          met.apply(Met.along(target.drawing().wires(wire.family()).get(wire.index()), target));
      for (int i = 0; i < Math.max(is.size(), was.size()); i++) {
        Object crossed = i < is.size() ? is.get(i) : "no more";
        Object inTarget = i < was.size() ? was.get(i) : "no more";
        if (!crossed.toString().equals(inTarget.toString())) {
          return Optional.of(
              LEMMA.refutedBy(
                  "property %s: %s crosses %s where in the target it crosses %s",
                  property, wire, crossed, inTarget));
        }
      }
    }
    return Optional.empty();
  }
}
