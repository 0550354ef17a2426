package org.orthomorph.paper.operations;

import java.util.List;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * Rerouting (Lemma 10) in the form that the fused schedule needs. Each edge that the family crosses
 * with this spirality, or its negative, gets one zigzag. All its wires are led along it, in an ε
 * band, to cross the zigzag's middle with a spirality one nearer to 0. Each of them gains one link
 * that is one farther from 0, and that link crosses nothing. The order of coordinates changes only
 * where ties are broken.
 *
 * <p>The paper makes the zigzag by sliding one of the links, as {@link SlideAndReroute} does. Here
 * a bend-creating slide makes it, so that nothing else has to move yet.
 */
public record Reroute(WireFamily family, int spirality) implements Operation {
  /** Refuses a spirality that is not positive. */
  public Reroute {
    Preconditions.require(spirality > 0, "the spirality is positive");
  }

  @Override
  /*@ requires Lemma.EQUAL_SEGMENT_SPIRALITY.check(before).holds();
  @ requires Lemma.BEND_SEPARATION.check(before).holds();
  @ ensures \result.isEmpty() || Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.EQUAL_CROSSING_SPIRALITY.check(\result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.BEND_SEPARATION.check(\result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.CONSTANT_BENDS.check(this, before, \result.after()).holds();
  @ ensures \result.isEmpty() || Lemma.REROUTED_WIRES.check(this, before, \result.after()).holds();
  @*/
  public Move applyTo(WiredDrawing before) {
    List<CrossedSegment> crossed = CrossedSegment.allIn(before, family, spirality);
    if (crossed.isEmpty()) {
      return Move.none(before);
    }
    Redrawing redrawing = new Redrawing(before);
    MergedBendCreatingSlides slides =
        MergedBendCreatingSlides.applyTo(redrawing, crossed.stream().map(Reroute::slide).toList());
    for (CrossedSegment each : crossed) {
      leadThroughZigzag(each, slides.shiftAt(slide(each).place()), redrawing);
    }
    return redrawing.finish();
  }

  /** Returns how many of the links are below the zigzag. */
  private static int linksBelow(CrossedSegment crossed) {
    return (crossed.links().size() + 1) / 2;
  }

  /** The zigzag's middle has room for all links. */
  private static BendCreatingSlide slide(CrossedSegment crossed) {
    int height = crossed.links().get(linksBelow(crossed) - 1).from().on(crossed.segment().axis());
    return new BendCreatingSlide(
        crossed.segment(), height, crossed.sign() * (crossed.links().size() + 1));
  }

  /**
   * Gives each link a detour through the zigzag's middle. For a vertical segment, drawn as #, with
   * two links:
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
    BendCreatingSlide slide = slide(crossed);
    int count = crossed.links().size();
    for (int i = 0; i < count; i++) {
      Link link = crossed.links().get(i);
      boolean isBelow = i < linksBelow(crossed);
      int depth = isBelow ? i + 1 : count - i;
      int throughMiddle = lowerHalf + crossed.sign() * (i + 1);
      int roundTheBend =
          isBelow
              ? lowerHalf - crossed.sign() * depth
              : lowerHalf + slide.shift() + crossed.sign() * depth;
      int left = Math.min(throughMiddle, roundTheBend);
      int right = Math.max(throughMiddle, roundTheBend);
      int turningHeight = slide.clearance() + (isBelow ? depth : -depth);
      GridPoint own = crossed.crossingOf(link);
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

  @Override
  public String toString() {
    return "rerouting the " + family + "-wires at spirality " + spirality;
  }
}
