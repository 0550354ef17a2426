package org.orthomorph.internal.diagram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.elk.ElkReader;
import org.orthomorph.internal.diagram.gml.GmlParser;
import org.orthomorph.internal.diagram.gml.GmlReader;
import org.orthomorph.internal.diagram.graphml.GraphMlReader;
import org.orthomorph.internal.diagram.graphviz.GraphvizReader;
import org.orthomorph.internal.diagram.ipe.IpeReader;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.JsonItems;
import org.orthomorph.internal.diagram.syntax.XmlParser;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.InputException;

/** Tells a file's format from its content, never from its name, and calls its reader. */
final class Recognition {
  private static final Pattern DOT =
      Pattern.compile("(?i)(?:strict\\s++)?(?:digraph\\b|graph\\b\\s*+[^\\[\\s#])");
  private static final Pattern GRAPHVIZ_PLAIN =
      Pattern.compile("graph(?: [0-9.e+-]++){3}\\s++(?:node|stop)\\b");
  private static final Pattern GML = Pattern.compile("\\bgraph\\s*+[\\[#]");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w./+-]++");

  /** A byte that is no character of ISO 8859-1, or two that are an accented letter in UTF-8. */
  private static final Pattern NOT_LATIN =
      Pattern.compile("[\\x80-\\x9f]|[\\xc2-\\xd1][\\xa0-\\xbf]");

  private Recognition() {}

  static Layout read(InputFile file, byte[] bytes) {
    String text = decode(file, bytes);
    int start = start(text);
    if (start == text.length() || text.startsWith("{", start) || text.startsWith("[", start)) {
      return json(file, text);
    }
    if (text.startsWith("<", start)) {
      return xml(file, text);
    }
    if (GRAPHVIZ_PLAIN.matcher(text).region(start, text.length()).lookingAt()) {
      throw new InputException(
          file.name() + ": this is Graphviz's plain output; lay the graph out again with -Tjson");
    }
    if (isDot(text, start)) {
      throw dot(file.name());
    }
    if (text.startsWith("%PDF", start)) {
      throw new InputException(
          file.name()
              + ": this is a PDF; if Ipe made it, convert it with: ipetoipe -xml "
              + forShell(file.name()));
    }
    if (text.startsWith("```", start)) {
      throw new InputException(
          file.name() + ": the text is in a Markdown code block; remove the lines with ```");
    }
    if (GML.matcher(text).find()) {
      return GmlReader.read(file, GmlParser.parse(file, text));
    }
    throw unknown(file, "the format is not recognised");
  }

  /** GML's specification prescribes ISO 8859-1, but most programs write UTF-8. */
  private static String decode(InputFile file, byte[] bytes) {
    try {
      return InputText.decode(file.name(), bytes);
    } catch (InputException e) {
      String text = InputText.decode(file.name(), bytes, ISO_8859_1);
      int start = start(text);
      boolean isGml =
          start < text.length()
              && Character.isLetter(text.charAt(start))
              && GML.matcher(text).find();
      boolean isRefusedAnyway = text.startsWith("%PDF") || isDot(text, start);
      if (!isRefusedAnyway && (!isGml || NOT_LATIN.matcher(text).find())) {
        throw e;
      }
      file.note("decoded as ISO 8859-1, since it is not UTF-8");
      return text;
    }
  }

  private static boolean isDot(String text, int start) {
    return DOT.matcher(text).region(start, text.length()).lookingAt();
  }

  /** Returns where the text starts, after space and the comments of GML and DOT. */
  private static int start(String text) {
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("#", at) || text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  /** Our own format is tried first, so that it is parsed only once. */
  private static Layout json(InputFile file, String text) {
    try {
      return Layout.exact(file, DrawingJson.parse(file.name(), text));
    } catch (InputException notOurs) {
      Set<String> keys = JsonItems.keys(file, text);
      // A graph of Graphviz may have an attribute of any name.
      if (keys.contains("nodes") && !keys.contains("_subgraph_cnt")) {
        throw notOurs;
      }
      if (keys.contains("objects") || keys.contains("_subgraph_cnt")) {
        return GraphvizReader.read(file, JsonItems.parse(file, text));
      }
      if (keys.contains("children")) {
        return ElkReader.read(file, JsonItems.parse(file, text));
      }
      throw notOurs;
    }
  }

  private static Layout xml(InputFile file, String text) {
    Item root = XmlParser.parse(file, text);
    return switch (root.name()) {
      case "graphml" -> GraphMlReader.read(file, root);
      case "ipe" -> IpeReader.read(file, root);
      default ->
          throw unknown(
              file, "XML with the root " + Numbers.quote(root.name()) + " is not a drawing");
    };
  }

  private static InputException dot(String name) {
    String json = forShell(name.replaceFirst("(?i)\\.(dot|gv)$", "") + ".json");
    return new InputException(
        "%s: this is a DOT file; convert it with: dot -Tjson -Gsplines=ortho %s -o %s (or, to keep a layout that it holds, neato -n2 in place of dot)"
            .formatted(name, forShell(name), json));
  }

  private static String forShell(String name) {
    return PLAIN_NAME.matcher(name).matches() ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  private static InputException unknown(InputFile file, String cause) {
    return new InputException(
        "%s: %s; expected JSON (orthomorph, Graph Drawing Contest, ELK or Graphviz), GML, GraphML or Ipe"
            .formatted(file.name(), cause));
  }
}
