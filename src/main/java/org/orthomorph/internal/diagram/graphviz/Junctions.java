package org.orthomorph.internal.diagram.graphviz;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;

/**
 * Graphviz routes orthogonal edges as if each node were at least 2 points wide and high. So an edge
 * may end just beside a smaller node, such as the point that people use for a junction.
 */
final class Junctions {
  private static final Rational NOISE = Rational.of(1, 1000);

  private final Map<Id, Set<Rational>> columns = new HashMap<>();
  private final Map<Id, Set<Rational>> rows = new HashMap<>();

  /** Records the line in which an edge leaves a node. */
  void add(Id node, List<Point> spline) {
    Point end = spline.get(0);
    Point next = spline.stream().filter(point -> !point.equals(end)).findFirst().orElse(end);
    if (end.x().equals(next.x()) != end.y().equals(next.y())) {
      boolean vertical = end.x().equals(next.x());
      (vertical ? columns : rows)
          .computeIfAbsent(node, it -> new HashSet<>())
          .add(vertical ? end.x() : end.y());
    }
  }

  /**
   * Returns a box that all the node's edges meet: its own if that serves, else the point in which
   * their lines cross, else the box round which they were routed.
   */
  NodeBox box(Id node, NodeBox drawn) {
    Point centre = drawn.centre();
    Set<Rational> xs = columns.getOrDefault(node, Set.of(centre.x()));
    Set<Rational> ys = rows.getOrDefault(node, Set.of(centre.y()));
    NodeBox lines =
        new NodeBox(
            Collections.min(xs), Collections.min(ys), Collections.max(xs), Collections.max(ys));
    Rational two = Rational.of(2);
    NodeBox routed = NodeBox.around(centre, drawn.width().max(two), drawn.height().max(two));
    if (holds(drawn, lines) || !holds(routed, lines)) {
      return drawn;
    }
    return lines.isPoint() && drawn.width().max(drawn.height()).compareTo(two) < 0 ? lines : routed;
  }

  private static boolean holds(NodeBox outer, NodeBox inner) {
    return Stream.of(Direction.EAST, Direction.WEST)
        .map(inner::cornerAfter)
        .allMatch(outer.grown(NOISE, NOISE)::contains);
  }
}
