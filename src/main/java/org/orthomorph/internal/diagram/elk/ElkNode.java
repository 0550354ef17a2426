package org.orthomorph.internal.diagram.elk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/** A node with its corner on the page, and the options that hold inside it. */
final class ElkNode {
  private final Item item;
  private final Optional<ElkNode> parent;
  private final Point corner;
  private final NodeBox box;
  private final Map<ElkOption, String> options = new HashMap<>();
  private final String algorithm;

  ElkNode(Item item, Optional<ElkNode> parent, Point corner) {
    this.item = item;
    this.parent = parent;
    this.corner = corner;
    box = box(corner, item);
    Map<ElkOption, String> inherited = parent.map(it -> it.options).orElse(Map.of());
    Map<ElkOption, String> own = new HashMap<>(inherited);
    // Routing and the algorithm are not inherited, unless one run lays out both levels.
    own.remove(ElkOption.ROUTING);
    for (ElkOption option : ElkOption.values()) {
      option.of(item).ifPresent(value -> own.put(option, value));
    }
    boolean oneRun =
        Stream.of(inherited, own)
            .allMatch(it -> "INCLUDE_CHILDREN".equals(it.get(ElkOption.HIERARCHY)));
    if (oneRun) {
      own.put(ElkOption.ROUTING, inherited.getOrDefault(ElkOption.ROUTING, ""));
    }
    options.putAll(own);
    String named = ElkOption.written(item, "algorithm").reduce("", (first, last) -> last);
    algorithm = oneRun ? parent.orElseThrow().algorithm : named;
  }

  /** Returns the place of a shape or a point. ELK may leave out a coordinate that is zero. */
  static Point within(Point origin, Item item) {
    return new Point(
        origin.x().add(item.numberOrZero("x")), origin.y().add(item.numberOrZero("y")));
  }

  static NodeBox box(Point corner, Item shape) {
    return NodeBox.from(corner, shape.numberOrZero("width"), shape.numberOrZero("height"));
  }

  NodeBox box() {
    return box;
  }

  Item item() {
    return item;
  }

  Id id() {
    return item.get("id").id();
  }

  Optional<ElkNode> parent() {
    return parent;
  }

  Point corner() {
    return corner;
  }

  boolean isGroup() {
    return !item.members("children").isEmpty();
  }

  /** Returns all labels, as lines. */
  Optional<String> label() {
    return item.members("labels").stream()
        .flatMap(it -> it.text("text").stream())
        .reduce((above, below) -> above + "\n" + below);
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

  /** Returns what to do about the algorithm inside this node, if the file names the wrong one. */
  Optional<String> algorithmAdvice() {
    return algorithm.isEmpty() || algorithm.endsWith("layered")
        ? Optional.empty()
        : Optional.of(
            "lay the graph out with elk.algorithm=layered, in place of "
                + Numbers.quote(algorithm));
  }

  /** Returns how to get orthogonal edges inside this node, by options that the file lacks. */
  String routingAdvice() {
    if (!has(ElkOption.ROUTING, "ORTHOGONAL")) {
      String advice = "lay the graph out with elk.edgeRouting=ORTHOGONAL";
      return algorithmAdvice()
          .map(it -> it + ", and with elk.edgeRouting=ORTHOGONAL")
          .orElse(algorithm.isEmpty() ? advice + " and elk.algorithm=layered" : advice);
    }
    return algorithmAdvice()
        .orElse(
            algorithm.isEmpty()
                ? "lay the graph out with elk.algorithm=layered, or raise --snap"
                : "raise --snap, since ELK's own route is out of true");
  }
}
