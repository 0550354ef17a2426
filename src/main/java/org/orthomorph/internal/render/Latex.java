package org.orthomorph.internal.render;

import java.text.Normalizer;
import java.util.List;

/** Turns any text into ASCII that plain pdfLaTeX sets as that text, with no package. */
final class Latex {
  /** Commands, or characters that the roman font lacks or joins. The typewriter font has them. */
  private static final String SPECIALS = "\\{}$&#^_%~<>|\"`";

  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvc";

  private static final String LETTERS = "ßæÆœŒøØłŁıαβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final int FIRST_GREEK = LETTERS.indexOf('α');
  private static final List<String> COMMANDS =
      List.of(
          """
          ss ae AE oe OE o O l L i alpha beta gamma delta varepsilon zeta eta theta iota kappa
          lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega
          Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"""
              .split("\\s"));

  private Latex() {}

  static String of(String text) {
    StringBuilder latex = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(character -> latex.append(character(character)));
    return latex.toString();
  }

  /** Returns about how many letters wide a text is set. */
  static int columns(String text) {
    return of(text)
        .replaceAll("\\\\texttt\\{\\\\symbol\\{\\d+|\\\\[a-zA-Z]+", "x")
        .replaceAll("[{}$]", "")
        .length();
  }

  private static String character(int character) {
    String text = Character.toString(character);
    if (SPECIALS.contains(text)) {
      return "\\texttt{\\symbol{" + character + "}}";
    }
    if (character >= ' ' && character <= '~') {
      // The braces keep two hyphens or apostrophes from becoming one sign.
      return "-'".contains(text) ? text + "{}" : text;
    }
    int letter = LETTERS.indexOf(character);
    if (letter >= 0) {
      String command = "\\" + COMMANDS.get(letter);
      return letter < FIRST_GREEK ? "{" + command + "}" : "$" + command + "$";
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z][" + MARKS + "]")) {
      return accented(parts);
    }
    return of(Texts.spelled(text));
  }

  private static String accented(String parts) {
    String base = parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1);
    return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + base + "}";
  }
}
