package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Reads GraphML, in which y points down. yEd gives a box's top left corner, and ports as offsets
 * from its centre. OGDF gives the centre in plain data keys. yEd's graphics win if both are there.
 */
final class GraphMlReader {
  private static final List<String> CURVES =
      List.of("BezierEdge", "SplineEdge", "QuadCurveEdge", "ArcEdge");

  private final LayoutBuilder layout;
  private final Restoration tags = new Restoration();
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Item> nodeDefaults = new HashMap<>();

  private GraphMlReader(InputFile file) {
    layout = new LayoutBuilder(file);
  }

  static Layout read(InputFile file, Item root) {
    file.recognise("GraphML", true);
    GraphMlReader reader = new GraphMlReader(file);
    root.all("key").forEach(reader::key);
    List<Item> graphs = new ArrayList<>(List.of(root.get("graph")));
    for (int i = 0; i < graphs.size(); i++) {
      for (Item node : graphs.get(i).all("node")) {
        reader.node(node);
        graphs.addAll(node.all("graph"));
      }
    }
    for (Item graph : graphs) {
      if (graph.has("hyperedge")) {
        throw graph.all("hyperedge").get(0).error("a hyperedge is not an edge between two nodes");
      }
      graph.all("edge").forEach(reader::edge);
    }
    return reader.tags.exactOrSnapped(reader.layout.build());
  }

  /** Key ids differ from file to file, so data goes by the key's name. */
  private void key(Item key) {
    String id = key.get("@id").text();
    String name =
        key.text("@yfiles.type")
            .or(() -> key.text("@attr.name"))
            .orElse(id)
            .toLowerCase(Locale.ROOT);
    keyNames.put(id, name);
    if (List.of("node", "all").contains(key.text("@for").orElse("all"))) {
      key.find("default").ifPresent(value -> nodeDefaults.put(name, value));
    }
  }

  private Optional<Item> data(Item owner, String name) {
    List<Item> found = new ArrayList<>();
    for (Item data : owner.all("data")) {
      String key = data.get("@key").text();
      if (keyNames.getOrDefault(key, key).equals(name)) {
        found.add(data);
      }
    }
    if (found.stream().map(Item::text).distinct().count() > 1) {
      throw found.get(1).error("more than one value for " + Numbers.quote(name));
    }
    return found.stream().findFirst();
  }

  private Optional<Item> nodeData(Item node, String name) {
    return data(node, name).or(() -> Optional.ofNullable(nodeDefaults.get(name)));
  }

  /** Returns the element within yEd's graphics, such as a ShapeNode, that has the given child. */
  private Optional<Item> graphics(Item owner, String key, String child) {
    return data(owner, key).stream()
        .flatMap(data -> data.children().stream())
        .filter(it -> it.has(child))
        .findFirst();
  }

  private void node(Item node) {
    Id id = node.get("@id").id();
    if (node.text("@yfiles.foldertype").equals(Optional.of("folder"))) {
      throw node.error(
          "the group " + Numbers.quote(id.text()) + " is closed; open it and save again");
    }
    if (node.has("graph")) {
      layout.group(node, id);
      return;
    }
    Optional<Item> shape = graphics(node, "nodegraphics", "Geometry");
    Optional<String> label =
        shape.stream()
            .flatMap(it -> it.all("NodeLabel").stream())
            .flatMap(it -> it.stripped().stream())
            .findFirst()
            .or(() -> nodeData(node, "label").flatMap(Item::stripped))
            .or(() -> nodeData(node, "name").flatMap(Item::stripped));
    layout.node(
        node, id, label, shape.map(GraphMlReader::yedBox).orElseGet(() -> plainBox(node, id)));
    tags.node(node, data(node, Export.TAG_KEY).map(Item::text).orElse(""));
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
        name -> nodeData(node, name).orElseThrow(() -> LayoutBuilder.noPosition(node, id)).number();
    Function<String, Rational> extent =
        name ->
            nodeData(node, name)
                .or(() -> nodeData(node, "size"))
                .map(Item::number)
                .orElse(Rational.ZERO);
    Point centre = new Point(coordinate.apply("x"), coordinate.apply("y"));
    return NodeBox.around(centre, extent.apply("width"), extent.apply("height"));
  }

  private void edge(Item edge) {
    Optional<Id> id = edge.find("@id").filter(it -> !it.text().isEmpty()).map(Item::id);
    Id source = edge.get("@source").id();
    Id target = edge.get("@target").id();
    Optional<Item> line = graphics(edge, "edgegraphics", "Path");
    if (line.isPresent()) {
      Item path = line.get().get("Path");
      List<Point> route = new ArrayList<>();
      route.add(port(layout.box(edge, source), path, "@s"));
      path.all("Point").forEach(point -> route.add(point.point("@x", "@y")));
      route.add(port(layout.box(edge, target), path, "@t"));
      if (CURVES.contains(line.get().name()) && route.size() > 2) {
        throw layout.curved(
            edge, new Edge(id, source, target, route), route.get(0), "make it a polyline");
      }
      layout.edgeWithPorts(edge, id, source, target, route);
    } else {
      layout.edge(
          edge, id, source, target, data(edge, "bends").map(Item::points).orElse(List.of()));
    }
    tags.edge(edge, data(edge, Export.TAG_KEY).map(Item::text).orElse(""));
  }

  private static Point port(NodeBox box, Item path, String end) {
    Point centre = box.centre();
    return new Point(
        centre.x().add(path.numberOrZero(end + "x")), centre.y().add(path.numberOrZero(end + "y")));
  }
}
