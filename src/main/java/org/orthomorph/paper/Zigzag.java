package org.orthomorph.paper;

/**
 * Three segments or links that are joined by a left and a right bend (Section 2). The names below
 * are for a vertical middle. For a horizontal one, turn the page until east points up.
 */
public /*@ pure @*/ record Zigzag(Piece middle) {
  /** Refuses a piece that is not between a left and a right bend. */
  public Zigzag {
    if (!isMiddle(middle)) {
      throw new IllegalArgumentException(middle + " is not between a left and a right bend");
    }
  }

  /** Tells whether the pieces before and after this one head the same way, across it. */
  public static boolean isMiddle(Piece piece) {
    Curve curve = piece.curve();
    return curve.path().isZigzagMiddle(piece.index())
        && !curve.piece(piece.index() - 1).isPoint()
        && !curve.piece(piece.index() + 1).isPoint();
  }

  /** Returns the direction in which its slide moves points. */
  public Direction up() {
    return middle.axis().increasing();
  }

  /** Returns the direction from its left side to its right side. */
  public Direction right() {
    return up().turned(Turn.RIGHT);
  }

  /** Tells whether its curve comes from the left. */
  public boolean headsRight() {
    return middle.curve().piece(middle.index() - 1).direction() == right();
  }

  /** Returns the paper's β: the bend between the middle and the left side. */
  public GridPoint leftBend() {
    return headsRight() ? middle.from() : middle.to();
  }

  /** Returns the paper's γ: the bend between the middle and the right side. */
  public GridPoint rightBend() {
    return headsRight() ? middle.to() : middle.from();
  }

  /** Tells whether the left side is the lower one. */
  public boolean rises() {
    return leftBend().towards(up()) < rightBend().towards(up());
  }

  @Override
  public String toString() {
    return "the zigzag of " + middle;
  }
}
