package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * Reads the JSON of the Eclipse Layout Kernel: x and y are a box's top left corner within its
 * parent, an edge's points lie within its container, and y points down.
 */
final class ElkReader {
  private static final Point ORIGIN = Point.of(0, 0);

  /** A node that holds others, with its corner on the page and the coordinates used inside it. */
  private record Parent(Item item, Point corner, String shapeCoords, String edgeCoords) {
    Parent child(Item child, Point childCorner) {
      return new Parent(
          child,
          childCorner,
          option(child, "json.shapeCoords").orElse(shapeCoords),
          option(child, "json.edgeCoords").orElse(edgeCoords));
    }
  }

  private final LayoutBuilder layout;
  private final Map<Id, Point> corners = new HashMap<>();
  private final Map<Id, Point> parentCorners = new HashMap<>();
  private final Map<Id, Id> portOwners = new HashMap<>();

  private ElkReader(InputFile file) {
    layout = new LayoutBuilder(file);
  }

  static Layout read(InputFile file, Item root) {
    file.recognise("ELK JSON", true);
    ElkReader reader = new ElkReader(file);
    root.find("id").ifPresent(id -> reader.corners.put(id.id(), ORIGIN));
    Parent page = new Parent(root, ORIGIN, "PARENT", "CONTAINER");
    List<Parent> all = new ArrayList<>(List.of(page.child(root, ORIGIN)));
    for (int i = 0; i < all.size(); i++) {
      Parent parent = all.get(i);
      for (Item node : parent.item.members("children")) {
        all.add(parent.child(node, reader.node(parent, node)));
      }
    }
    for (Parent parent : all) {
      parent.item.members("edges").forEach(edge -> reader.edge(parent, edge));
    }
    return reader.layout.build().snapped();
  }

  /** An option's key may lack any part of its prefix. */
  private static Optional<String> option(Item node, String key) {
    return Stream.of("layoutOptions", "properties")
        .flatMap(options -> node.members(options).stream())
        .filter(option -> option.name().endsWith(key))
        .map(option -> option.text().toUpperCase(Locale.ROOT))
        .filter(value -> !value.equals("INHERIT"))
        .findFirst();
  }

  private Point node(Parent parent, Item node) {
    Id id = node.get("id").id();
    if (!node.has("x") && !node.has("y")) {
      throw LayoutBuilder.noPosition(node, id);
    }
    Point corner = within(parent.shapeCoords.equals("ROOT") ? ORIGIN : parent.corner, node);
    corners.put(id, corner);
    parentCorners.put(id, parent.corner);
    node.members("ports").forEach(port -> portOwners.put(port.get("id").id(), id));
    if (node.members("children").isEmpty()) {
      Optional<String> label =
          node.members("labels").stream().flatMap(it -> it.text("text").stream()).findFirst();
      layout.node(
          node,
          id,
          label,
          NodeBox.from(corner, node.numberOrZero("width"), node.numberOrZero("height")));
    } else {
      layout.group(node, id);
    }
    return corner;
  }

  private void edge(Parent holder, Item edge) {
    Id source = end(edge, "source");
    Id target = end(edge, "target");
    List<Item> sections = edge.members("sections");
    if (sections.size() > 1) {
      throw edge.error("the edge has several sections, as only a hyperedge needs");
    }
    if (sections.isEmpty() && !edge.has("sourcePoint")) {
      throw LayoutBuilder.noLayout(edge, "the edge has no \"sections\"");
    }
    // The older form of an edge holds its points itself.
    Item section = sections.isEmpty() ? edge : sections.get(0);
    Point origin = origin(holder, edge, source, target);
    List<Point> route = new ArrayList<>();
    route.add(within(origin, section.get(sections.isEmpty() ? "sourcePoint" : "startPoint")));
    section.members("bendPoints").forEach(bend -> route.add(within(origin, bend)));
    route.add(within(origin, section.get(sections.isEmpty() ? "targetPoint" : "endPoint")));
    layout.edgeWithPorts(edge, edge.find("id").map(Item::id), source, target, route);
  }

  private Id end(Item edge, String end) {
    List<Item> ends = edge.has(end) ? List.of(edge.get(end)) : edge.members(end + "s");
    if (ends.size() != 1) {
      throw edge.error("the edge must have one " + end + ", but has " + ends.size());
    }
    Id id = ends.get(0).id();
    return corners.containsKey(id) ? id : portOwners.getOrDefault(id, id);
  }

  private Point origin(Parent holder, Item edge, Id source, Id target) {
    if (!holder.edgeCoords.equals("CONTAINER")) {
      return holder.edgeCoords.equals("ROOT") ? ORIGIN : holder.corner;
    }
    Optional<Item> container = edge.find("container");
    if (container.isPresent()) {
      Point corner = corners.get(container.get().id());
      if (corner == null) {
        throw edge.error("unknown container " + Numbers.quote(container.get().text()));
      }
      return corner;
    }
    // Where the container is not written, an edge between siblings lies within their parent.
    Point shared = parentCorners.getOrDefault(source, holder.corner);
    return shared.equals(parentCorners.getOrDefault(target, holder.corner))
        ? shared
        : holder.corner;
  }

  private static Point within(Point origin, Item item) {
    Point point = item.point("x", "y");
    return new Point(origin.x().add(point.x()), origin.y().add(point.y()));
  }
}
