package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthomorph.internal.diagram.animate.BoxIndex.Boxed;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** How much room there is beside the boxes. Distances are the larger of those along x and y. */
final class Clearance {
  /** Less than a half, so that two bands never meet. */
  private static final Rational TOWARDS_BOX = Rational.of(2, 5);

  private static final Rational TOWARDS_EDGE = Rational.of(3, 5);

  private final BoxIndex<Id> boxes;

  /** The segments and the nodes. Each comes with the nodes that it has as an end. */
  private final BoxIndex<List<Id>> lines;

  Clearance(PlaneDiagram diagram) {
    Drawing pieces = diagram.pieces();
    List<Boxed<List<Id>>> parts = new ArrayList<>();
    for (Node node : pieces.nodes()) {
      parts.add(new Boxed<>(NodeBox.at(node.position()), List.of(node.id())));
    }
    for (Edge edge : pieces.edges()) {
      List<NodeBox> segments = NodeBox.segments(pieces.polyline(edge));
      for (int i = 0; i < segments.size(); i++) {
        List<Id> ends = List.of(edge.source(), edge.target());
        parts.add(
            new Boxed<>(
                segments.get(i), ends.subList(i == 0 ? 0 : 1, i == segments.size() - 1 ? 2 : 1)));
      }
    }
    lines = new BoxIndex<>(parts);
    boxes =
        new BoxIndex<>(
            diagram.outlines().stream().map(it -> new Boxed<>(it.box(), it.node())).toList());
  }

  /**
   * Returns the width of a band round a part of a box. The band holds no node or segment but those
   * at the given ports, and does not meet the band of any other box.
   */
  Rational round(NodeBox part, BoxOutline outline, List<BoxPort> ports) {
    Rational reach = outline.box().width().min(outline.box().height());
    NodeBox near = part.grown(reach, reach);
    Set<Id> allowed = ports.stream().map(BoxPort::id).collect(Collectors.toSet());
    Rational width = reach.multiply(TOWARDS_BOX);
    for (Boxed<Id> other : boxes.meeting(near)) {
      if (!other.thing().equals(outline.node())) {
        width = width.min(between(part, other.box()).multiply(TOWARDS_BOX));
      }
    }
    for (Boxed<List<Id>> line : lines.meeting(near)) {
      if (line.thing().stream().noneMatch(allowed::contains)) {
        width = width.min(between(part, line.box()).multiply(TOWARDS_EDGE));
      }
    }
    return width;
  }

  static Rational between(Point a, Point b) {
    return between(NodeBox.at(a), NodeBox.at(b));
  }

  private static Rational between(NodeBox a, NodeBox b) {
    return a.left()
        .max(b.left())
        .subtract(a.right().min(b.right()))
        .max(a.bottom().max(b.bottom()).subtract(a.top().min(b.top())));
  }
}
