package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/** The step of Theorem 8: each iteration lowers the spirality of the wires by one. */
final class FallingSpirality {
  private static final Lemma LEMMA = Lemma.FALLING_SPIRALITY;

  private FallingSpirality() {}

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
