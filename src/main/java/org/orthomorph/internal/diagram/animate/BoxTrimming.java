package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Draws the sides of boxes that are too large inwards, as far as their ports allow. Each edge grows
 * straight on to its port's new place. All of this happens inside the old box, which is empty.
 */
final class BoxTrimming {
  private static final Rational HALF = Rational.of(1, 2);

  /** Ports stay this share of the wanted size away from a corner, where they were before. */
  private static final Rational MARGIN = Rational.of(1, 8);

  private record Extent(Rational low, Rational high) {}

  /** The smaller box, by the id of each edge of its outline. */
  private final Map<Id, NodeBox> bySide = new HashMap<>();

  /** Takes a key frame, and for each box a rectangle of the size that it should have. */
  BoxTrimming(Drawing frame, Map<Id, List<Id>> outlines, Map<Id, NodeBox> wanted) {
    Map<Id, List<Point>> polylines = Rectangles.polylines(frame);
    Rectangles.in(frame, outlines)
        .forEach(
            (node, box) -> {
              List<Id> sides = outlines.getOrDefault(node, List.of());
              List<Point> ports =
                  sides.stream()
                      .map(side -> polylines.getOrDefault(side, List.of()).get(0))
                      .toList();
              NodeBox size = wanted.getOrDefault(node, box);
              Extent x =
                  trimmed(new Extent(box.left(), box.right()), size.width(), ports, Point::x);
              Extent y =
                  trimmed(new Extent(box.bottom(), box.top()), size.height(), ports, Point::y);
              NodeBox smaller = new NodeBox(x.low, y.low, x.high, y.high);
              sides.forEach(side -> bySide.put(side, smaller));
            });
  }

  /** Returns a part of the extent that has the size, or more to hold the ports along it. */
  private static Extent trimmed(
      Extent old, Rational size, List<Point> ports, Function<Point, Rational> axis) {
    List<Rational> along =
        ports.stream()
            .map(axis)
            .filter(it -> !it.equals(old.low) && !it.equals(old.high))
            .sorted()
            .toList();
    Rational low = old.low.add(old.high).subtract(size).multiply(HALF);
    Rational high = low.add(size);
    if (!along.isEmpty()) {
      Rational margin = size.multiply(MARGIN);
      Rational first = along.get(0).subtract(margin).max(old.low);
      Rational last = along.get(along.size() - 1).add(margin).min(old.high);
      low = low.max(last.subtract(size)).min(first);
      high = low.add(size).max(last);
    }
    return new Extent(low.max(old.low), high.min(old.high));
  }

  /** Takes either of the two drawings of the key frame. */
  Drawing applyTo(Drawing frame) {
    List<Node> nodes = new ArrayList<>(frame.nodes());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : frame.edges()) {
      NodeBox box = edge.id().map(bySide::get).orElse(null);
      if (box == null) {
        edges.add(edge);
      } else {
        Node port = frame.node(edge.source());
        nodes.set(frame.indexOf(port.id()), port.withPosition(box.nearest(port.position())));
        edges.add(edge.withBends(edge.bends().stream().map(box::nearest).toList()));
      }
    }
    return new Drawing(nodes, edges);
  }
}
