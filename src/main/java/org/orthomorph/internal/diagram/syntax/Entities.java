package org.orthomorph.internal.diagram.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references such as {@code &#233;} and {@code &eacute;}, which GML takes from HTML. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z0-9]{2,6});");
  private static final List<String> MARKUP_NAMES = List.of("amp", "quot", "lt", "gt", "apos");
  private static final String MARKUP = "&\"<>'";
  private static final int FIRST_LATIN = 0xa0;
  private static final List<String> LATIN_NAMES =
      List.of(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
          plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
          iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
          Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash
          Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring
          aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve
          oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
          """
              .split("\\s"));

  private Entities() {}

  /** Replaces the references that are known, and leaves all other text alone. */
  public static String decode(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found -> {
              String whole = found.group();
              int code = codePoint(whole.substring(1, whole.length() - 1));
              return Matcher.quoteReplacement(
                  Character.isValidCodePoint(code) ? Character.toString(code) : whole);
            });
  }

  private static int codePoint(String name) {
    if (name.startsWith("#x") || name.startsWith("#X")) {
      return Integer.parseInt(name.substring(2), 16);
    }
    if (name.startsWith("#")) {
      return Integer.parseInt(name.substring(1));
    }
    if (MARKUP_NAMES.contains(name)) {
      return MARKUP.charAt(MARKUP_NAMES.indexOf(name));
    }
    return LATIN_NAMES.contains(name) ? FIRST_LATIN + LATIN_NAMES.indexOf(name) : -1;
  }

  /** Returns printable ASCII that means the same in GML and in XML. */
  public static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (int code : text.codePoints().toArray()) {
      int markup = MARKUP.indexOf(code);
      if (markup >= 0 && code != '\'') {
        encoded.append('&').append(MARKUP_NAMES.get(markup)).append(';');
      } else if (code < ' ' || code > '~' || code == '\\') {
        encoded.append("&#").append(code).append(';');
      } else {
        encoded.append((char) code);
      }
    }
    return encoded.toString();
  }
}
