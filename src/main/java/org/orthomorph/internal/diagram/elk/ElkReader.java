package org.orthomorph.internal.diagram.elk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * Reads the JSON of the Eclipse Layout Kernel: x and y are a box's top left corner within its
 * parent, an edge's points lie within its container, and y points down. Layout options can change
 * what the coordinates are relative to.
 */
public final class ElkReader {
  /** The options that change the picture, with their values in ELK's order. The first is unset. */
  private enum ElkOption {
    SHAPE_COORDS("json.shapeCoords", "INHERIT", "PARENT", "ROOT"),
    EDGE_COORDS("json.edgeCoords", "INHERIT", "CONTAINER", "PARENT", "ROOT"),
    HIERARCHY("hierarchyHandling", "INHERIT", "INCLUDE_CHILDREN", "SEPARATE_CHILDREN"),
    ROUTING("edgeRouting", "UNDEFINED", "POLYLINE", "ORTHOGONAL", "SPLINES"),
    TOPDOWN("topdownLayout", "false", "true");

    private final String key;
    private final List<String> values;

    ElkOption(String key, String... values) {
      this.key = ".org.eclipse.elk." + key;
      this.values = List.of(values);
    }

    /**
     * Returns what an element sets. As in ELK, a key may lack any leading words, a value may be
     * given by its number, one that is unknown is skipped, and the last one wins.
     */
    Optional<String> of(Item element) {
      int chosen = 0;
      for (Item option :
          element.members(element.has("layoutOptions") ? "layoutOptions" : "properties")) {
        for (int i = 0; i < values.size() && key.endsWith("." + option.name()); i++) {
          if (List.of(values.get(i), String.valueOf(i)).contains(option.text())) {
            chosen = i;
          }
        }
      }
      return chosen == 0 ? Optional.empty() : Optional.of(values.get(chosen));
    }
  }

  /** A node with its corner on the page, and the options that hold inside it. */
  private record ElkNode(
      Item item, Optional<ElkNode> parent, Point corner, Map<ElkOption, String> options) {
    static ElkNode of(Item item, Optional<ElkNode> parent, Point corner) {
      Map<ElkOption, String> inherited = parent.map(ElkNode::options).orElse(Map.of());
      Map<ElkOption, String> options = new HashMap<>(inherited);
      // Routing is not inherited, unless one run of the algorithm lays out both levels.
      options.remove(ElkOption.ROUTING);
      for (ElkOption option : ElkOption.values()) {
        option.of(item).ifPresent(value -> options.put(option, value));
      }
      if (Stream.of(inherited, options)
          .allMatch(it -> "INCLUDE_CHILDREN".equals(it.get(ElkOption.HIERARCHY)))) {
        options.put(ElkOption.ROUTING, inherited.getOrDefault(ElkOption.ROUTING, ""));
      }
      return new ElkNode(item, parent, corner, Map.copyOf(options));
    }

    boolean has(ElkOption option, String value) {
      return value.equals(options.get(option));
    }

    /** Returns the nodes that hold this one, innermost first. */
    List<ElkNode> ancestors() {
      List<ElkNode> ancestors = new ArrayList<>();
      for (Optional<ElkNode> at = parent; at.isPresent(); at = at.get().parent) {
        ancestors.add(at.get());
      }
      return ancestors;
    }
  }

  private static final Point ORIGIN = Point.of(0, 0);

  private final LayoutBuilder layout;
  private final Map<Id, ElkNode> nodes = new HashMap<>();
  private final Map<Id, Id> portOwners = new HashMap<>();

  /** What ELK's ROOT coordinates are relative to. They include the root's own offset. */
  private final Point global;

  private ElkReader(InputFile file, Point global) {
    layout = new LayoutBuilder(file);
    this.global = global;
  }

  public static Layout read(InputFile file, Item root) {
    file.recognise("ELK JSON", true);
    file.adviseRouting("lay the graph out with elk.edgeRouting=ORTHOGONAL");
    // The page has the coordinates in which the file gives the root's children.
    Point offset = within(ORIGIN, root);
    boolean flat = ElkOption.SHAPE_COORDS.of(root).equals(Optional.of("ROOT"));
    ElkReader reader =
        new ElkReader(file, flat ? ORIGIN : new Point(offset.x().negate(), offset.y().negate()));
    ElkNode top = ElkNode.of(root, Optional.empty(), flat ? offset : ORIGIN);
    root.find("id").ifPresent(id -> reader.nodes.put(id.id(), top));
    List<ElkNode> all = new ArrayList<>(List.of(top));
    for (int i = 0; i < all.size(); i++) {
      for (Item node : all.get(i).item.members("children")) {
        all.add(reader.node(all.get(i), node));
      }
    }
    // The root's ports are where a diagram's edges end at its frame.
    if (!root.members("ports").isEmpty()) {
      reader.layout.group(root, root.get("id").id());
      reader.ports(root);
    }
    for (ElkNode holder : all) {
      holder.item.members("edges").forEach(edge -> reader.edge(holder, edge));
    }
    return reader.layout.build().snapped();
  }

  private ElkNode node(ElkNode parent, Item item) {
    Id id = item.get("id").id();
    if (!item.has("x") && !item.has("y")) {
      throw LayoutBuilder.noPosition(item, id);
    }
    Point corner =
        within(parent.has(ElkOption.SHAPE_COORDS, "ROOT") ? global : parent.corner, item);
    ElkNode node = ElkNode.of(item, Optional.of(parent), corner);
    nodes.put(id, node);
    ports(item);
    if (item.members("children").isEmpty()) {
      Optional<String> label =
          item.members("labels").stream().flatMap(it -> it.text("text").stream()).findFirst();
      layout.node(
          item,
          id,
          label,
          NodeBox.from(corner, item.numberOrZero("width"), item.numberOrZero("height")));
    } else if (node.has(ElkOption.TOPDOWN, "true")) {
      throw item.error("topdownLayout scales the nodes in a group; lay the graph out without it");
    } else {
      layout.group(item, id);
    }
    return node;
  }

  private void ports(Item node) {
    node.members("ports").forEach(port -> portOwners.put(port.get("id").id(), node.get("id").id()));
  }

  private void edge(ElkNode holder, Item edge) {
    Optional<Id> id = edge.find("id").map(Item::id);
    Id source = end(edge, "source");
    Id target = end(edge, "target");
    if (layout.leavesOut(edge, source, target)) {
      return;
    }
    List<Item> sections = edge.members("sections");
    if (sections.size() > 1) {
      throw edge.error("the edge has several sections, as only a hyperedge needs");
    }
    if (sections.isEmpty() && !edge.has("sourcePoint")) {
      throw LayoutBuilder.noLayout(edge, "the edge has no \"sections\"");
    }
    // The older form of an edge holds its points itself.
    Item section = sections.isEmpty() ? edge : sections.get(0);
    ElkNode container = container(edge, source, target);
    Point origin =
        holder.has(ElkOption.EDGE_COORDS, "ROOT")
            ? global
            : (holder.has(ElkOption.EDGE_COORDS, "PARENT") ? holder : container).corner;
    List<Point> route = new ArrayList<>();
    route.add(within(origin, section.get(sections.isEmpty() ? "sourcePoint" : "startPoint")));
    section.members("bendPoints").forEach(bend -> route.add(within(origin, bend)));
    route.add(within(origin, section.get(sections.isEmpty() ? "targetPoint" : "endPoint")));
    layout.edgeWithPorts(
        edge,
        id,
        source,
        target,
        container.has(ElkOption.ROUTING, "SPLINES")
            ? layout.straightened(edge, new Edge(id, source, target, route))
            : route);
    layout.arrowheads(false, true);
  }

  private Id end(Item edge, String end) {
    List<Item> ends = edge.has(end) ? List.of(edge.get(end)) : edge.members(end + "s");
    if (ends.size() != 1) {
      throw edge.error("the edge must have one " + end + ", but has " + ends.size());
    }
    Id id = ends.get(0).id();
    return nodes.containsKey(id) ? id : portOwners.getOrDefault(id, id);
  }

  /** Where the container is not written, it is the innermost node that holds both ends. */
  private ElkNode container(Item edge, Id source, Id target) {
    Optional<Item> written = edge.find("container");
    if (written.isPresent()) {
      return named(edge, written.get().id());
    }
    Set<Item> aroundTarget = new HashSet<>();
    named(edge, target).ancestors().forEach(node -> aroundTarget.add(node.item));
    return named(edge, source).ancestors().stream()
        .filter(node -> aroundTarget.contains(node.item))
        .findFirst()
        .orElseThrow();
  }

  private ElkNode named(Item edge, Id id) {
    ElkNode node = nodes.get(id);
    if (node == null) {
      throw edge.error("unknown container " + Numbers.quote(id.text()));
    }
    return node;
  }

  /** ELK may leave out a coordinate that is zero. */
  private static Point within(Point origin, Item item) {
    return new Point(
        origin.x().add(item.numberOrZero("x")), origin.y().add(item.numberOrZero("y")));
  }
}
