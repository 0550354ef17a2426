package org.orthomorph.internal.wires;

import org.orthomorph.internal.geometry.GridPoint;

/**
 * Three segments or links that are joined by a left and a right bend (Section 2). Its slide moves
 * points along the axis of its middle. What the names below call left is, for a horizontal middle,
 * down.
 */
public /*@ pure @*/ record Zigzag(Piece middle) {
  /*@ private invariant isMiddle(middle); @*/

  /** Tells whether the pieces before and after this one head the same way, across it. */
  public static boolean isMiddle(Piece piece) {
    Curve curve = piece.curve();
    return curve.path().isZigzagMiddle(piece.index())
        && !curve.piece(piece.index() - 1).isPoint()
        && !curve.piece(piece.index() + 1).isPoint();
  }

  /** Returns the paper's β: the bend from which the curve leaves the middle to the left. */
  public GridPoint leftBend() {
    return headsRight() ? middle.from() : middle.to();
  }

  /** Returns the paper's γ: the bend from which the curve leaves the middle to the right. */
  public GridPoint rightBend() {
    return headsRight() ? middle.to() : middle.from();
  }

  /** Tells whether the curve comes from the left. */
  public boolean headsRight() {
    return middle.curve().piece(middle.index() - 1).direction().sign() > 0;
  }

  @Override
  public String toString() {
    return "the zigzag of " + middle;
  }
}
