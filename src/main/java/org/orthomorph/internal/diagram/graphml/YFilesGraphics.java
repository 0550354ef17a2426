package org.orthomorph.internal.diagram.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.diagram.layout.EdgeStyle;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.diagram.syntax.Markup;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The geometry in the GraphML of yFiles for HTML and yEd Live. It is a dump of objects, in which a
 * property is an attribute or a child element, and an object may be a reference to a shared one.
 */
final class YFilesGraphics {
  private static final Rational HALF = Rational.of(1, 2);
  private static final Pattern ANCHOR =
      Pattern.compile("(?i)Model\\.(?:Node)?(?:Center|(Top|Bottom)?(Left|Right)?)(?:Anchored)?$");

  private static final Pattern REFERENCE = Pattern.compile("\\{\\w++:GraphMLReference (\\S+)}");
  private static final Set<String> WITH_ARROWS =
      Set.of("PolylineEdgeStyle", "ArcEdgeStyle", "BezierEdgeStyle", "BridgeEdgeStyle");

  private final GraphMlData data;
  private final Map<String, Item> shared = new HashMap<>();
  private final Map<List<String>, Item> ports = new HashMap<>();

  YFilesGraphics(Item root, GraphMlData data) {
    this.data = data;
    for (Item list : data.elements(root, "shareddata").toList()) {
      for (Item object : list.children()) {
        shared.put(object.text("@x:Key").or(() -> object.text("@x:key")).orElse(""), object);
      }
    }
  }

  /** Returns a node's box, if the node is in this dialect. */
  Optional<NodeBox> box(Item node) {
    Optional<NodeBox> box = frame(node);
    if (box.isPresent()
        && object(node, "nodestyle")
            .filter(
                style -> style.name().startsWith("Rotat") && number(style, "Angle").signum() != 0)
            .isPresent()) {
      throw node.error("the node is rotated; set its angle to 0");
    }
    return box;
  }

  /** Returns the upright box of a node or a group, and remembers its ports. */
  Optional<NodeBox> frame(Item node) {
    Optional<Item> rectangle = object(node, "nodegeometry");
    if (rectangle.isEmpty()) {
      return Optional.empty();
    }
    for (Item port : node.all("port")) {
      ports.put(List.of(node.get("@id").text(), port.get("@name").text()), port);
    }
    Item it = rectangle.get();
    Point corner = new Point(number(it, "X"), number(it, "Y"));
    return Optional.of(NodeBox.from(corner, number(it, "Width"), number(it, "Height")));
  }

  /** Returns all labels, as lines. */
  Optional<String> label(Item node) {
    return Markup.lines(
        members(node, "nodelabels").stream()
            .flatMap(label -> property(label, "Text").flatMap(Item::stripped).stream()));
  }

  boolean isClosed(Item group) {
    return object(group, "nodegeometry").isPresent()
        && data.of(group, "expanded").flatMap(Item::stripped).equals(Optional.of("false"));
  }

  /** Returns an edge's ports, with its bends between them. */
  List<Point> route(Item edge, NodeBox source, NodeBox target) {
    List<Point> route = new ArrayList<>(List.of(port(edge, "@source", source)));
    for (Item bend : members(edge, "edgegeometry")) {
      route.add(property(bend, "Location").map(Item::point).orElse(Point.of(0, 0)));
    }
    route.add(port(edge, "@target", target));
    return route;
  }

  EdgeStyle style(Item edge) {
    Optional<Item> style = object(edge, "edgestyle");
    String name = style.map(Item::name).orElse("");
    Optional<EdgeStyle> byHeight =
        style.flatMap(it -> property(it, "Height")).map(EdgeStyle::ofHeight);
    return switch (name) {
      case "ArcEdgeStyle" -> byHeight.orElse(EdgeStyle.CHORD);
      case "ArrowEdgeStyle" -> EdgeStyle.CHORD;
      case "BridgeEdgeStyle" ->
          byHeight
              .filter(EdgeStyle.CHORD::equals)
              .orElseThrow(
                  () -> edge.error("the bends of a bridge edge are not saved; make it a polyline"));
      default -> EdgeStyle.named(name);
    };
  }

  /**
   * Returns the name of the arrow at the source or the target, if the edge's style can have arrows.
   * They are absent unless they are set.
   */
  Optional<String> arrow(Item edge, String end) {
    return object(edge, "edgestyle")
        .flatMap(
            style ->
                property(style, Character.toUpperCase(end.charAt(0)) + end.substring(1) + "Arrow")
                    .map(this::arrowType)
                    .or(
                        () ->
                            Optional.of("None").filter(it -> WITH_ARROWS.contains(style.name()))));
  }

  /** An arrow is a name, a constant, or an object with a type, which may be a shared one. */
  private String arrowType(Item value) {
    Matcher reference = REFERENCE.matcher(value.text());
    Optional<Item> object =
        reference.matches()
            ? Optional.of(shared(value, String.valueOf(reference.group(1))))
            : value.children().stream().findFirst().map(this::resolved);
    return object
        .map(it -> property(it, "Type").or(() -> property(it, "Member")).orElse(it))
        .orElse(value)
        .text()
        .strip();
  }

  private Point port(Item edge, String end, NodeBox box) {
    return edge.find(end + "port")
        .map(name -> ports.get(List.of(edge.get(end).text(), name.text())))
        .flatMap(port -> object(port, "portlocationparameter"))
        .map(parameter -> location(parameter, box))
        .orElse(box.centre());
  }

  private static Point location(Item parameter, NodeBox box) {
    Point offset = property(parameter, "Offset").map(Item::point).orElse(Point.of(0, 0));
    Optional<Point> ratio = property(parameter, "Ratio").map(Item::point);
    if (parameter.name().equals("FreeNodePortLocationModelParameter") && ratio.isPresent()) {
      Point at =
          box.offCentre(new Point(ratio.get().x().subtract(HALF), ratio.get().y().subtract(HALF)));
      return new Point(at.x().add(offset.x()), at.y().add(offset.y()));
    }
    if (parameter.name().equals("NodeScaledParameter")) {
      return box.offCentre(offset);
    }
    String name = property(parameter, "Member").map(Item::text).orElse(parameter.name());
    Matcher anchor = ANCHOR.matcher(name.replace("_", ""));
    if (!anchor.find()) {
      throw parameter.error(
          "a port is placed by yFiles' %s, and only places given as a Ratio of the node are read"
              .formatted(Numbers.quote(name)));
    }
    return box.offCentre(new Point(share(anchor.group(2), "left"), share(anchor.group(1), "top")));
  }

  private static Rational share(@Nullable String side, String low) {
    return side == null ? Rational.ZERO : side.equalsIgnoreCase(low) ? HALF.negate() : HALF;
  }

  private Optional<Item> object(Item owner, String key) {
    return data.elements(owner, key).findFirst().map(this::resolved);
  }

  /** Older versions wrap a list's members in one more element. */
  private List<Item> members(Item owner, String key) {
    return object(owner, key).stream()
        .flatMap(list -> property(list, "Items").orElse(list).children().stream())
        .map(this::resolved)
        .toList();
  }

  private Item resolved(Item object) {
    if (!object.name().equals("GraphMLReference")) {
      return object;
    }
    return shared(object, property(object, "ResourceKey").map(Item::text).orElse(""));
  }

  private Item shared(Item object, String key) {
    Item found = shared.get(key);
    if (found == null) {
      throw object.error("no shared object has the key " + Numbers.quote(key));
    }
    return found;
  }

  /** Older versions start a property's name in lower case. */
  private static Optional<Item> property(Item object, String name) {
    return Stream.of(name, Character.toLowerCase(name.charAt(0)) + name.substring(1))
        .flatMap(it -> Stream.of("@" + it, object.name() + "." + it))
        .flatMap(it -> object.find(it).stream())
        .findFirst();
  }

  private static Rational number(Item object, String name) {
    return property(object, name).map(Item::number).orElse(Rational.ZERO);
  }
}
