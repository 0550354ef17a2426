package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.operations.Reroute;

/**
 * The zigzag and the detours that {@link Reroute} promises. They are our way to meet Lemma 10, and
 * the trace files them under it. Another shape may meet {@link ReroutedWires its claim} as well.
 */
final class RerouteShape {
  private static final Lemma LEMMA = Lemma.REROUTED_WIRES;

  private RerouteShape() {}

  /**
   * Each edge that is crossed at the spirality gains one zigzag, whose middle all its wires cross,
   * and no other turn of an edge changes. It counts the rerouted crossings; the extreme is the most
   * on one edge. If that holds, Lemma 7's finding on the new segments follows it.
   */
  static List<Finding> check(Reroute reroute, Arrangement before, Arrangement after) {
    List<PieceImage> images = new ArrayList<>();
    Set<GraphEdge> bent = new HashSet<>();
    Finding rerouted = LEMMA.holds(0, 0);
    for (DrawnEdge edge : before.drawing().edges()) {
      ShapeComparison shape = new ShapeComparison(LEMMA, edge, after.drawing());
      List<Meeting> wires = before.along(edge);
      for (EdgeSegment segment : edge.segments()) {
        images.add(new PieceImage(segment, shape.expect(segment.direction())));
        if (!wires.isEmpty()
            && wires.get(0).own().index() == segment.index()
            && wires.get(0).other() instanceof Link link
            && link.wire().family() == reroute.family()
            && Math.abs(link.spirality()) == reroute.spirality()) {
          Piece middle = shape.expect(segment.direction().turned(outwards(link).reversed()));
          images.add(new PieceImage(segment, shape.expect(segment.direction())));
          if (after.crossingCount(middle) != wires.size()) {
            shape.refute(
                "%s is crossed by %s of the edge's %s wires",
                middle, after.crossingCount(middle), wires.size());
          }
          bent.add(edge.edge());
          rerouted = rerouted.plus(LEMMA.holds(wires.size(), wires.size()));
        }
      }
      rerouted = shape.end().map(rerouted::plus).orElse(rerouted);
    }
    for (Wire wire : before.drawing().wires()) {
      rerouted = detours(wire, bent, before, after).map(rerouted::plus).orElse(rerouted);
    }
    return rerouted.holds()
        ? List.of(
            rerouted, CombinedSlides.checkBendCreating(before.drawing(), after.drawing(), images))
        : rerouted.counterexample().map(RerouteShape::otherShape).stream().toList();
  }

  /**
   * Where a wire crossed such an edge, it now runs along the edge to the zigzag and back on the
   * other side.
   */
  private static Optional<Finding> detours(
      Wire wire, Set<GraphEdge> bent, Arrangement before, Arrangement after) {
    ShapeComparison shape = new ShapeComparison(LEMMA, wire, after.drawing());
    for (Link link : wire.links()) {
      shape.expect(link.direction());
      for (Piece crossed : before.across(link)) {
        if (crossed instanceof EdgeSegment segment && bent.contains(segment.edge())) {
          expectDetour(link, shape, after);
        }
      }
    }
    return shape.end();
  }

  /** One of the two new links has a higher spirality than before, and crosses nothing. */
  private static void expectDetour(Link link, ShapeComparison shape, Arrangement after) {
    Direction onwards = link.direction();
    Direction out = onwards.turned(outwards(link));
    boolean outFirst = shape.heads(out);
    Piece there = shape.expect(outFirst ? out : out.opposite());
    shape.expect(onwards);
    Piece back = shape.expect(outFirst ? out.opposite() : out);
    shape.expect(onwards);
    Piece higher = outFirst ? there : back;
    if (after.crossingCount(higher) > 0) {
      shape.refute("the new link of %s crosses %s", higher, after.across(higher).get(0));
    }
  }

  private static Finding otherShape(Counterexample difference) {
    return LEMMA.refutedBy("for the shape that Reroute promises, %s", difference);
  }

  /** Returns the turn that takes a link's spirality away from 0. */
  private static Turn outwards(Link link) {
    return Turn.of(Integer.signum(link.spirality()));
  }
}
