package org.orthomorph.internal.diagram.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references such as {@code &#233;} and {@code &eacute;}, which GML takes from HTML. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z0-9]{2,8});");
  private static final List<String> MARKUP_NAMES = List.of("amp", "quot", "lt", "gt", "apos");
  private static final String MARKUP = "&\"<>'";

  /**
   * The named characters of HTML 4. A number gives the code of the next, and the codes count on.
   */
  private static final Map<String, Integer> CODES =
      codes(
          """
          #22 quot #26 amp apos #3c lt #3e gt #a0 nbsp iexcl cent pound curren yen brvbar sect uml
          copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1
          ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
          Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
          Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc
          atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth
          ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute
          thorn yuml #152 OElig oelig #160 Scaron scaron #178 Yuml #192 fnof #2c6 circ #2dc tilde
          #391 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi
          Rho #3a3 Sigma Tau Upsilon Phi Chi Psi Omega #3b1 alpha beta gamma delta epsilon zeta
          eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi
          omega #3d1 thetasym upsih #3d6 piv #2002 ensp emsp #2009 thinsp #200c zwnj zwj lrm rlm
          #2013 ndash mdash #2018 lsquo rsquo sbquo #201c ldquo rdquo bdquo #2020 dagger Dagger
          bull #2026 hellip #2030 permil #2032 prime Prime #2039 lsaquo rsaquo #203e oline #2044
          frasl #20ac euro #2111 image #2118 weierp #211c real #2122 trade #2135 alefsym #2190
          larr uarr rarr darr harr #21b5 crarr #21d0 lArr uArr rArr dArr hArr #2200 forall #2202
          part exist #2205 empty #2207 nabla isin notin #220b ni #220f prod #2211 sum minus #2217
          lowast #221a radic #221d prop infin #2220 ang #2227 and or cap cup int #2234 there4
          #223c sim #2245 cong #2248 asymp #2260 ne equiv #2264 le ge #2282 sub sup nsub #2286
          sube supe #2295 oplus #2297 otimes #22a5 perp #22c5 sdot #2308 lceil rceil lfloor rfloor
          #2329 lang rang #25ca loz #2660 spades #2663 clubs #2665 hearts diams
          """);

  private Entities() {}

  private static Map<String, Integer> codes(String table) {
    Map<String, Integer> codes = new HashMap<>();
    int code = 0;
    for (String word : table.split("\\s")) {
      if (word.startsWith("#")) {
        code = Integer.parseInt(word.substring(1), 16);
      } else {
        codes.put(word, code++);
      }
    }
    return codes;
  }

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
    return CODES.getOrDefault(name, -1);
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
