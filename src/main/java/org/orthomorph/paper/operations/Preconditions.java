package org.orthomorph.paper.operations;

import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;

/** The refusals that the operations share. */
final /*@ pure @*/ class Preconditions {
  private Preconditions() {}

  static void require(boolean holds, String precondition) {
    if (!holds) {
      throw new IllegalArgumentException("the operation requires that " + precondition);
    }
  }

  static void requirePieceOf(WiredDrawing drawing, Piece piece) {
    require(drawing.has(piece.curve()), "its piece is one of this drawing's, but it is " + piece);
  }

  static void requireNoIdleBends(WiredDrawing drawing) {
    require(
        drawing.edges().stream().allMatch(edge -> edge.path().alternates()),
        "edges turn at all their inner points; see WiredDrawing.simplified");
  }
}
