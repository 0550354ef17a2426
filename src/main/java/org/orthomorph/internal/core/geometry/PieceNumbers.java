package org.orthomorph.internal.core.geometry;

import java.util.List;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** The place of each piece in {@link WiredDrawing#pieces()}, since they are too many to hash. */
public final /*@ pure @*/ class PieceNumbers {
  private final int edges;
  private final int lrWires;
  private final int[] piecesBefore;

  /** Numbers the pieces of a drawing. */
  public PieceNumbers(WiredDrawing drawing) {
    List<Curve> curves = drawing.curves();
    edges = drawing.edges().size();
    lrWires = drawing.lrWires().size();
    piecesBefore = new int[curves.size() + 1];
    for (int i = 0; i < curves.size(); i++) {
      piecesBefore[i + 1] = Math.addExact(piecesBefore[i], curves.get(i).path().segmentCount());
    }
  }

  /** Returns the number of pieces. */
  public int count() {
    return piecesBefore[piecesBefore.length - 1];
  }

  /** Returns the number of one of the drawing's pieces. */
  /*@ ensures 0 <= \result && \result < count(); @*/
  public int of(Piece piece) {
    int curve =
        piece instanceof Link link
            ? edges + (link.wire().family() == WireFamily.LR ? 0 : lrWires) + link.wire().index()
            : ((EdgeSegment) piece).edge().index();
    return piecesBefore[curve] + piece.index();
  }
}
