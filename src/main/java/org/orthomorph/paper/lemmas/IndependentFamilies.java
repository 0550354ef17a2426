package org.orthomorph.paper.lemmas;

import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 6: slides on the links of one family do not increase the spirality of the other's wires.
 */
final class IndependentFamilies {
  private IndependentFamilies() {}

  /** Counts the wires that the slides have cut; the extreme is their largest spirality. */
  static Finding check(WireFamily family, WiredDrawing before, WiredDrawing after) {
    int cut = 0;
    int extreme = 0;
    for (Wire old : before.wires(family.other())) {
      Wire wire = after.wires(family.other()).get(old.index());
      if (wire.spirality() > old.spirality()) {
        return Lemma.INDEPENDENT_FAMILIES.refutedBy(
            "the spirality of %s grows from %s to %s", wire, old.spirality(), wire.spirality());
      }
      if (wire.path().segmentCount() != old.path().segmentCount()) {
        cut++;
        extreme = Math.max(extreme, wire.spirality());
      }
    }
    return Lemma.INDEPENDENT_FAMILIES.holds(cut, extreme);
  }
}
