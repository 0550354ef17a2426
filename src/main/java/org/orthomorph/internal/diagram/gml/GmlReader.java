package org.orthomorph.internal.diagram.gml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.export.Export;
import org.orthomorph.internal.diagram.export.Restoration;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeStyle;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.matching.Renumbering;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.Markup;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Reads GML as OGDF and yEd write it: x and y are a box's centre, and y points down. */
public final class GmlReader {
  private static final Rational HALF = Rational.of(1, 2);

  private final LayoutBuilder layout;
  private final Optional<YedGmlLook> look;
  private final Restoration tags = new Restoration();

  private GmlReader(InputFile file, boolean fromYed) {
    layout = new LayoutBuilder(file);
    look = fromYed ? Optional.of(new YedGmlLook(layout.looks())) : Optional.empty();
  }

  public static Layout read(InputFile file, Item document) {
    file.recognise("GML", true);
    Item graph = document.get("graph");
    boolean fromYed =
        document.all("Creator").stream().anyMatch(it -> it.text().startsWith("yFiles"));
    GmlReader reader = new GmlReader(file, fromYed);
    Set<Id> parents = new HashSet<>();
    graph.all("node").forEach(node -> node.find("gid").map(Item::id).ifPresent(parents::add));
    graph.all("node").forEach(node -> reader.node(node, parents));
    // yEd calls every graph directed, and names each arrow that it shows.
    boolean directed =
        graph.all("directed").stream().anyMatch(it -> it.text().equals("1")) && !fromYed;
    graph.all("edge").forEach(edge -> reader.edge(edge, directed));
    file.serialIds(
        Renumbering.areSerial(List.of(graph), "node", "id"),
        Renumbering.areSerial(List.of(graph), "edge", "id"));
    return reader.tags.exactOrSnapped(reader.layout.build());
  }

  private void node(Item node, Set<Id> parents) {
    Id id = node.get("id").id();
    boolean group = node.numberOrZero("isGroup").signum() != 0;
    if (node.all("graphics").stream().anyMatch(it -> it.numberOrZero("closed").signum() != 0)
        && (group || parents.contains(id))) {
      throw LayoutBuilder.closedGroup(node, id);
    }
    Optional<Item> graphics = node.find("graphics").filter(it -> it.has("x") || it.has("y"));
    node.find("gid").ifPresent(parent -> layout.member(parent.id(), id));
    if (group) {
      layout.group(node, id, label(node), graphics.map(GmlReader::box));
      look.ifPresent(it -> it.box(id, node));
      return;
    }
    layout.node(
        node, id, label(node), box(graphics.orElseThrow(() -> LayoutBuilder.noPosition(node, id))));
    look.ifPresent(it -> it.box(id, node));
    tags.node(node, tag(node));
  }

  private static NodeBox box(Item graphics) {
    return NodeBox.around(
        graphics.point("x", "y"), graphics.numberOrZero("w"), graphics.numberOrZero("h"));
  }

  /** yEd repeats the first of a node's labels in GML's own key. */
  private static Optional<String> label(Item node) {
    List<String> all =
        node.all("LabelGraphics").stream().flatMap(it -> it.text("text").stream()).toList();
    Optional<String> own = node.text("label").filter(it -> all.size() < 2);
    return Markup.lines(own.map(Stream::of).orElse(all.stream()));
  }

  private void edge(Item edge, boolean directed) {
    Id source = edge.get("source").id();
    Id target = edge.get("target").id();
    layout.unlessLeftOut(edge, source, target, () -> edge(edge, source, target, directed));
  }

  private void edge(Item edge, Id source, Id target, boolean directed) {
    Optional<Id> id = edge.find("id").map(Item::id);
    Optional<Item> graphics = edge.find("graphics");
    List<Point> route = new ArrayList<>();
    graphics
        .flatMap(it -> it.find("Line").or(() -> it.find("line")))
        .ifPresent(line -> line.all("point").forEach(point -> route.add(point.point("x", "y"))));
    Optional<Item> anchor = edge.find("edgeAnchor");
    if (anchor.isPresent() && route.size() > 1) {
      // yEd's line begins and ends at the centres, where the edge has its ports.
      route.remove(route.size() - 1);
      route.remove(0);
    }
    if (anchor.isPresent() || route.size() < 2) {
      route.add(0, port(layout.box(edge, source), anchor, "Source"));
      route.add(port(layout.box(edge, target), anchor, "Target"));
    }
    List<Point> drawn =
        graphics
            .map(it -> style(it, route))
            .orElse(EdgeStyle.POLYLINE)
            .drawn(layout, edge, new Edge(id, source, target, route));
    if (anchor.isPresent()) {
      layout.edgeWithPorts(edge, id, source, target, drawn);
    } else {
      layout.edge(edge, id, source, target, drawn);
    }
    Arrowheads plain =
        graphics
            .flatMap(it -> it.text("arrow"))
            .flatMap(Arrowheads::named)
            .orElse(new Arrowheads(false, directed));
    layout.arrowheads(
        hasArrow(graphics, "sourceArrow").orElse(plain.atSource()),
        hasArrow(graphics, "targetArrow").orElse(plain.atTarget()));
    look.ifPresent(it -> it.edge(edge, plain));
    tags.edge(edge, tag(edge));
  }

  /** yEd gives the shape of the arrow at each end, while GML's own key names the ends. */
  private static Optional<Boolean> hasArrow(Optional<Item> graphics, String key) {
    return graphics.flatMap(it -> it.text(key)).map(shape -> !shape.equals("none"));
  }

  private static EdgeStyle style(Item graphics, List<Point> route) {
    String type = graphics.text("type").orElse("");
    if (type.equals("arc")) {
      return EdgeStyle.ofArc(
          graphics.text("arcType"), graphics.find("arcHeight"), graphics.find("arcRatio"), route);
    }
    // GML's own word for a spline. yEd's smoothBends only rounds the corners.
    return graphics.text("smooth").equals(Optional.of("1"))
        ? EdgeStyle.CURVE
        : EdgeStyle.named(type);
  }

  /** An anchor runs from -1 to 1 across the box. */
  private static Point port(NodeBox box, Optional<Item> anchor, String end) {
    Function<String, Rational> share =
        axis -> anchor.map(it -> it.numberOrZero(axis + end).multiply(HALF)).orElse(Rational.ZERO);
    return box.offCentre(new Point(share.apply("x"), share.apply("y")));
  }

  private static String tag(Item owner) {
    return owner.all(Export.TAG_KEY).stream().map(Item::text).collect(Collectors.joining());
  }
}
