package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Crossing;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/*@ model import org.orthomorph.paper.lemmas.BendSeparation;
@ model import org.orthomorph.paper.lemmas.EqualSegmentSpirality;
@ model import org.orthomorph.paper.lemmas.ProperWires;
@ model import org.orthomorph.paper.lemmas.ReroutedWires;
@*/

/**
 * Rerouting (Lemma 10). Each edge that the family crosses with this spirality, or its negative,
 * gets one zigzag. All its wires are led along it, in an ε band, to cross the zigzag's middle with
 * a spirality one nearer to 0. Each of them gains one link that is one farther from 0, and that
 * link crosses nothing. The order of coordinates changes only where ties are broken.
 *
 * <p>The paper makes the zigzag by sliding one of the links. We make it by a bend-creating slide,
 * so that all the wires are treated alike and nothing else has to move yet.
 */
public record Reroute(WireFamily family, int spirality) implements Operation {
  /** Refuses a spirality that is not positive. */
  public Reroute {
    Preconditions.require(spirality > 0, "the spirality is positive");
  }

  /** A segment with the links that cross it, from the bottom up. */
  private /*@ pure @*/ record CrossedSegment(Piece segment, List<Link> links) {
    /*@ private invariant !links.isEmpty(); @*/

    /** Returns how many of the links are below the zigzag. */
    int linksBelow() {
      return (links.size() + 1) / 2;
    }

    int sign() {
      return Integer.signum(links.get(0).spirality());
    }

    /** The zigzag's middle has room for all links. */
    BendCreatingSlide slide() {
      int height = links.get(linksBelow() - 1).from().on(segment.axis());
      return new BendCreatingSlide(segment, height, sign() * (links.size() + 1));
    }
  }

  @Override
  /*@ requires EqualSegmentSpirality.holds(before) && BendSeparation.holds(before);
  @ ensures \result.isEmpty() <==> edgesCrossedIn(before).isEmpty();
  @ ensures !\result.isEmpty() ==> ProperWires.agree(before, \result.after())
  @     && ReroutedWires.holds(this, before, \result.after())
  @     && BendSeparation.holds(\result.after())
  @     && edgesCrossedIn(\result.after()).isEmpty();
  @*/
  public Move applyTo(WiredDrawing before) {
    List<CrossedSegment> crossed = crossedSegments(before);
    if (crossed.isEmpty()) {
      return Move.none(before);
    }
    Redrawing redrawing = new Redrawing(before);
    MergedBendCreatingSlides slides =
        MergedBendCreatingSlides.applyTo(
            redrawing, crossed.stream().map(CrossedSegment::slide).toList());
    for (CrossedSegment each : crossed) {
      leadThroughZigzag(each, slides.shiftAt(each.slide().place()), redrawing);
    }
    return redrawing.finish();
  }

  /** Returns the edges that the family crosses with this spirality or its negative. */
  public /*@ pure @*/ List<Curve> edgesCrossedIn(WiredDrawing drawing) {
    return crossedSegments(drawing).stream().map(crossed -> crossed.segment().curve()).toList();
  }

  private List<CrossedSegment> crossedSegments(WiredDrawing drawing) {
    Axis axis = family.axisAt(spirality);
    List<Link> links = drawing.links(family, other -> Math.abs(other) == spirality);
    Map<Piece, List<Link>> bySegment = new LinkedHashMap<>();
    for (Crossing<Piece> crossing : Sweeps.<Piece>crossings(axis, links, drawing.segments())) {
      Piece segment = crossing.along(axis.other());
      bySegment.computeIfAbsent(segment, key -> new ArrayList<>()).add((Link) crossing.along(axis));
    }
    List<CrossedSegment> crossed = new ArrayList<>();
    bySegment.forEach(
        (segment, crossing) -> {
          Preconditions.require(
              crossing.stream().allMatch(link -> link.spirality() == crossing.get(0).spirality()),
              "the links on one segment share their spirality");
          crossed.add(new CrossedSegment(segment, crossing));
        });
    return crossed;
  }

  /**
   * Gives each link a detour through the zigzag's middle. For a vertical segment with two links:
   *
   * <pre>
   *                  #
   * ------------+    #   +----
   *   +-----+   |    #   |
   *   |  ###|###|#####   |
   *   |  #  |   +--------+
   * --+  #  +-----------------
   *      #
   * </pre>
   *
   * <p>One upright link of a detour goes through the middle, and the other goes round a bend of the
   * zigzag. The depth is how many ε the detour keeps from that bend. The link that is farthest from
   * the zigzag has the least depth, so that the detours nest.
   *
   * @param lowerHalf by how many ε other slides have moved the segment's lower half
   */
  private static void leadThroughZigzag(
      CrossedSegment crossed, int lowerHalf, Redrawing redrawing) {
    BendCreatingSlide slide = crossed.slide();
    int count = crossed.links().size();
    for (int i = 0; i < count; i++) {
      Link link = crossed.links().get(i);
      boolean isBelow = i < crossed.linksBelow();
      int depth = isBelow ? i + 1 : count - i;
      int throughMiddle = lowerHalf + crossed.sign() * (i + 1);
      int roundTheBend =
          isBelow
              ? lowerHalf - crossed.sign() * depth
              : lowerHalf + slide.shift() + crossed.sign() * depth;
      int left = Math.min(throughMiddle, roundTheBend);
      int right = Math.max(throughMiddle, roundTheBend);
      int turningHeight = slide.clearance() + (isBelow ? depth : -depth);
      GridPoint own = Crossing.of(link, crossed.segment()).point();
      redrawing.insert(
          link,
          slide.right(),
          new MovablePoint(own).offset(slide.right(), left),
          new MovablePoint(slide.place())
              .offset(slide.right(), left)
              .offset(slide.up(), turningHeight),
          new MovablePoint(slide.place())
              .offset(slide.right(), right)
              .offset(slide.up(), turningHeight),
          new MovablePoint(own).offset(slide.right(), right));
    }
  }
}
