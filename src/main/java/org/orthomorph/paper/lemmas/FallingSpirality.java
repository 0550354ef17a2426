package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * The step of Theorem 8: each iteration lowers the spirality of the wires by one. {@link
 * ScheduleChecklist} counts the linear morphs.
 */
final class FallingSpirality {
  private static final Lemma LEMMA = Lemma.FALLING_SPIRALITY;

  private FallingSpirality() {}

  /**
   * After the iteration for k, no link has spirality k.
   *
   * @param leavesLinks whether a link that crosses no edge may be left to the next iteration
   */
  static Finding afterIteration(int k, boolean leavesLinks, Arrangement arrangement) {
    int lowered = Math.max(0, k - 1);
    return check(arrangement, leavesLinks ? k : lowered, lowered);
  }

  /** At the end all wires are straight. */
  static Finding atTheEnd(Arrangement arrangement) {
    return check(arrangement, 0, 0);
  }

  /** One operation raises the spirality by at most one, and that at the edges not at all. */
  static Finding ofOperation(Arrangement before, Arrangement after) {
    int atEdges =
        before.drawing().edges().stream().mapToInt(edge -> at(edge, before)).max().orElse(0);
    return check(after, before.drawing().spirality() + 1, atEdges);
  }

  /** Returns the largest absolute spirality of a link that crosses an edge. */
  static int at(DrawnEdge edge, Arrangement arrangement) {
    return arrangement.along(edge).stream()
        .mapToInt(meeting -> meeting.other() instanceof Link link ? Math.abs(link.spirality()) : 0)
        .max()
        .orElse(0);
  }

  /**
   * Counts the wires; the extreme is the spirality that is left.
   *
   * @param ofWires the largest spirality that a wire may have
   * @param atEdges the largest absolute spirality of a link that crosses an edge
   */
  static Finding check(Arrangement arrangement, int ofWires, int atEdges) {
    WiredDrawing drawing = arrangement.drawing();
    for (Wire wire : drawing.wires()) {
      if (wire.spirality() > ofWires) {
        return LEMMA.refutedBy(
            "%s still has spirality %s, above %s", wire, wire.spirality(), ofWires);
      }
    }
    for (EdgeSegment segment : drawing.segments()) {
      for (Piece piece : arrangement.across(segment)) {
        if (piece instanceof Link link && Math.abs(link.spirality()) > atEdges) {
          return LEMMA.refutedBy(
              "%s still crosses %s with spirality %s, beyond %s",
              link, segment.edge(), link.spirality(), atEdges);
        }
      }
    }
    return LEMMA.holds(drawing.wires().size(), drawing.spirality());
  }
}
