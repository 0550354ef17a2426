package org.orthomorph.model;

import java.util.Locale;

/** The order in which the morpher applies its operations. */
public enum Schedule {
  /** One linear morph for each unit of spirality, with linear complexity. */
  FUSED,
  /** The paper's algorithm of linear complexity, round by round. */
  PAPER,
  /** The paper's first algorithm, whose complexity is not linear: it can become cubic. */
  BASIC;

  /** Returns the name used in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
