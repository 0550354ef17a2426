package org.orthomorph.internal.connect;

/**
 * Where a tie meets the user's graph, in terms that hold in both drawings: an isolated node, or one
 * side of a point near the start of a dart's segment.
 *
 * @param node the isolated node, or the dart's tail
 * @param dart {@link Embedding#NONE} for an isolated node
 * @param segment counted along the dart; both drawings make the same turns up to it
 * @param onLeft whether the tie is on the dart's left
 */
record Place(int node, int dart, int segment, boolean onLeft) {
  static Place isolated(int node) {
    return new Place(node, Embedding.NONE, 0, true);
  }

  boolean isIsolated() {
    return dart == Embedding.NONE;
  }

  /** Orders an edge's places from its source to its target, alike in both drawings. */
  int orderOnEdge() {
    return dart % 2 == 0 ? segment : Integer.MAX_VALUE - segment;
  }
}
