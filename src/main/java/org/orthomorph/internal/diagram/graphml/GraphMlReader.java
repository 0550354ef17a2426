package org.orthomorph.internal.diagram.graphml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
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

/**
 * Reads GraphML, in which y points down. It has three dialects, tried in this order. yEd gives a
 * box's top left corner, and ports as offsets from its centre. yFiles has {@link YFilesGraphics}.
 * OGDF and NetworkX give the centre in plain data keys.
 */
public final class GraphMlReader {
  private static final Pattern NO_ARROW = Pattern.compile("(?i)\\bnone}?$");

  private final LayoutBuilder layout;
  private final GraphMlData data;
  private final YedGraphMlLook look;
  private final YFilesGraphics yFiles;
  private final Restoration tags = new Restoration();
  private boolean isYFiles;

  private GraphMlReader(InputFile file, Item root) {
    layout = new LayoutBuilder(file);
    data = new GraphMlData(root);
    look = new YedGraphMlLook(layout.looks());
    yFiles = new YFilesGraphics(root, data);
  }

  public static Layout read(InputFile file, Item root) {
    file.recognise("GraphML", true);
    GraphMlReader reader = new GraphMlReader(file, root);
    List<Item> graphs = new ArrayList<>(List.of(root.get("graph")));
    for (int i = 0; i < graphs.size(); i++) {
      for (Item node : graphs.get(i).all("node")) {
        reader.node(node);
        for (Item inner : node.all("graph")) {
          graphs.add(inner);
          inner.all("node").forEach(it -> reader.layout.member(id(node), id(it)));
        }
      }
    }
    for (Item graph : graphs) {
      if (graph.has("hyperedge")) {
        throw graph.all("hyperedge").get(0).error("a hyperedge is not an edge between two nodes");
      }
      boolean directed = graph.text("@edgedefault").equals(Optional.of("directed"));
      graph.all("edge").forEach(edge -> reader.edge(edge, directed));
    }
    file.serialIds(
        Renumbering.areSerial(graphs, "node", "@id"), Renumbering.areSerial(graphs, "edge", "@id"));
    return reader.tags.exactOrSnapped(reader.layout.build());
  }

  private static Id id(Item node) {
    return node.get("@id").id();
  }

  /** Returns the element within yEd's graphics, such as a ShapeNode, that has the given child. */
  private Optional<Item> graphics(Item owner, String key, String child) {
    return data.elements(owner, key).filter(it -> it.has(child)).findFirst();
  }

  private void node(Item node) {
    Id id = id(node);
    if (node.text("@yfiles.foldertype").equals(Optional.of("folder"))
        || node.has("graph") && yFiles.isClosed(node)) {
      throw LayoutBuilder.closedGroup(node, id);
    }
    Optional<Item> shape = graphics(node, "nodegraphics", "Geometry").or(() -> openGroup(node));
    Optional<String> label =
        shape
            .flatMap(GraphMlReader::yedLabel)
            .or(() -> yFiles.label(node))
            .or(() -> data.of(node, "label").flatMap(Item::stripped))
            .or(() -> data.of(node, "name").flatMap(Item::stripped));
    if (node.has("graph")) {
      layout.group(node, id, label, shape.map(GraphMlReader::yedBox).or(() -> yFiles.frame(node)));
      shape.ifPresent(it -> look.box(id, it));
      return;
    }
    Optional<NodeBox> box = shape.map(GraphMlReader::yedBox).or(() -> yFiles.box(node));
    isYFiles |= shape.isEmpty() && box.isPresent();
    layout.node(node, id, label, box.orElseGet(() -> plainBox(node, id)));
    shape.ifPresent(it -> look.box(id, it));
    tags.node(node, tag(node));
  }

  /** yEd saves how a group looks when it is open, and then how it looks when it is closed. */
  private Optional<Item> openGroup(Item node) {
    return graphics(node, "nodegraphics", "Realizers").stream()
        .flatMap(proxy -> proxy.get("Realizers").children().stream())
        .filter(realizer -> realizer.has("Geometry"))
        .findFirst();
  }

  /** Returns the visible labels as lines. A hidden one still names a node that has no other. */
  private static Optional<String> yedLabel(Item shape) {
    List<Item> labels = shape.all("NodeLabel");
    return Markup.lines(
            labels.stream()
                .filter(it -> !it.text("@visible").equals(Optional.of("false")))
                .flatMap(it -> it.stripped().stream()))
        .or(() -> Markup.lines(labels.stream().flatMap(it -> it.stripped().stream()).limit(1)));
  }

  private static NodeBox yedBox(Item shape) {
    Item geometry = shape.get("Geometry");
    return NodeBox.from(
        geometry.point("@x", "@y"),
        geometry.numberOrZero("@width"),
        geometry.numberOrZero("@height"));
  }

  private NodeBox plainBox(Item node, Id id) {
    Function<String, Rational> coordinate =
        name -> data.of(node, name).orElseThrow(() -> LayoutBuilder.noPosition(node, id)).number();
    Function<String, Rational> extent =
        name ->
            data.of(node, name)
                .or(() -> data.of(node, "size"))
                .map(Item::number)
                .orElse(Rational.ZERO);
    Point centre = new Point(coordinate.apply("x"), coordinate.apply("y"));
    return NodeBox.around(centre, extent.apply("width"), extent.apply("height"));
  }

  private void edge(Item edge, boolean directedByDefault) {
    Id source = edge.get("@source").id();
    Id target = edge.get("@target").id();
    layout.unlessLeftOut(edge, source, target, () -> edge(edge, source, target, directedByDefault));
  }

  private void edge(Item edge, Id source, Id target, boolean directedByDefault) {
    Optional<Id> id = edge.find("@id").filter(it -> !it.text().isEmpty()).map(Item::id);
    NodeBox from = layout.box(edge, source);
    NodeBox to = layout.box(edge, target);
    Optional<Item> line =
        graphics(edge, "edgegraphics", "Path")
            .or(() -> data.elements(edge, "edgegraphics").filter(GraphMlReader::isArc).findFirst());
    if (line.isPresent() || isYFiles) {
      List<Point> route =
          line.map(it -> yedRoute(it, from, to)).orElseGet(() -> yFiles.route(edge, from, to));
      EdgeStyle style = line.map(it -> yedStyle(it, route)).orElseGet(() -> yFiles.style(edge));
      List<Point> drawn = style.drawn(layout, edge, new Edge(id, source, target, route));
      layout.edgeWithPorts(edge, id, source, target, drawn);
    } else {
      layout.edge(
          edge, id, source, target, data.of(edge, "bends").map(Item::points).orElse(List.of()));
    }
    boolean directed = edge.text("@directed").map("true"::equals).orElse(directedByDefault);
    Arrowheads plain =
        data.of(edge, "arrow")
            .flatMap(Item::stripped)
            .flatMap(Arrowheads::named)
            .orElse(new Arrowheads(false, directed));
    layout.arrowheads(
        hasArrow(edge, "source").orElse(plain.atSource()),
        hasArrow(edge, "target").orElse(plain.atTarget()));
    line.ifPresent(it -> look.edge(it, directed));
    tags.edge(edge, tag(edge));
  }

  private Optional<Boolean> hasArrow(Item edge, String end) {
    return graphics(edge, "edgegraphics", "Arrows")
        .flatMap(line -> line.get("Arrows").text("@" + end))
        .or(() -> yFiles.arrow(edge, end))
        .map(shape -> !NO_ARROW.matcher(shape).find());
  }

  private static List<Point> yedRoute(Item line, NodeBox source, NodeBox target) {
    Item path = line.find("Path").orElse(line);
    List<Point> route = new ArrayList<>(List.of(port(source, path, "@s")));
    path.all("Point").forEach(point -> route.add(point.point("@x", "@y")));
    route.add(port(target, path, "@t"));
    return route;
  }

  private static Point port(NodeBox box, Item path, String end) {
    Point centre = box.centre();
    return new Point(
        centre.x().add(path.numberOrZero(end + "x")), centre.y().add(path.numberOrZero(end + "y")));
  }

  private static boolean isArc(Item line) {
    return line.name().equals("ArcEdge");
  }

  private static EdgeStyle yedStyle(Item line, List<Point> route) {
    if (isArc(line)) {
      Item arc = line.find("Arc").orElse(line);
      return EdgeStyle.ofArc(arc.text("@type"), arc.find("@height"), arc.find("@ratio"), route);
    }
    return EdgeStyle.named(line.text("@configuration").orElse(line.name()));
  }

  private String tag(Item owner) {
    return data.of(owner, Export.TAG_KEY).map(Item::text).orElse("");
  }
}
