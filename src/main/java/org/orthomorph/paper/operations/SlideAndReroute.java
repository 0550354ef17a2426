package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.slides.SlideSweep;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * Rerouting as the paper has it (Lemma 10). Of the links that cross an edge with this spirality, or
 * its negative, one is slid away, which gives the edge a zigzag. The others are then led along the
 * edge, in an ε band, to cross the zigzag's middle too. So all cross with a spirality one nearer to
 * 0. Each rerouted wire gains a link that is one farther from 0, and that link crosses nothing.
 *
 * <p>The paper slides any one of the links. This class takes the leftmost or lowest, so that the
 * others are all on one side of the zigzag.
 */
public /*@ pure @*/ record SlideAndReroute(WireFamily family, int spirality) implements Operation {
  /** Refuses a spirality that is not positive. */
  public SlideAndReroute {
    Preconditions.require(spirality > 0, "the spirality is positive");
  }

  /** The wires of each edge must cross one segment, and the family has no larger spirality. */
  @Override
  /*@ requires Lemma.EQUAL_SEGMENT_SPIRALITY.check(before).holds();
  @ requires Lemma.BEND_SEPARATION.check(before).holds();
  @ ensures \result.isEmpty() || Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.EQUAL_CROSSING_SPIRALITY.check(\result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.BEND_SEPARATION.check(\result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.CONSTANT_BENDS.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.REROUTED_WIRES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.INDEPENDENT_FAMILIES.check(this, before, \result.after()).holds();
  @*/
  public Move applyTo(WiredDrawing before) {
    Preconditions.requireNoIdleBends(before);
    Preconditions.require(
        before.wires(family).stream().allMatch(wire -> wire.spirality() <= spirality),
        "no link of the family has a larger spirality");
    List<CrossedSegment> crossed = CrossedSegment.allIn(before, family, spirality);
    if (crossed.isEmpty()) {
      return Move.none(before);
    }
    WiredDrawing subdivided = withOneEdgeOnEachLink(before, crossed);
    List<Zigzag> chosen =
        CrossedSegment.allIn(subdivided, family, spirality).stream()
            .map(segment -> new Zigzag(segment.links().get(0)))
            .toList();
    Move slides = SlideSweep.apply(subdivided, chosen);
    // Only the slides have given the edges new points.
    return new Move(before, withOthersRerouted(slides.after()), slides.origins());
  }

  /**
   * Section 4's subdivision: between two edges, a link steps aside by ε. A step turns against the
   * link's spirality, so each part is still the middle of a zigzag.
   */
  private static WiredDrawing withOneEdgeOnEachLink(
      WiredDrawing before, List<CrossedSegment> crossed) {
    Map<Link, List<GridPoint>> crossings = new LinkedHashMap<>();
    for (CrossedSegment segment : crossed) {
      for (Link link : segment.links()) {
        crossings.computeIfAbsent(link, key -> new ArrayList<>()).add(segment.crossingOf(link));
      }
    }
    Redrawing redrawing = new Redrawing(before);
    crossings.forEach(
        (link, points) -> {
          Direction ahead = link.direction();
          Direction aside = ahead.turned(-Integer.signum(link.spirality()));
          points.sort(Comparator.comparingInt(point -> point.towards(ahead)));
          int steps = points.size() - 1;
          for (int step = 0; step < steps; step++) {
            redrawing.insert(
                link,
                ahead,
                new MovablePoint(points.get(step)).offset(ahead, 1).offset(aside, step),
                new MovablePoint(points.get(step)).offset(ahead, 1).offset(aside, step + 1));
          }
          redrawing.pointsOf(link.wire()).get(link.index() + 1).offset(aside, steps);
        });
    return redrawing.finish().after();
  }

  /**
   * Leads the links that are left round the zigzag's nearer bend. The link that is farthest from
   * the bend keeps closest to the edge, so that the detours nest. The edge is drawn as #. The two
   * wires from the top cross its middle leftwards, and come back by the link that is farther from
   * 0.
   *
   * <pre>
   *   ######
   *        #
   *   -----#------        the wire whose link was slid
   *        #    |  |
   *    +---#----+  |
   *    | +-#-------+
   *    | | ############
   *    | +---------+
   *    +--------+  |
   *             |  |
   * </pre>
   */
  private WiredDrawing withOthersRerouted(WiredDrawing slid) {
    Redrawing redrawing = new Redrawing(slid);
    for (CrossedSegment crossed : CrossedSegment.allIn(slid, family, spirality)) {
      Piece segment = crossed.segment();
      Direction back = segment.axis().increasing().opposite();
      GridPoint bend = segment.direction() == back ? segment.to() : segment.from();
      for (int i = 0; i < crossed.links().size(); i++) {
        Link link = crossed.links().get(i);
        Direction ahead = link.direction();
        GridPoint crossing = crossed.crossingOf(link);
        int depth = crossed.links().size() - i;
        redrawing.insert(
            link,
            ahead,
            new MovablePoint(crossing).offset(ahead, -depth),
            new MovablePoint(bend).offset(back, depth).offset(ahead, -depth),
            new MovablePoint(bend).offset(back, depth).offset(ahead, depth),
            new MovablePoint(crossing).offset(ahead, depth));
      }
    }
    return redrawing.finish().after();
  }

  @Override
  public String toString() {
    return "sliding and rerouting the %s-wires at spirality %s".formatted(family, spirality);
  }
}
