package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.ProperWiresFormula;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * What the three properties of proper wires compare, as the arrays of {@link ProperWiresFormula}.
 * That numbers the lr-wires from the top, and then the tb-wires from the left.
 */
final class WireTables {
  private final Arrangement arrangement;
  private final WiredDrawing drawing;
  private final List<Wire> wires;
  private final int[][] wiresMet;

  /** An edge is given by its half that heads to the wire's left. */
  private final int[][] edgesMet;

  WireTables(Arrangement arrangement) {
    this.arrangement = arrangement;
    this.drawing = arrangement.drawing();
    List<Wire> numbered = new ArrayList<>(drawing.lrWires());
    Collections.reverse(numbered);
    numbered.addAll(drawing.tbWires());
    this.wires = numbered;
    this.wiresMet = new int[numbered.size()][];
    this.edgesMet = new int[numbered.size()][];
    int lrWires = drawing.lrWires().size();
    int[] wireRow = new int[2 * arrangement.crossingCount()];
    int[] edgeRow = new int[arrangement.crossingCount()];
    for (int number = 0; number < numbered.size(); number++) {
      int wireCount = 0;
      int edgeCount = 0;
      for (Meeting meeting : arrangement.along(numbered.get(number))) {
        if (meeting.other() instanceof Link link) {
          int index = link.wire().index();
          wireRow[wireCount++] =
              lrWires + (link.wire().family() == WireFamily.LR ? -1 - index : index);
        } else if (meeting.other() instanceof EdgeSegment segment) {
          boolean headsLeft = meeting.own().direction().turnTo(segment.direction()) == Turn.LEFT;
          edgeRow[edgeCount++] = new HalfEdge(segment.edge(), headsLeft).index();
        }
      }
      wiresMet[number] = Arrays.copyOf(wireRow, wireCount);
      edgesMet[number] = Arrays.copyOf(edgeRow, edgeCount);
    }
  }

  /** A wire, the first thing that it should not cross, and what it crosses there in the target. */
  record WrongCrossing(Wire wire, Object crossed, Object inTarget) {}

  /** Returns a wire that does not cross just the other family's wires, once each and in order. */
  Optional<Wire> offTheGrid() {
    int number = ProperWiresFormula.firstOffTheGrid(drawing.lrWires().size(), wiresMet);
    return number < 0 ? Optional.empty() : Optional.of(wires.get(number));
  }

  /** Returns where a wire first crosses another wire than in the target, if it does. */
  Optional<WrongCrossing> otherWire(Wire wire, WireTables target) {
    int number = wires.indexOf(wire);
    return difference(wire, wiresMet[number], target.wiresMet[number], wires::get);
  }

  /** Returns where some wire first crosses another edge than in the target. */
  Optional<WrongCrossing> otherEdge(WireTables target) {
    int number = ProperWiresFormula.firstWithOtherEdges(edgesMet, target.edgesMet);
    if (number < 0) {
      return Optional.empty();
    }
    List<HalfEdge> halves = drawing.graph().halfEdges();
    return difference(wires.get(number), edgesMet[number], target.edgesMet[number], halves::get);
  }

  private static Optional<WrongCrossing> difference(
      Wire wire, int[] is, int[] was, IntFunction<Object> named) {
    int at = ProperWiresFormula.firstDifference(is, was);
    return at < 0
        ? Optional.empty()
        : Optional.of(
            new WrongCrossing(
                wire,
                at < is.length ? named.apply(is[at]) : "no more",
                at < was.length ? named.apply(was[at]) : "no more"));
  }

  /** Returns the order in which a family's wires start on the frame, if it is not the target's. */
  Optional<List<Integer>> otherOrder(WireFamily family, WireTables target) {
    int[] order = alongTheFrame(family);
    return ProperWiresFormula.firstDifference(order, target.alongTheFrame(family)) < 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(order).boxed().toList());
  }

  private int[] alongTheFrame(WireFamily family) {
    Axis side = family.direction().axis().other();
    return Lists.numbers(
        CountingSort.<Wire>by(wire -> wire.path().first().on(side), drawing.wires(family)),
        Wire::index);
  }

  /** Returns a vertex that lies between other wires than in the target. */
  Optional<Vertex> inOtherCell(WireTables target) {
    int place = ProperWiresFormula.firstDifference(cells(), target.cells());
    return place < 0 ? Optional.empty() : Optional.of(new Vertex(place / 2));
  }

  private int[] cells() {
    int[] cells = new int[2 * drawing.graph().vertices().size()];
    for (Vertex vertex : drawing.graph().vertices()) {
      cells[2 * vertex.index()] = arrangement.cellOf(vertex).column();
      cells[2 * vertex.index() + 1] = arrangement.cellOf(vertex).row();
    }
    return cells;
  }

  int mostEdgesOnAWire() {
    return Arrays.stream(edgesMet).mapToInt(row -> row.length).max().orElse(0);
  }
}
