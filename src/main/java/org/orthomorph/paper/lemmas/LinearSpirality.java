package org.orthomorph.paper.lemmas;

import org.orthomorph.internal.core.routing.SpiralityBounds;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 5: the initial wires have spirality O(n). The check is s ≤ 4n + 4, which covers both cases
 * of proofs-notes/wires.md. Proper wires of another winding can exceed any such bound, so a user's
 * wires are not held to it in a run.
 */
final class LinearSpirality {
  private LinearSpirality() {}

  /** Counts the wires; the extreme is the spirality s. */
  static Finding check(WiredDrawing source) {
    long bound = SpiralityBounds.spirality(source.graph().vertices().size());
    for (Wire wire : source.wires()) {
      if (wire.spirality() > bound) {
        return Lemma.LINEAR_SPIRALITY.refutedBy(
            "%s has spirality %s, above the bound of %s", wire, wire.spirality(), bound);
      }
    }
    return Lemma.LINEAR_SPIRALITY.holds(source.wires().size(), source.spirality());
  }
}
