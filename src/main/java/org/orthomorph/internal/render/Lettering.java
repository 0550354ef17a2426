package org.orthomorph.internal.render;

import java.util.List;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;

/**
 * Measures the labels of boxes, in units of their font size. The viewer's font is unknown, so each
 * line is given a width that suits Helvetica, and pictures make the line fit it.
 */
final class Lettering {
  static final double LINE_HEIGHT = 1.2;

  private static final int LONGEST_LABEL = 2000;
  private static final double FILL = 0.88;
  private static final int FIRST_WIDE = 0x2e80;

  private Lettering() {}

  /** Returns the lines of a node's label, or else its id. */
  static List<String> lines(DiagramNode node) {
    String text = Texts.cut(node.label().orElse(node.id().text()).strip(), LONGEST_LABEL);
    return text.lines().map(Texts::visible).toList();
  }

  static double width(String line) {
    return line.codePoints().mapToDouble(Lettering::width).sum();
  }

  static double width(List<String> lines) {
    return lines.stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  private static double width(int character) {
    if ("ijl'|".indexOf(character) >= 0) {
      return 0.23;
    }
    if (" Iftr.,:;!()[]/\\-".indexOf(character) >= 0) {
      return 0.3;
    }
    if ("mMW@%".indexOf(character) >= 0 || character >= FIRST_WIDE) {
      return character < FIRST_WIDE ? 0.87 : 1;
    }
    return Character.isUpperCase(character) || character == 'w' ? 0.7 : 0.55;
  }

  /** Returns the largest font size at which the lines fit into a box. */
  static double fit(List<String> lines, double width, double height) {
    return FILL
        * Math.min(
            width / Math.max(1, width(lines)), height / (LINE_HEIGHT * Math.max(1, lines.size())));
  }

  /** Returns how far the baseline of a line lies below the label's centre. */
  static double baseline(int line, int lines) {
    return LINE_HEIGHT * (line - (lines - 1) / 2.0) + 0.35;
  }
}
