package org.orthomorph.internal.diagram.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of a label that is written in HTML. */
public final class Markup {
  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z0-9]*+)[^<>]*+>");
  private static final Pattern SPACE = Pattern.compile("\\s++");
  private static final Set<String> BREAKS =
      Set.of("br", "p", "div", "tr", "li", "hr", "h1", "h2", "h3", "h4", "h5", "h6");
  private static final Set<String> CELLS = Set.of("td", "th");
  private static final Set<String> UNSEEN = Set.of("head", "style", "script");

  private Markup() {}

  /** Returns what yEd shows for a label: one that starts with an html tag is formatted. */
  public static String ofEditor(String label) {
    return label.regionMatches(true, 0, "<html>", 0, 6) ? words(label) : label;
  }

  /** Returns the labels that an editor shows on one node as lines, if there are any. */
  public static Optional<String> lines(Stream<String> labels) {
    return labels.map(Markup::ofEditor).reduce((above, below) -> above + "\n" + below);
  }

  /** Returns the text without tags, with a line for each paragraph and each row of a table. */
  public static String words(String html) {
    StringBuilder text = new StringBuilder();
    Matcher tag = TAG.matcher(html);
    int at = 0;
    int hiding = 0;
    while (tag.find()) {
      if (hiding <= 0) {
        text.append(SPACE.matcher(html.substring(at, tag.start())).replaceAll(" "));
      }
      String name = String.valueOf(tag.group(2)).toLowerCase(Locale.ROOT);
      text.append(BREAKS.contains(name) ? "\n" : CELLS.contains(name) ? " " : "");
      if (UNSEEN.contains(name)) {
        hiding += "/".equals(tag.group(1)) ? -1 : 1;
      }
      at = tag.end();
    }
    text.append(SPACE.matcher(html.substring(at)).replaceAll(" "));
    return text.toString()
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> Entities.decode(SPACE.matcher(line.strip()).replaceAll(" ")))
        .collect(Collectors.joining("\n"));
  }
}
