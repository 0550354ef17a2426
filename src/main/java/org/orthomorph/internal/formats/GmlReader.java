package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Reads GML as OGDF and yEd write it: x and y are a box's centre, and y points down. */
final class GmlReader {
  private static final Rational HALF = Rational.of(1, 2);

  private final LayoutBuilder layout;
  private final Restoration tags = new Restoration();

  private GmlReader(InputFile file) {
    layout = new LayoutBuilder(file);
  }

  static Layout read(InputFile file, Item document) {
    file.recognise("GML", true);
    Item graph = document.get("graph");
    GmlReader reader = new GmlReader(file);
    graph.all("node").forEach(reader::node);
    graph.all("edge").forEach(reader::edge);
    return reader.tags.exactOrSnapped(reader.layout.build());
  }

  private void node(Item node) {
    Id id = node.get("id").id();
    if (node.numberOrZero("isGroup").signum() != 0) {
      layout.group(node, id);
      return;
    }
    Item graphics =
        node.find("graphics")
            .filter(it -> it.has("x") || it.has("y"))
            .orElseThrow(() -> LayoutBuilder.noPosition(node, id));
    Optional<String> label =
        node.text("label")
            .or(
                () ->
                    node.all("LabelGraphics").stream()
                        .flatMap(it -> it.text("text").stream())
                        .findFirst());
    Point centre = graphics.point("x", "y");
    layout.node(
        node,
        id,
        label,
        NodeBox.around(centre, graphics.numberOrZero("w"), graphics.numberOrZero("h")));
    tags.node(node, tag(node));
  }

  private void edge(Item edge) {
    Optional<Id> id = edge.find("id").map(Item::id);
    Id source = edge.get("source").id();
    Id target = edge.get("target").id();
    Optional<Item> graphics = edge.find("graphics");
    List<Point> points = new ArrayList<>();
    graphics
        .flatMap(it -> it.find("Line").or(() -> it.find("line")))
        .ifPresent(line -> line.all("point").forEach(point -> points.add(point.point("x", "y"))));
    String type = graphics.flatMap(it -> it.text("type")).orElse("");
    if (List.of("bezier", "spline", "quadCurve").contains(type) && points.size() > 2) {
      throw layout.curved(
          edge, new Edge(id, source, target, points), points.get(0), "make it a polyline");
    }
    Optional<Item> anchor = edge.find("edgeAnchor");
    if (anchor.isPresent()) {
      // yEd's line begins and ends at the centres, where the edge has its ports.
      List<Point> route =
          new ArrayList<>(points.size() < 2 ? points : points.subList(1, points.size() - 1));
      route.add(0, port(layout.box(edge, source), anchor.get(), "Source"));
      route.add(port(layout.box(edge, target), anchor.get(), "Target"));
      layout.edgeWithPorts(edge, id, source, target, route);
    } else {
      layout.edge(edge, id, source, target, points);
    }
    tags.edge(edge, tag(edge));
  }

  /** An anchor runs from -1 to 1 across the box. */
  private static Point port(NodeBox box, Item anchor, String end) {
    Point centre = box.centre();
    return new Point(
        centre.x().add(anchor.numberOrZero("x" + end).multiply(box.width()).multiply(HALF)),
        centre.y().add(anchor.numberOrZero("y" + end).multiply(box.height()).multiply(HALF)));
  }

  private static String tag(Item owner) {
    return owner.all(Export.TAG_KEY).stream().map(Item::text).collect(Collectors.joining());
  }
}
