package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 5: the initial wires have spirality O(n). 4n + 4 covers both cases of
 * proofs-notes/wires.md.
 */
final class LinearSpirality {
  private LinearSpirality() {}

  /** Counts the wires; the extreme is the spirality s. */
  static Finding check(WiredDrawing source) {
    long bound = 4L * source.graph().vertices().size() + 4;
    for (Wire wire : source.wires()) {
      if (wire.spirality() > bound) {
        return Lemma.LINEAR_SPIRALITY.refutedBy(
            "%s has spirality %s, above the bound of %s", wire, wire.spirality(), bound);
      }
    }
    return Lemma.LINEAR_SPIRALITY.holds(source.wires().size(), source.spirality());
  }
}
