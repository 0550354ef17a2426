package org.orthomorph.internal.diagram.graphviz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.Markup;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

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
    boolean record = node.text("shape").orElse("").endsWith("record");
    boolean html = HTML.matcher(written).find();
    String named = withNames(written, Map.of("N", name, "G", graph, "E", ""));
    String shown;
    if ((record || html) && node.has("_ldraw_") && !node.has("xlabel")) {
      shown = drawnText(node);
    } else if (html) {
      shown = Markup.words(named);
    } else {
      shown = unescaped(Entities.decode(named), letter -> "nlr".contains(letter) ? "\n" : letter);
    }
    return shown.isBlank() || written.equals("\\N") && shown.equals(name)
        ? Optional.empty()
        : Optional.of(shown.strip());
  }

  /**
   * Joins the pieces of text that Graphviz drew for a record or an HTML label. A change of font
   * starts a new piece where the last one ends, and is no space.
   */
  private static String drawnText(Item node) {
    StringBuilder text = new StringBuilder();
    Optional<NodeBox> last = Optional.empty();
    for (Item operation : node.members("_ldraw_")) {
      if (operation.has("text")) {
        Optional<NodeBox> line = baseline(operation);
        boolean abuts =
            last.isPresent()
                && line.isPresent()
                && last.get().grown(Rational.ONE, Rational.ONE).meets(line.get());
        text.append(abuts ? "" : " ").append(operation.get("text").text());
        last = line;
      }
    }
    return text.toString().strip();
  }

  /** The point of a piece of text is the left end, the centre or the right end of its baseline. */
  private static Optional<NodeBox> baseline(Item text) {
    List<Item> point = text.members("pt");
    if (point.size() != 2) {
      return Optional.empty();
    }
    Rational width = text.numberOrZero("width");
    Rational before = Rational.of(Math.max(0, "lcr".indexOf(text.text("align").orElse("l"))), 2);
    Rational left = point.get(0).number().subtract(width.multiply(before));
    return Optional.of(NodeBox.from(new Point(left, point.get(1).number()), width, Rational.ZERO));
  }

  private static String unescaped(String text, UnaryOperator<String> meaning) {
    return ESCAPE
        .matcher(text)
        .replaceAll(escape -> Matcher.quoteReplacement(meaning.apply(escape.group().substring(1))));
  }
}
