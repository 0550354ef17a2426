package org.orthomorph.internal.diagram.look;

import java.util.List;

/**
 * What a shape is filled with: one colour, or a gradient through several.
 *
 * @param stops at least one
 * @param axis where a linear gradient starts and ends, in shares of the shape's bounding box from
 *     its lower left; empty for one that spreads from the middle
 */
public record Fill(List<ColourStop> stops, List<Spot> axis) {
  public static final Fill NONE = of(Colours.NONE);

  /** The colour at a share of a gradient's length. */
  public record ColourStop(double share, String colour) {
    /** Keeps only what is safe to write. */
    public ColourStop {
      share = Spot.rounded(Math.max(0, Math.min(1, share)));
      colour = Colours.of(colour);
    }
  }

  /** Keeps only what is safe to write. */
  public Fill {
    stops = stops.isEmpty() ? List.of(new ColourStop(0, Colours.NONE)) : List.copyOf(stops);
    axis = axis.size() == 2 ? List.copyOf(axis) : List.of();
  }

  public static Fill of(String colour) {
    return new Fill(List.of(new ColourStop(0, colour)), List.of());
  }

  /** Returns the first colour. */
  public String colour() {
    return stops.get(0).colour;
  }

  public boolean isGradient() {
    return stops.size() > 1;
  }
}
