package org.orthomorph.internal.diagram.graphviz;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.internal.diagram.syntax.Item;

/** What Graphviz makes of the text of labels, ids and styles. */
final class GraphvizText {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final Pattern INVISIBLE =
      Pattern.compile("(?:^|[,)])\\s*+invis(?:ible)?+(?:$|[,(])");
  private static final Pattern TRANSPARENT =
      Pattern.compile("(?i)transparent|invis|none|#[0-9a-f]{6}00");
  private static final Pattern HTML = Pattern.compile("(?i)</[a-z]++>|<br\\b[^<>]*+>");

  private GraphvizText() {}

  /** A style is a list of names, each of which may have arguments. */
  static boolean isInvisible(Item object) {
    return INVISIBLE.matcher(object.text("style").orElse("")).find();
  }

  static boolean isTransparent(Item edge) {
    return TRANSPARENT.matcher(edge.text("color").orElse("")).matches();
  }

  /** Replaces those escapes of an escString that stand for names, such as \N. */
  static String withNames(String text, Map<String, String> names) {
    return unescaped(text, letter -> names.getOrDefault(letter, "\\" + letter));
  }

  /** Returns the text that a node shows, unless that is just its name. */
  static Optional<String> label(Item node, String name, String graph) {
    String written = node.find("label").map(Item::text).orElse("\\N");
    boolean markup =
        node.text("shape").orElse("").endsWith("record") || HTML.matcher(written).find();
    String shown =
        markup && node.has("_ldraw_") && !node.has("xlabel")
            ? drawnText(node)
            : unescaped(
                Entities.decode(withNames(written, Map.of("N", name, "G", graph, "E", ""))),
                letter -> "nlr".contains(letter) ? "\n" : letter);
    return shown.isBlank() || written.equals("\\N") && shown.equals(name)
        ? Optional.empty()
        : Optional.of(shown.strip());
  }

  /** Joins the pieces of text that Graphviz drew for a record or an HTML label. */
  private static String drawnText(Item node) {
    return node.members("_ldraw_").stream()
        .flatMap(operation -> operation.text("text").stream())
        .collect(Collectors.joining(" "));
  }

  private static String unescaped(String text, UnaryOperator<String> meaning) {
    return ESCAPE
        .matcher(text)
        .replaceAll(escape -> Matcher.quoteReplacement(meaning.apply(escape.group().substring(1))));
  }
}
