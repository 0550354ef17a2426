package org.orthomorph.model;

import java.util.List;

/**
 * A number of steps that no morph between two drawings can beat, unless it has none. A linear morph
 * turns the vector between two nodes by less than a half turn, and any two morphs turn the vectors
 * of one component alike, but for one number of full turns.
 *
 * @param steps at least 1
 * @param witness the one or two pairs of nodes whose turns force the bound. It is empty if no edge
 *     joins two nodes, and in a summary that was read from a file.
 * @param allPairs false if the graph is so large that only some pairs were followed; the bound
 *     holds, but all pairs might give a higher one
 */
public record LowerBound(int steps, List<PairTurn> witness, boolean allPairs) {
  /** Copies the witness. */
  public LowerBound {
    witness = List.copyOf(witness);
  }
}
