package org.orthomorph.internal.diagram.look;

import java.util.regex.Pattern;

/**
 * How text is set.
 *
 * @param family only letters, digits, spaces and hyphens; empty for our own, which {@link
 *     Lettering} measures
 */
public record Font(String family, boolean bold, boolean italic, String colour) {

  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9 -]");
  private static final Pattern MONOSPACE = Pattern.compile("(?i)courier|mono|consol|menlo");
  private static final Pattern SERIF =
      Pattern.compile("(?i)times|(?<!sans.?)serif|georgia|palatino|bookman|century|garamond");
  private static final int LONGEST_NAME = 60;

  public static final Font PLAIN = new Font("", false, false, Colours.INK);

  /** Keeps only what is safe to write. */
  public Font {
    family = UNSAFE.matcher(family).replaceAll("");
    family = family.substring(0, Math.min(family.length(), LONGEST_NAME));
    colour = Colours.of(colour);
  }

  /** Returns the kind of font that CSS falls back on. */
  public String generic() {
    if (MONOSPACE.matcher(family).find()) {
      return "monospace";
    }
    return SERIF.matcher(family).find() ? "serif" : "sans-serif";
  }

  /** Returns the families for CSS, the best first. */
  public String families() {
    return (family.isEmpty() ? "" : "'" + family + "', ")
        + (generic().equals("sans-serif") ? "Helvetica, Arial, " : "")
        + generic();
  }
}
