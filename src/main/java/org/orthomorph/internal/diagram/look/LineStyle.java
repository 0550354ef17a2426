package org.orthomorph.internal.diagram.look;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of dashes and gaps in turn; none for a solid line
 */
public record LineStyle(String colour, double width, List<Double> dashes) {
  public static final LineStyle NONE = new LineStyle(Colours.NONE, 0);

  /** Shorter dashes cannot be seen, and take a viewer long to draw. */
  private static final double LEAST_DASH = 0.25;

  /** Keeps only what is safe to write. */
  public LineStyle {
    colour = Colours.of(colour);
    boolean shows = !colour.equals(Colours.NONE);
    width = shows ? Spot.rounded(Math.max(0, width)) : 0;
    dashes =
        dashes.stream()
            .filter(it -> shows)
            .map(it -> Spot.rounded(Math.max(LEAST_DASH, it)))
            .toList();
  }

  public LineStyle(String colour, double width) {
    this(colour, width, List.of());
  }

  public LineStyle scaled(double factor) {
    return new LineStyle(colour, width * factor, dashes.stream().map(it -> it * factor).toList());
  }
}
