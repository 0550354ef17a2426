package org.orthomorph.internal.diagram.look;

import java.util.List;
import java.util.Optional;

/**
 * What belongs to the look of a whole diagram.
 *
 * @param paper its background; empty if it is drawn in the colours of the viewer's theme
 * @param fontSize the usual one, by which pictures choose their scale
 * @param caption in the diagram's coordinates
 */
public record Backdrop(Optional<String> paper, double fontSize, List<Mark> caption) {
  /** Keeps only what is safe to write. */
  public Backdrop {
    paper = paper.map(Colours::of).map(it -> it.startsWith("#") ? it : Colours.WHITE);
    fontSize = Spot.rounded(Math.max(0.001, fontSize));
    caption = List.copyOf(caption);
  }
}
