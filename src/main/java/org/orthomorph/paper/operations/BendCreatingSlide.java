package org.orthomorph.paper.operations;

import java.util.List;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.WiredDrawing;

/*@ model import org.orthomorph.paper.lemmas.Lemma; @*/

/**
 * The inverse of a {@link ZigzagSlide} (Section 2): it gives a piece a zigzag whose middle is a few
 * ε long. The words are for a vertical piece; for a horizontal one, turn the page until east points
 * up.
 *
 * <p>In the paper, all that is to one side of the piece moves too. Moved by only a few ε, those
 * points would keep their ranks. So it is enough to move the points on the piece's own line, above
 * the zigzag.
 *
 * @param piece the segment or link that gets the zigzag
 * @param height the zigzag lies just above this coordinate, and below the next
 * @param shift by how many ε the upper half moves to the right, or to the left if it is negative
 */
public /*@ pure @*/ record BendCreatingSlide(Piece piece, int height, int shift)
    implements Operation {
  /** Refuses a zigzag without a middle, or one that is not on the piece. */
  public BendCreatingSlide {
    Preconditions.require(shift != 0 && Math.abs((long) shift) < 1 << 30, "0 < |shift| < 2³⁰");
    Preconditions.require(
        piece.low(piece.axis()) <= height && height < piece.high(piece.axis()),
        "the height lies on the piece, below its upper end");
  }

  /** Returns the direction of the piece in which its coordinate grows. */
  public Direction up() {
    return piece.axis().increasing();
  }

  /** Returns the direction of a positive shift. */
  public Direction right() {
    return up().turned(Turn.RIGHT);
  }

  /** Returns the point of the piece just above which the zigzag lies. */
  public GridPoint place() {
    return GridPoint.of(piece.axis(), height, piece.from().on(piece.axis().other()));
  }

  /** Returns by how many ε the zigzag lies above its place. Detours fit in between. */
  int clearance() {
    return Math.abs(shift);
  }

  @Override
  /*@ requires Lemma.WELL_FORMED.check(before).holds();
  @ ensures Lemma.PROPER_WIRES.check(this, before, \result.after()).holds();
  @ ensures Lemma.EQUAL_CROSSING_SPIRALITY.check(this, before, \result.after()).holds();
  @ ensures Lemma.COMBINED_SLIDES.check(this, before, \result.after()).holds();
  @ ensures \result.after().pieces().size() == before.pieces().size() + 2;
  @*/
  public Move applyTo(WiredDrawing before) {
    Preconditions.requirePieceOf(before, piece);
    Redrawing redrawing = new Redrawing(before);
    MergedBendCreatingSlides.applyTo(redrawing, List.of(this));
    return redrawing.finish();
  }

  @Override
  public String toString() {
    return "a bend-creating slide on " + piece;
  }
}
