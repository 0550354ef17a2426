package org.orthomorph.internal.kernel;

/** Lemmas 12 and 14: in the cell of a vertex, its edges have few bends, and about as many each. */
public final class CellBendsFormula {
  private CellBendsFormula() {}

  /**
   * Tells whether the lemma holds with the given constants.
   *
   * @param cells the number of cells that hold a vertex
   * @param cell for each end of each edge, in any order, the cell of its vertex
   * @param bends for each end, the number of bends between the vertex and the first crossing wire
   * @param most how many bends an end may have
   * @param difference by how much the bends of two ends in one cell may differ
   */
  /*@ public normal_behavior
  @   ensures \result <==> 0 <= cells && cell.length == bends.length
  @       && (\forall int a; 0 <= a && a < cell.length;
  @           0 <= cell[a] && cell[a] < cells && 0 <= bends[a] && bends[a] <= most)
  @       && (\forall int a; 0 <= a && a < cell.length; (\forall int b; 0 <= b && b < cell.length;
  @           cell[a] == cell[b] ==> bends[a] - bends[b] <= difference));
  @   assignable \nothing;
  @*/
  public static /*@ pure @*/ boolean holds(
      int cells, int[] cell, int[] bends, int most, int difference) {
    if (cells < 0 || cell.length != bends.length) {
      return false;
    }
    if (!within(cell, cells - 1) || !within(bends, most)) {
      return false;
    }
    int[] straightest = straightestEnds(cells, cell, bends);
    /*@ loop_invariant 0 <= k && k <= cell.length;
    @ loop_invariant (\forall int a; 0 <= a && a < k;
    @     bends[a] - bends[straightest[cell[a]]] <= difference);
    @ loop_modifies \nothing;
    @ decreases cell.length - k;
    @*/
    for (int k = 0; k < cell.length; k++) {
      if (bends[k] - bends[straightest[cell[k]]] > difference) {
        return false;
      }
    }
    return true;
  }

  /** Returns for each cell that has ends one with the fewest bends. */
  /*@ normal_behavior
  @   requires 0 <= cells && cell.length == bends.length;
  @   requires (\forall int a; 0 <= a && a < cell.length; 0 <= cell[a] && cell[a] < cells);
  @   ensures \result.length == cells;
  @   ensures (\forall int a; 0 <= a && a < cell.length;
  @       0 <= \result[cell[a]] && \result[cell[a]] < cell.length
  @       && cell[\result[cell[a]]] == cell[a] && bends[\result[cell[a]]] <= bends[a]);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ int[] straightestEnds(int cells, int[] cell, int[] bends) {
    int[] end = new int[cells];
    /*@ loop_invariant 0 <= k && k <= cell.length;
    @ loop_invariant (\forall int a; 0 <= a && a < k;
    @     0 <= end[cell[a]] && end[cell[a]] < cell.length
    @     && cell[end[cell[a]]] == cell[a] && bends[end[cell[a]]] <= bends[a]);
    @ loop_modifies end[*];
    @ decreases cell.length - k;
    @*/
    for (int k = 0; k < cell.length; k++) {
      int here = cell[k];
      int known = end[here];
      if (known < 0 || known >= cell.length || cell[known] != here || bends[k] < bends[known]) {
        end[here] = k;
      }
    }
    return end;
  }

  /*@ normal_behavior
  @   ensures \result <==> (\forall int a; 0 <= a && a < values.length;
  @       0 <= values[a] && values[a] <= most);
  @   assignable \nothing;
  @*/
  static /*@ pure @*/ boolean within(int[] values, int most) {
    /*@ loop_invariant 0 <= k && k <= values.length;
    @ loop_invariant (\forall int a; 0 <= a && a < k; 0 <= values[a] && values[a] <= most);
    @ loop_modifies \nothing;
    @ decreases values.length - k;
    @*/
    for (int k = 0; k < values.length; k++) {
      if (values[k] < 0 || values[k] > most) {
        return false;
      }
    }
    return true;
  }
}
