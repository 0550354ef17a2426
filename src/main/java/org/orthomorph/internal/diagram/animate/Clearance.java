package org.orthomorph.internal.diagram.animate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** How much room there is round a box. Distances are the larger of those along x and along y. */
final class Clearance {
  private static final Rational THIRD = Rational.of(1, 3);

  private Clearance() {}

  /**
   * Returns the width of a band round a box that holds only the first segments of the box's own
   * edges, and that does not meet the band of any other box.
   */
  static Rational round(BoxOutline outline, PlaneDiagram diagram) {
    NodeBox box = outline.box();
    Set<Id> ports = new HashSet<>();
    outline.ports().forEach(port -> ports.add(port.id()));
    Rational least = box.width().min(box.height());
    Drawing pieces = diagram.pieces();
    for (Node node : pieces.nodes()) {
      if (!ports.contains(node.id())) {
        least = closer(least, box, NodeBox.at(node.position()));
      }
    }
    for (Edge edge : pieces.edges()) {
      List<NodeBox> segments = NodeBox.segments(pieces.polyline(edge));
      int end = segments.size() - (ports.contains(edge.target()) ? 1 : 0);
      for (int i = ports.contains(edge.source()) ? 1 : 0; i < end; i++) {
        least = closer(least, box, segments.get(i));
      }
    }
    for (BoxOutline other : diagram.outlines()) {
      if (!other.node().equals(outline.node())) {
        least = closer(least, box, other.box());
      }
    }
    return least.multiply(THIRD);
  }

  private static Rational closer(Rational least, NodeBox box, NodeBox other) {
    return least.min(between(box, other));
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
