package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Piece;

/**
 * What an operation makes of all or part of a piece.
 *
 * @param before the piece
 * @param from where the part starts on it
 * @param to where the part ends on it
 * @param after the piece that holds the part afterwards
 */
record PieceImage(Piece before, GridPoint from, GridPoint to, Piece after) {
  /*@ private invariant !from.equals(to); @*/

  PieceImage(Piece before, Piece after) {
    this(before, before.from(), before.to(), after);
  }
}
