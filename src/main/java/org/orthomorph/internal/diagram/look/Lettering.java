package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.diagram.look.Mark.Text;

/**
 * Measures labels, in units of their font size. The viewer's font is unknown, so each line is given
 * a width that suits Helvetica, and pictures make the line fit it.
 */
public final class Lettering {
  public static final double LINE_HEIGHT = 1.2;

  /** How far the middle of a line lies above its baseline. */
  static final double MIDDLE = 0.35;

  private static final int LONGEST_LABEL = 2000;
  private static final double FILL = 0.88;
  private static final int FIRST_WIDE = 0x2e80;

  private Lettering() {}

  private static List<String> lines(String label) {
    String text = label.strip();
    return (text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "..." : text)
        .lines()
        .toList();
  }

  /** Returns a label's lines, each centred, round a point. */
  public static List<Mark> set(String label, Spot centre, double size, Font font) {
    List<String> lines = lines(label);
    List<Mark> marks = new ArrayList<>();
    for (String line : lines) {
      double below = LINE_HEIGHT * (marks.size() - (lines.size() - 1) / 2.0) + MIDDLE;
      marks.add(
          new Text(line, centre.minus(new Spot(0, below * size)), 0.5, width(line), size, font));
    }
    return marks;
  }

  private static double width(String line) {
    return line.codePoints().mapToDouble(Lettering::width).sum();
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

  /** Returns the largest font size at which a label fits into a box, with a margin. */
  public static double fit(String label, double width, double height) {
    return FILL * fill(label, width, height);
  }

  /** Does the same without the margin. */
  public static double fill(String label, double width, double height) {
    List<String> lines = lines(label);
    double widest = lines.stream().mapToDouble(Lettering::width).max().orElse(0);
    return Math.min(
        width / Math.max(1, widest), height / (LINE_HEIGHT * Math.max(1, lines.size())));
  }
}
