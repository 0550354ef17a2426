package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.geometry.CountingSort;
import org.orthomorph.internal.geometry.Turn;
import org.orthomorph.internal.graph.HalfEdge;
import org.orthomorph.internal.graph.Vertex;
import org.orthomorph.internal.kernel.ProperWiresFormula;
import org.orthomorph.internal.wires.Arrangement;
import org.orthomorph.internal.wires.Arrangement.Meeting;
import org.orthomorph.internal.wires.Curve;
import org.orthomorph.internal.wires.EdgeSegment;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Wire;
import org.orthomorph.internal.wires.WireFamily;
import org.orthomorph.internal.wires.WiredDrawing;

/**
 * Section 3: wires are proper if, as in the target, (1) they are in order and have the same
 * vertices between them, (2) each crosses each wire of the other family once and none of its own,
 * and (3) each crosses the same sequence of edges. {@link ProperWiresFormula} decides it.
 */
public final /*@ pure @*/ class ProperWires {
  private static final Lemma LEMMA = Lemma.PROPER_WIRES;

  private ProperWires() {}

  /** Tells whether both are well formed, and their wires are proper for one and the same target. */
  public static boolean agree(WiredDrawing before, WiredDrawing after) {
    return WellFormed.arrangement(before)
        .filter(one -> check(one, one).holds())
        .flatMap(one -> WellFormed.arrangement(after).filter(other -> check(one, other).holds()))
        .isPresent();
  }

  /** The target is straight, and has a wire between any two distinct coordinates. */
  static Finding checkTarget(Arrangement target) {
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
    return check(target, target);
  }

  /** Counts the crossings; the extreme is the most edges that one wire crosses. */
  static Finding check(Arrangement target, Arrangement actual) {
    if (!actual.drawing().graph().equals(target.drawing().graph())) {
      return LEMMA.refutedBy("the graph is not that of the target");
    }
    for (WireFamily family : WireFamily.values()) {
      int wires = actual.drawing().wires(family).size();
      int due = target.drawing().wires(family).size();
      if (wires != due) {
        return LEMMA.refutedBy("there are %s %s-wires, but %s in the target", wires, family, due);
      }
    }
    int[][] edgesMet = edgeNumbers(actual);
    if (!ProperWiresFormula.holds(
        actual.drawing().lrWires().size(),
        wireNumbers(actual),
        edgesMet,
        edgeNumbers(target),
        places(actual),
        places(target))) {
      return counterexample(target, actual);
    }
    int mostEdges = Arrays.stream(edgesMet).mapToInt(edges -> edges.length).max().orElse(0);
    return LEMMA.holds(actual.crossings().size(), mostEdges);
  }

  /** Returns the wires that a wire crosses, in order. */
  private static List<Wire> wiresMet(Arrangement arrangement, Wire wire) {
    List<Wire> met = new ArrayList<>();
    for (Meeting meeting : arrangement.along(wire)) {
      if (meeting.other() instanceof Link link) {
        met.add(link.wire());
      }
    }
    return met;
  }

  /** Returns the edges that a wire crosses, in order, each by its half that heads to the left. */
  private static List<HalfEdge> edgesMet(Arrangement arrangement, Wire wire) {
    List<HalfEdge> met = new ArrayList<>();
    for (Meeting meeting : arrangement.along(wire)) {
      if (meeting.other() instanceof EdgeSegment segment) {
        Turn turn = meeting.own().direction().turnTo(segment.direction());
        met.add(new HalfEdge(segment.edge(), turn == Turn.LEFT));
      }
    }
    return met;
  }

  /** The formula takes the wires in the order in which the other family meets them. */
  private static List<Wire> inOrderMet(WiredDrawing drawing) {
    List<Wire> wires = new ArrayList<>(drawing.lrWires());
    Collections.reverse(wires);
    wires.addAll(drawing.tbWires());
    return wires;
  }

  private static int[][] wireNumbers(Arrangement arrangement) {
    int lrWires = arrangement.drawing().lrWires().size();
    ToIntFunction<Wire> number =
        wire ->
            wire.family() == WireFamily.LR ? lrWires - 1 - wire.index() : lrWires + wire.index();
    return inOrderMet(arrangement.drawing()).stream()
        .map(wire -> wiresMet(arrangement, wire).stream().mapToInt(number).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] edgeNumbers(Arrangement arrangement) {
    return inOrderMet(arrangement.drawing()).stream()
        .map(wire -> edgesMet(arrangement, wire).stream().mapToInt(HalfEdge::index).toArray())
        .toArray(int[][]::new);
  }

  /** Returns a family's wires in the order in which they start on the frame. */
  private static List<Integer> alongTheFrame(WiredDrawing drawing, WireFamily family) {
    Axis side = family.direction().axis().other();
    return CountingSort.<Wire>by(wire -> wire.path().first().on(side), drawing.wires(family))
        .stream()
        .map(Wire::index)
        .toList();
  }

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
  private static Finding counterexample(Arrangement target, Arrangement actual) {
    Optional<Finding> secondProperty = firstDifference(2, target, actual, ProperWires::wiresMet);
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
    return firstDifference(3, target, actual, ProperWires::edgesMet)
        .orElse(
            LEMMA.refutedBy("property 2: the target's wires do not form a grid in their order"));
  }

  /** Compares by name, since a wire has another path in the target. */
  private static Optional<Finding> firstDifference(
      int property,
      Arrangement target,
      Arrangement actual,
      BiFunction<Arrangement, Wire, List<? extends Object>> met) {
    for (Wire wire : actual.drawing().wires()) {
      List<? extends Object> is = met.apply(actual, wire);
      List<? extends Object> due =
          met.apply(target, target.drawing().wires(wire.family()).get(wire.index()));
      for (int i = 0; i < Math.max(is.size(), due.size()); i++) {
        Object crossed = i < is.size() ? is.get(i) : "no more";
        Object inTarget = i < due.size() ? due.get(i) : "no more";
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
