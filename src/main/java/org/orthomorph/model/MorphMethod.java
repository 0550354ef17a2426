package org.orthomorph.model;

import java.util.Locale;

/** How the morpher records the order of the target's coordinates while it works. */
public enum MorphMethod {
  /** The paper's method and the reference. Every two of its wires of different families cross. */
  WIRES,
  /** A method for large pairs, with O(n) hidden edges. It has no schedules, lemmas or traces. */
  CHORDS;

  /** Returns the name used in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
