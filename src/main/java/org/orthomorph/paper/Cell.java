package org.orthomorph.paper;

/**
 * The area between two consecutive wires of each family (Section 5), or beyond the outermost.
 *
 * @param column how many tb-wires lie to its left
 * @param row how many lr-wires lie below it
 */
public /*@ pure @*/ record Cell(int column, int row) {
  /*@ private invariant column >= 0 && row >= 0; @*/

  /** Returns its row for the lr-wires, and its column for the tb-wires. */
  public int wiresBefore(WireFamily family) {
    return family == WireFamily.LR ? row : column;
  }

  @Override
  public String toString() {
    return "the cell in column " + column + " and row " + row;
  }
}
