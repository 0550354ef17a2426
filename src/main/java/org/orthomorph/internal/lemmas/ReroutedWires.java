package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.geometry.Direction;
import org.orthomorph.internal.geometry.Turn;
import org.orthomorph.internal.graph.GraphEdge;
import org.orthomorph.internal.graph.HalfEdge;
import org.orthomorph.internal.slides.MergedSlides;
import org.orthomorph.internal.slides.Reroute;
import org.orthomorph.internal.wires.Arrangement;
import org.orthomorph.internal.wires.Arrangement.Meeting;
import org.orthomorph.internal.wires.DrawnEdge;
import org.orthomorph.internal.wires.EdgeSegment;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Piece;
import org.orthomorph.internal.wires.Wire;
import org.orthomorph.internal.wires.WiredDrawing;

/**
 * Lemma 10: with rerouting, the largest spirality can be lowered while each edge gains only a
 * constant number of bends.
 */
public final /*@ pure @*/ class ReroutedWires {
  private static final Lemma LEMMA = Lemma.REROUTED_WIRES;

  private ReroutedWires() {}

  /** Tells whether the wires agree, and this rerouting alone leads to the second drawing. */
  public static boolean holds(Reroute reroute, WiredDrawing before, WiredDrawing after) {
    return ProperWires.agree(before, after)
        && check(reroute, new Arrangement(before.simplified()), new Arrangement(after.simplified()))
            .stream()
            .allMatch(Finding::holds);
  }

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
          if (after.across(middle).size() != wires.size()) {
            shape.refute(
                "%s is crossed by %s of the edge's %s wires",
                middle, after.across(middle).size(), wires.size());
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
        : List.of(rerouted);
  }

  /**
   * Where a wire crossed such an edge, it now runs along the edge to the zigzag and back on the
   * other side. One of the two new links has a higher spirality than before, and crosses nothing.
   */
  private static Optional<Finding> detours(
      Wire wire, Set<GraphEdge> bent, Arrangement before, Arrangement after) {
    ShapeComparison shape = new ShapeComparison(LEMMA, wire, after.drawing());
    for (Link link : wire.links()) {
      Direction onwards = link.direction();
      shape.expect(onwards);
      for (Piece crossed : before.across(link)) {
        if (crossed instanceof EdgeSegment segment && bent.contains(segment.edge())) {
          Direction out = onwards.turned(outwards(link));
          boolean outFirst = shape.heads(out);
          Piece there = shape.expect(outFirst ? out : out.opposite());
          shape.expect(onwards);
          Piece back = shape.expect(outFirst ? out.opposite() : out);
          shape.expect(onwards);
          Piece higher = outFirst ? there : back;
          if (!after.across(higher).isEmpty()) {
            shape.refute("the new link of %s crosses %s", higher, after.across(higher).get(0));
          }
        }
      }
    }
    return shape.end();
  }

  /** Returns the turn that takes a link's spirality away from 0. */
  private static Turn outwards(Link link) {
    return Turn.of(Integer.signum(link.spirality()));
  }

  /** After rerouting, no link that is slid away crosses an edge. */
  static Optional<Finding> cutEdge(MergedSlides slides, Arrangement before) {
    for (EdgeSegment segment : before.drawing().segments()) {
      for (Piece link : before.across(segment)) {
        if (CombinedSlides.vanishes(link, slides, before)) {
          return Optional.of(
              LEMMA.refutedBy("%s vanishes, though it crosses %s", link, segment.edge()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The lemma's constant: an iteration adds at most one bend to an edge in each of its two cells.
   */
  static Optional<Finding> tooManyNewBends(Map<HalfEdge, Integer> atStart, Arrangement atEnd) {
    for (HalfEdge half : atEnd.drawing().graph().halfEdges()) {
      int had = atStart.getOrDefault(half, 0);
      int has = atEnd.bendsInCell(half).size();
      if (has > had + 1) {
        return Optional.of(
            LEMMA.refutedBy("%s goes from %s to %s bends in an iteration", half, had, has));
      }
    }
    return Optional.empty();
  }
}
