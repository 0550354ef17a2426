package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * A step whose points are paired for drawing.
 *
 * @param from the drawing at time 0
 * @param to the drawing at time 1; if linear, in the order and the directions of {@code from}
 * @param linear false if the two differ in their nodes, edges or numbers of bends
 */
record Motion(Drawing from, Drawing to, boolean linear) {
  static Motion of(Step step) {
    Optional<Step> paired = Verifier.aligned(step);
    return new Motion(step.from(), paired.orElse(step).to(), paired.isPresent());
  }

  /** Returns the drawing at a time. A step that is not linear stands still until its end. */
  Drawing at(Rational time) {
    if (!linear) {
      return time.equals(Rational.ONE) ? to : from;
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : from.nodes()) {
      Point end = to.nodes().get(nodes.size()).position();
      nodes.add(node.withPosition(node.position().towards(end, time)));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : from.edges()) {
      List<Point> ends = to.edges().get(edges.size()).bends();
      List<Point> bends = new ArrayList<>();
      edge.bends().forEach(bend -> bends.add(bend.towards(ends.get(bends.size()), time)));
      edges.add(edge.withBends(bends));
    }
    return new Drawing(nodes, edges);
  }
}
