package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.model.Node;

/** Text for pictures. Whatever users wrote passes through here, and stays text. */
final class Texts {
  private static final int LONGEST_LABEL = 32;

  /** Controls, lone surrogates, what XML forbids, and what would reorder the text around it. */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Texts() {}

  /** Spells out the characters that cannot be shown, the way JSON does. */
  static String visible(String text) {
    return HIDDEN.matcher(text).replaceAll(it -> Matcher.quoteReplacement(spelled(it.group())));
  }

  /** Spells each UTF-16 unit as a backslash, a u and four hexadecimal digits. */
  static String spelled(String text) {
    StringBuilder spelled = new StringBuilder();
    for (char unit : text.toCharArray()) {
      spelled.append('\\').append('u').append(HexFormat.of().toHexDigits(unit));
    }
    return spelled.toString();
  }

  /** Returns the short line that stands beside a node: its label, or its id if it has none. */
  static String label(Node node) {
    String text =
        node.label().map(label -> label.strip().replaceAll("\\R", " ")).orElse(node.id().text());
    return visible(cut(text, LONGEST_LABEL));
  }

  static String cut(String text, int longest) {
    if (text.codePointCount(0, text.length()) <= longest) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, longest - 3)) + "...";
  }

  /** Breaks each text into lines, at spaces where it can, and cuts it if it is very long. */
  static List<String> wrapped(List<String> texts, int columns) {
    Pattern line = Pattern.compile("\\S.{0,%1$s}(?= |$)|\\S.{0,%1$s}".formatted(columns - 1));
    List<String> lines = new ArrayList<>();
    for (String text : texts) {
      line.matcher(cut(text, 4 * columns)).results().forEach(it -> lines.add(it.group()));
    }
    return lines;
  }

  /** Escapes text for the content of an XML element. */
  static String xml(String text) {
    return visible(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns a number with at most so many decimals, the same in every locale and release. */
  static String decimal(double value, int decimals) {
    long scaled = Math.round(value * StrictMath.pow(10, decimals));
    return BigDecimal.valueOf(scaled, decimals).stripTrailingZeros().toPlainString();
  }

  /** Returns one of this package's resources. */
  static String resource(String name) throws IOException {
    try (InputStream in = Texts.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the resource " + name + " is missing");
      }
      // Browsers hash a script with plain line feeds, whatever a checkout has made of them.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
