package org.orthomorph.internal.diagram.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.syntax.Decimals;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A drawing as other programs are to see it: in decimals that a double can take, with y pointing
 * down and small boxes for nodes. The exact values travel beside it in {@link Tag}s. {@link
 * Restoration} recomputes these coordinates, so they cannot change without the tags' version.
 */
public final class Export {
  /** The key of a tag, in GML and in GraphML. */
  public static final String TAG_KEY = "orthomorph";

  private static final int PLACES = 12;
  private static final int LARGEST_EXPONENT = 14;
  private static final int SMALLEST_EXPONENT = -3;
  private static final Rational LARGEST_RADIUS = Rational.of(10);

  private final Drawing shown;

  Export(Drawing drawing) {
    Rational scale = scale(drawing);
    shown =
        drawing.mapPoints(
            point ->
                new Point(rounded(point.x().multiply(scale)), rounded(point.y().multiply(scale))));
  }

  /**
   * Returns 1, or for a huge or tiny drawing the power of ten that brings it into the thousands.
   */
  private static Rational scale(Drawing drawing) {
    Rational largest = Rational.ZERO;
    for (Point point : EdgeRoutes.nodesAndBends(drawing)) {
      largest = largest.max(point.x().abs()).max(point.y().abs());
    }
    BigDecimal leading = Decimals.rounded(largest, new MathContext(1, RoundingMode.DOWN));
    int exponent = leading.precision() - leading.scale() - 1;
    return largest.signum() == 0 || exponent >= SMALLEST_EXPONENT && exponent <= LARGEST_EXPONENT
        ? Rational.ONE
        : Rational.of(BigDecimal.ONE.scaleByPowerOfTen(3 - exponent));
  }

  private static Rational rounded(Rational value) {
    return Rational.of(Decimals.rounded(value, PLACES));
  }

  /** Returns the rounded drawing, still with y pointing up. */
  Drawing shown() {
    return shown;
  }

  /** Returns half the side of a node's box, small enough that the box meets only its own edges. */
  Rational radius() {
    return EdgeRoutes.smallestGap(EdgeRoutes.nodesAndBends(shown))
        .map(gap -> rounded(gap.divide(Rational.of(4))).min(LARGEST_RADIUS))
        .orElse(LARGEST_RADIUS);
  }

  /** Writes a rounded number, always with a point, since GML's integers have only 32 bits. */
  public static String number(Rational value) {
    BigDecimal decimal = Decimals.rounded(value, PLACES).stripTrailingZeros();
    return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
  }

  /**
   * Returns the text to show on a node, without the characters that XML forbids. NetworkX names
   * nodes by it, so a blank label gives way to the id.
   */
  static String caption(Node node) {
    StringBuilder caption = new StringBuilder();
    for (int code :
        node.label()
            .filter(label -> !label.isBlank())
            .orElse(node.id().text())
            .codePoints()
            .toArray()) {
      boolean legal =
          code == '\n'
              || code >= ' ' && code < 0xd800
              || code >= 0xe000 && code < 0xfffe
              || code > 0xffff;
      caption.appendCodePoint(legal ? code : ' ');
    }
    return caption.toString().strip();
  }

  static String tag(Node node) throws IOException {
    return tag(new Tag(Optional.of(node.id()), node.label(), List.of(node.position())));
  }

  static String tag(Edge edge) throws IOException {
    return tag(new Tag(edge.id(), Optional.empty(), edge.bends()));
  }

  private static String tag(Tag tag) throws IOException {
    InputLimits limits = InputLimits.DRAWING;
    for (Point point : tag.points()) {
      if (!Numbers.fits(point.x(), limits) || !Numbers.fits(point.y(), limits)) {
        throw new IOException("a coordinate is past the limit of " + limits.digits() + " digits");
      }
    }
    return tag.text();
  }

  /** Writes lines of ASCII, and stops before the file gets too large to be read back. */
  static final class Lines {
    private final Writer out;
    private long size;

    Lines(Writer out) {
      this.out = out;
    }

    void add(String format, Object... arguments) throws IOException {
      String line = format.formatted(arguments) + "\n";
      size += line.length();
      if (size > InputLimits.DRAWING.bytes()) {
        throw new IOException(InputLimits.DRAWING.tooLarge());
      }
      out.write(line);
    }
  }
}
