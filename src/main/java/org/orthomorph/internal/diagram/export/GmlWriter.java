package org.orthomorph.internal.diagram.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Writes GML for OGDF, yEd and the like, which we read back unchanged. It is plain ASCII. */
public final class GmlWriter {
  /** GML allows 254 characters in a line. */
  private static final int LONGEST_STRING = 200;

  private GmlWriter() {}

  /** Writes a whole document, and leaves the writer open. */
  public static void write(Drawing drawing, Writer writer) throws IOException {
    Export export = new Export(drawing);
    Drawing shown = export.shown();
    String size = Export.number(export.radius().multiply(Rational.of(2)));
    List<String> ids = ids(drawing);
    List<String> labels = labels(drawing.nodes());
    Export.Lines out = new Export.Lines(writer);
    out.add("Creator \"orthomorph\"\ngraph [\n  directed 1");
    if (drawing.edges().stream()
            .map(edge -> List.of(edge.source(), edge.target()))
            .distinct()
            .count()
        < drawing.edges().size()) {
      out.add("  multigraph 1");
    }
    for (int i = 0; i < ids.size(); i++) {
      Node node = drawing.nodes().get(i);
      out.add("  node [\n    id %s", ids.get(i));
      out.add("    label \"%s\"", Entities.encode(labels.get(i)));
      out.add(
          "    graphics [ %s w %s h %s ]",
          coordinates(shown.nodes().get(i).position()), size, size);
      tag(out, Export.tag(node));
    }
    for (int i = 0; i < drawing.edges().size(); i++) {
      Edge edge = drawing.edges().get(i);
      out.add("  edge [\n    source %s", ids.get(drawing.indexOf(edge.source())));
      out.add("    target %s", ids.get(drawing.indexOf(edge.target())));
      out.add("    graphics [\n      Line [");
      for (Point point : shown.polyline(shown.edges().get(i))) {
        out.add("        point [ %s ]", coordinates(point));
      }
      out.add("      ]\n    ]");
      tag(out, Export.tag(edge));
    }
    out.add("]");
  }

  /** GML's ids are small integers. Nodes that have other ids are numbered. */
  private static List<String> ids(Drawing drawing) {
    List<String> own = drawing.nodes().stream().map(node -> node.id().text()).toList();
    return own.stream().allMatch(Pattern.compile("0|[1-9][0-9]{0,6}").asMatchPredicate())
        ? own
        : IntStream.range(0, own.size()).mapToObj(String::valueOf).toList();
  }

  /** NetworkX names nodes by their labels, so a repeated one gets a number, as in "Valve (2)". */
  static List<String> labels(List<Node> nodes) {
    List<String> captions = nodes.stream().map(node -> shortened(Export.caption(node))).toList();
    Set<String> taken = new HashSet<>(captions);
    Map<String, Integer> lastNumbers = new HashMap<>();
    List<String> labels = new ArrayList<>();
    for (String caption : captions) {
      int number = lastNumbers.getOrDefault(caption, 0) + 1;
      while (number > 1 && !taken.add(numbered(caption, number))) {
        number++;
      }
      lastNumbers.put(caption, number);
      labels.add(number > 1 ? numbered(caption, number) : caption);
    }
    return labels;
  }

  private static String numbered(String caption, int number) {
    return (caption + " (" + number + ")").strip();
  }

  /** Returns as much of a caption as fits on a line. */
  static String shortened(String caption) {
    StringBuilder kept = new StringBuilder();
    int length = 0;
    for (int code : caption.codePoints().limit(LONGEST_STRING).toArray()) {
      length += Entities.encode(Character.toString(code)).length();
      if (length <= LONGEST_STRING) {
        kept.appendCodePoint(code);
      }
    }
    return kept.toString().strip();
  }

  private static String coordinates(Point point) {
    return "x " + Export.number(point.x()) + " y " + Export.number(point.y().negate());
  }

  /** Writes a tag, in pieces if it is long, and closes its node or edge. */
  private static void tag(Export.Lines out, String tag) throws IOException {
    for (int at = 0; at < tag.length(); at += LONGEST_STRING) {
      out.add(
          "    %s \"%s\"",
          Export.TAG_KEY, tag.substring(at, Math.min(tag.length(), at + LONGEST_STRING)));
    }
    out.add("  ]");
  }
}
