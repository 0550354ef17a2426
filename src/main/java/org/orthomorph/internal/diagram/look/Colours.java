package org.orthomorph.internal.diagram.look;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A colour is "#rrggbb", "#rrggbbaa", or one of the names here. The names but {@link #NONE} stand
 * for colours of the viewer's theme.
 */
public final class Colours {
  public static final String NONE = "none";
  public static final String INK = "ink";
  public static final String ACCENT = "accent";
  public static final String WASH = "wash";
  public static final String BLACK = "#000000";
  public static final String WHITE = "#ffffff";

  private static final Map<String, String> LIGHT =
      Map.of(INK, "#343b4a", ACCENT, "#2f5fd6", WASH, "#e3ebfd", NONE, NONE);
  private static final Pattern HEX = Pattern.compile("#[0-9a-f]{6}([0-9a-f]{2})?");

  private Colours() {}

  /** Returns the colour that a text names, and black if it names none. */
  public static String of(String text) {
    String colour = text.toLowerCase(Locale.ROOT);
    if (!HEX.matcher(colour).matches()) {
      return LIGHT.containsKey(colour) ? colour : BLACK;
    }
    return colour.substring(BLACK.length()).equals("00") ? NONE : colour;
  }

  /** Returns the colour as the light theme shows it. */
  public static String inLight(String colour) {
    return LIGHT.getOrDefault(colour, colour);
  }
}
