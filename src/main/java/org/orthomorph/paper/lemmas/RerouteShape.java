package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.core.geometry.Crossing;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.SlideAndReroute;

/**
 * The zigzags and detours that {@link Reroute} and {@link SlideAndReroute} promise. They are two
 * ways to meet Lemma 10, and the trace files them under it. Another shape may meet {@link
 * ReroutedWires its claim} as well.
 */
final class RerouteShape {
  private static final Lemma LEMMA = Lemma.REROUTED_WIRES;

  private final Arrangement before;
  private final Arrangement after;

  /** For each edge, what has become of its segments. One with a new zigzag counts as two parts. */
  private final List<List<PieceImage>> images = new ArrayList<>();

  private final Set<GraphEdge> bent = new HashSet<>();

  private RerouteShape(Arrangement before, Arrangement after) {
    this.before = before;
    this.after = after;
  }

  /** Checks the edges' zigzags and the wires' detours, and then Lemma 7 on the new segments. */
  static List<Finding> check(Reroute reroute, Arrangement before, Arrangement after) {
    RerouteShape shape = new RerouteShape(before, after);
    Finding rerouted = shape.zigzags(reroute.family(), reroute.spirality());
    for (Wire wire : before.drawing().wires()) {
      rerouted = detours(wire, shape.bent, before, after).map(rerouted::plus).orElse(rerouted);
    }
    if (!rerouted.holds()) {
      return List.of(otherShape("Reroute", rerouted));
    }
    List<PieceImage> images = shape.images.stream().flatMap(List::stream).toList();
    return List.of(
        rerouted, CombinedSlides.checkBendCreating(before.drawing(), after.drawing(), images));
  }

  /** Checks the edges' zigzags and the new links, and then Lemmas 6 and 7 on the slides. */
  static List<Finding> check(SlideAndReroute reroute, Arrangement before, Arrangement after) {
    WireFamily family = reroute.family();
    RerouteShape shape = new RerouteShape(before, after);
    Finding rerouted = shape.zigzags(family, reroute.spirality());
    for (Link link : after.drawing().links(family, s -> Math.abs(s) > reroute.spirality())) {
      if (Math.abs(link.spirality()) > reroute.spirality() + 1 || after.crossingCount(link) > 0) {
        rerouted =
            rerouted.plus(
                LEMMA.refutedBy(
                    "%s has spirality %s, and crosses %s pieces",
                    link, link.spirality(), after.crossingCount(link)));
      }
    }
    rerouted = shape.strayLinks(reroute).map(rerouted::plus).orElse(rerouted);
    if (!rerouted.holds()) {
      return List.of(otherShape("SlideAndReroute", rerouted));
    }
    SlidingDrawing motion =
        new SlidingDrawing(family.axisAt(reroute.spirality()), before.drawing(), after.drawing());
    shape.images.forEach(motion::add);
    int slides = shape.bent.size();
    return List.of(
        rerouted,
        IndependentFamilies.check(family, before.drawing(), after.drawing()),
        motion.collision().orElse(Lemma.COMBINED_SLIDES.holds(slides, slides)));
  }

  /**
   * Each edge that is crossed at the spirality gains one zigzag, whose middle all its wires cross,
   * and no other turn of an edge changes. It counts the rerouted crossings; the extreme is the most
   * on one edge.
   */
  private Finding zigzags(WireFamily family, int spirality) {
    Finding rerouted = LEMMA.holds(0, 0);
    for (DrawnEdge edge : before.drawing().edges()) {
      ShapeComparison shape = new ShapeComparison(LEMMA, edge, after.drawing());
      List<PieceImage> parts = new ArrayList<>();
      List<Meeting> wires = before.along(edge);
      for (EdgeSegment segment : edge.segments()) {
        Piece image = shape.expect(segment.direction());
        if (!wires.isEmpty()
            && wires.get(0).own().index() == segment.index()
            && wires.get(0).other() instanceof Link link
            && link.wire().family() == family
            && Math.abs(link.spirality()) == spirality) {
          Piece middle = shape.expect(segment.direction().turned(outwards(link).reversed()));
          GridPoint cut = lowestCrossing(segment);
          parts.add(new PieceImage(segment, segment.from(), cut, image));
          parts.add(new PieceImage(segment, cut, segment.to(), shape.expect(segment.direction())));
          if (after.crossingCount(middle) != wires.size()) {
            shape.refute(
                "%s is crossed by %s of the edge's %s wires",
                middle, after.crossingCount(middle), wires.size());
          }
          bent.add(edge.edge());
          rerouted = rerouted.plus(LEMMA.holds(wires.size(), wires.size()));
        } else {
          parts.add(new PieceImage(segment, image));
        }
      }
      images.add(parts);
      rerouted = shape.end().map(rerouted::plus).orElse(rerouted);
    }
    return rerouted;
  }

  /** Refutes the shape by a wire that has more or fewer links than the operation leaves it. */
  private Optional<Finding> strayLinks(SlideAndReroute reroute) {
    Map<Wire, Integer> gained = new HashMap<>();
    for (Link link :
        before.drawing().links(reroute.family(), s -> Math.abs(s) == reroute.spirality())) {
      countNewLinks(link, gained);
    }
    for (Wire old : before.drawing().wires()) {
      int due = old.path().segmentCount() + gained.getOrDefault(old, 0);
      Wire wire = after.drawing().wires(old.family()).get(old.index());
      if (wire.path().segmentCount() != due) {
        return Optional.of(
            LEMMA.refutedBy(
                "%s has %s links, where %s are due", wire, wire.path().segmentCount(), due));
      }
    }
    return Optional.empty();
  }

  /**
   * A link steps aside just after each of its edges but the last, which parts it. A part that is
   * slid away takes two links with it, and cuts the wires across it. Any other makes a detour.
   */
  private void countNewLinks(Link link, Map<Wire, Integer> gained) {
    List<Piece> crossed = before.across(link);
    List<Piece> edges = crossed.stream().filter(EdgeSegment.class::isInstance).toList();
    int passed = 0;
    for (Piece piece : edges.isEmpty() ? List.<Piece>of() : crossed) {
      EdgeSegment edge = (EdgeSegment) edges.get(Math.min(passed, edges.size() - 1));
      boolean slid = lowestCrossing(edge).equals(Crossing.<Piece>of(edge, link).point());
      if (piece instanceof Link other) {
        gained.merge(other.wire(), slid ? 2 : 0, Integer::sum);
      } else {
        gained.merge(link.wire(), (passed++ > 0 ? 2 : 0) + (slid ? -2 : 4), Integer::sum);
      }
    }
  }

  /** Returns the leftmost or lowest crossing on a segment, which is where a slide cuts it. */
  private GridPoint lowestCrossing(EdgeSegment segment) {
    List<Piece> links = before.across(segment);
    return Crossing.<Piece>of(
            segment, links.get(segment.direction().sign() > 0 ? 0 : links.size() - 1))
        .point();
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

  private static Finding otherShape(String operation, Finding refuted) {
    return LEMMA.refutedBy(
        "for the shape that " + operation + " promises, %s",
        refuted.counterexample().orElseThrow());
  }

  /** Returns the turn that takes a link's spirality away from 0. */
  private static Turn outwards(Link link) {
    return Turn.of(Integer.signum(link.spirality()));
  }
}
