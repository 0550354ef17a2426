package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Pairing;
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
  static Motion of(Step step, Optional<Fault> fault) {
    Optional<Step> paired =
        Verifier.aligned(
            step,
            fault.filter(it -> needsListedPairing(step, it)).isPresent()
                ? Pairing.AS_LISTED
                : Pairing.ANY_VALID);
    return new Motion(step.from(), paired.orElse(step).to(), paired.isPresent());
  }

  /** A step may be at fault as it is listed, and valid under another pairing. */
  private static boolean needsListedPairing(Step step, Fault fault) {
    Verifier listed = new Verifier(Optional.empty(), Optional.empty(), Pairing.AS_LISTED);
    Optional<String> kind = listed.verify(new Morph(List.of(step))).fault().map(Fault::kind);
    return kind.equals(Optional.of(fault.kind())) && Verifier.judge(step).isEmpty();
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
