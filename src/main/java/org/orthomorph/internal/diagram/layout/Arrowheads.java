package org.orthomorph.internal.diagram.layout;

import java.util.Optional;

/** Which ends of an edge show an arrow. */
public record Arrowheads(boolean atSource, boolean atTarget) {
  public static final Arrowheads NONE = new Arrowheads(false, false);

  /** Returns what a word of GML's key "arrow" means. OGDF writes the same words into GraphML. */
  public static Optional<Arrowheads> named(String word) {
    return switch (word) {
      case "none" -> Optional.of(NONE);
      case "first" -> Optional.of(new Arrowheads(true, false));
      case "last" -> Optional.of(new Arrowheads(false, true));
      case "both" -> Optional.of(new Arrowheads(true, true));
      default -> Optional.empty();
    };
  }
}
