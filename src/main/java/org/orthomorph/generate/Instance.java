package org.orthomorph.generate;

import org.orthomorph.model.Drawing;

/**
 * A generated pair, with the arguments that make it again.
 *
 * @param family says whether the two drawings are equivalent
 * @param size the size that was asked for
 * @param seed the seed that was given
 * @param source the drawing to morph from
 * @param target the drawing to morph to
 */
public record Instance(Family family, int size, long seed, Drawing source, Drawing target) {
  /** Returns a name such as {@code polygon-12-7}: the family, the size and the seed. */
  public String name() {
    return family + "-" + size + "-" + seed;
  }

  /** Returns the name, which keeps the report of a failed property short. */
  @Override
  public String toString() {
    return name();
  }
}
