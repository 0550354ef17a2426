package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Reads the output of Graphviz's {@code -Tjson}: positions are centres in points, sizes are in
 * inches, y points up, and every edge is a cubic spline.
 */
final class GraphvizReader {
  private static final Rational POINTS_PER_INCH = Rational.of(72);

  private final InputFile file;
  private final LayoutBuilder layout;
  private final Map<Id, Id> names = new HashMap<>();

  private GraphvizReader(InputFile file) {
    this.file = file;
    layout = new LayoutBuilder(file);
  }

  static Layout read(InputFile file, Item root) {
    file.recognise("Graphviz JSON", false);
    GraphvizReader reader = new GraphvizReader(file);
    // Subgraphs come first among the objects.
    Rational subgraphs = root.numberOrZero("_subgraph_cnt");
    for (Item object : root.members("objects")) {
      if (object.get("_gvid").number().compareTo(subgraphs) >= 0) {
        reader.node(object);
      }
    }
    List<Item> visible =
        root.members("edges").stream()
            .filter(edge -> !edge.text("style").orElse("").contains("invis"))
            .toList();
    file.noteIgnored(root.members("edges").size() - visible.size(), "invisible edge");
    visible.forEach(reader::edge);
    return reader.layout.build().snapped();
  }

  private void node(Item node) {
    Id id = Tag.idOf(node.get("name").text());
    if (names.put(node.get("_gvid").id(), id) != null) {
      throw node.error("duplicate _gvid " + Numbers.quote(node.get("_gvid").text()));
    }
    Item pos = node.find("pos").orElseThrow(() -> LayoutBuilder.noPosition(node, id));
    Point centre = pos.parsed(() -> Tag.point(pos.text().replace("!", "")));
    Optional<String> label =
        node.text("label")
            .filter(text -> !text.equals("\\N"))
            .map(text -> text.replace("\\N", id.text()).replaceAll("\\\\[nlr]", "\n").strip());
    Rational width = node.numberOrZero("width").multiply(POINTS_PER_INCH);
    Rational height = node.numberOrZero("height").multiply(POINTS_PER_INCH);
    layout.node(node, id, label, NodeBox.around(centre, width, height));
  }

  private void edge(Item edge) {
    Optional<Id> id = edge.text("id").map(Tag::idOf);
    Id tail = end(edge.get("tail"));
    Id head = end(edge.get("head"));
    Item pos =
        edge.find("pos").orElseThrow(() -> LayoutBuilder.noLayout(edge, "the edge has no \"pos\""));
    if (pos.text().contains(";")) {
      throw pos.error("the edge is merged with others; lay the graph out without concentrate");
    }
    List<Point> controls = points(pos, "");
    if (controls.size() % 3 != 1) {
      throw pos.error("a spline needs 3k + 1 points, but \"pos\" has " + controls.size());
    }
    // The spline stops short of the arrows' tips, which are written before it.
    List<Point> tailTip = points(pos, "s,");
    List<Point> headTip = points(pos, "e,");
    // Graphviz 2.42 exchanges the two tips of a straight edge that has both.
    boolean exchanged =
        gaps(headTip, controls, tailTip).compareTo(gaps(tailTip, controls, headTip)) < 0;
    List<Point> route = new ArrayList<>(exchanged ? headTip : tailTip);
    for (int i = 0; i < controls.size(); i += 3) {
      if (i > 0 && !isStraight(controls.subList(i - 3, i + 1))) {
        throw layout.curved(
            edge,
            new Edge(id, tail, head, route),
            controls.get(i - 3),
            "lay the graph out with -Gsplines=ortho");
      }
      route.add(controls.get(i));
    }
    route.addAll(exchanged ? tailTip : headTip);
    layout.edgeWithPorts(edge, id, tail, head, route);
  }

  /** Returns how far the tips would lie from the spline's start and from its end. */
  private static Rational gaps(List<Point> before, List<Point> spline, List<Point> after) {
    return Stream.concat(
            before.stream().map(tip -> distance(tip, spline.get(0))),
            after.stream().map(tip -> distance(tip, spline.get(spline.size() - 1))))
        .reduce(Rational.ZERO, Rational::add);
  }

  private static Rational distance(Point a, Point b) {
    return a.x().subtract(b.x()).abs().add(a.y().subtract(b.y()).abs());
  }

  private Id end(Item gvid) {
    Id name = names.get(gvid.id());
    if (name == null) {
      throw gvid.error("no node has the _gvid " + Numbers.quote(gvid.text()));
    }
    return name;
  }

  /** Returns the points that have the prefix of an arrow's tip, or those that have none. */
  private static List<Point> points(Item pos, String prefix) {
    return pos.words().stream()
        .filter(
            word ->
                prefix.equals(
                    word.startsWith("s,") || word.startsWith("e,") ? word.substring(0, 2) : ""))
        .map(word -> pos.parsed(() -> Tag.point(word.substring(prefix.length()))))
        .toList();
  }

  /** Tells whether a cubic piece is horizontal or vertical, to within the tolerance. */
  private boolean isStraight(List<Point> piece) {
    return isConstant(piece, Point::x) || isConstant(piece, Point::y);
  }

  private boolean isConstant(List<Point> piece, Function<Point, Rational> axis) {
    List<Rational> values = piece.stream().map(axis).toList();
    return Collections.max(values).subtract(Collections.min(values)).compareTo(file.tolerance())
        <= 0;
  }
}
