package org.orthomorph.internal.diagram.export;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/**
 * What a foreign format cannot say about a node or an edge, as a line of ASCII that needs no
 * quoting in GML or XML, like {@code om1;id=caf%00e9;at=1/3,2}. Its first word is its version.
 *
 * @param id written as {@code id=} if it is a string and as {@code int=} if it is an integer
 * @param label a node's label
 * @param points a node's position or an edge's bends, where they are recorded
 */
public record Tag(Optional<Id> id, Optional<String> label, List<Point> points) {
  private static final String VERSION = "om1";
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_./-]");
  private static final Pattern ESCAPE = Pattern.compile("%[0-9a-f]{4}");

  /** Returns the tag that records a node's id and label. */
  public static String naming(Node node) {
    return new Tag(Optional.of(node.id()), node.label(), List.of()).text();
  }

  /** Returns the tag that records an edge's id, or that it has none. */
  public static String naming(Edge edge) {
    return new Tag(edge.id(), Optional.empty(), List.of()).text();
  }

  String text() {
    StringBuilder text = new StringBuilder(VERSION);
    id.ifPresent(it -> text.append(it.isInteger() ? ";int=" : ";id=").append(escape(it.text())));
    label.ifPresent(it -> text.append(";label=").append(escape(it)));
    for (Point point : points) {
      text.append(";at=").append(point.x()).append(',').append(point.y());
    }
    return text.toString();
  }

  /** Parses a tag. Text that is not one of ours gives nothing. */
  static Optional<Tag> parse(String text) {
    String[] fields = text.strip().split(";", -1);
    if (!fields[0].equals(VERSION)) {
      return Optional.empty();
    }
    Optional<Id> id = Optional.empty();
    Optional<String> label = Optional.empty();
    List<Point> points = new ArrayList<>();
    for (String field : fields) {
      String value = field.substring(field.indexOf('=') + 1);
      if (field.startsWith("id=")) {
        id = Optional.of(Id.of(unescape(value)));
      } else if (field.startsWith("int=")) {
        id = Optional.of(Item.idOf(value));
      } else if (field.startsWith("label=")) {
        label = Optional.of(unescape(value));
      } else if (field.startsWith("at=")) {
        points.add(Item.pointOf(value));
      }
    }
    return Optional.of(new Tag(id, label, points));
  }

  private static String escape(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            unsafe -> {
              StringBuilder escaped = new StringBuilder();
              for (char unit : unsafe.group().toCharArray()) {
                escaped.append('%').append(HexFormat.of().toHexDigits(unit));
              }
              return escaped.toString();
            });
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            unit ->
                Matcher.quoteReplacement(
                    String.valueOf((char) HexFormat.fromHexDigits(unit.group(), 1, 5))));
  }
}
