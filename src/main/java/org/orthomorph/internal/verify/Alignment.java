package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Step;

/** Decides which point of a step's first frame moves to which point of its last. */
final class Alignment {
  private static final String LAST_FRAME = "the step's \"to\"";

  private Alignment() {}

  /** Returns the step with its last frame in the order and edge directions of its first. */
  static Step of(Step step) throws Mismatch {
    Drawing from = step.from();
    List<Edge> edges = new ArrayList<>(from.edges());
    for (Bundle bundle : Bundle.of(from, step.to(), LAST_FRAME)) {
      List<Edge> moved = choose(step, bundle);
      for (int i = 0; i < moved.size(); i++) {
        edges.set(bundle.own().get(i), moved.get(i));
      }
    }
    List<Node> nodes = from.nodes().stream().map(node -> step.to().node(node.id())).toList();
    return new Step(from, new Drawing(nodes, edges));
  }

  /** Where ids leave a choice, takes a pairing under which the bundle alone moves validly. */
  private static List<Edge> choose(Step step, Bundle bundle) throws Mismatch {
    List<Edge> own = bundle.own().stream().map(i -> step.from().edges().get(i)).toList();
    List<List<Edge>> choices =
        bundle.pairings().stream().filter(moved -> firstMiscount(own, moved) < 0).toList();
    if (choices.isEmpty()) {
      List<Edge> listed = bundle.pairings().get(0);
      int i = firstMiscount(own, listed);
      Element edge = Element.edge(step.from(), bundle.own().get(i));
      String counts = own.get(i).bends().size() + " to " + listed.get(i).bends().size();
      throw new Mismatch(
          Kind.DIFFERENT_BENDS.fault(
              "the number of bends of " + edge + " changes from " + counts,
              step.from().node(own.get(i).source()).position(),
              edge));
    }
    if (choices.size() > 1) {
      for (List<Edge> moved : choices) {
        Step alone = new Step(part(step.from(), own), part(step.to(), moved));
        if (LinearMorph.fault(alone, 0).isEmpty()) {
          return moved;
        }
      }
    }
    return choices.get(0);
  }

  private static int firstMiscount(List<Edge> edges, List<Edge> partners) {
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).bends().size() != partners.get(i).bends().size()) {
        return i;
      }
    }
    return -1;
  }

  private static Drawing part(Drawing whole, List<Edge> bundle) {
    Stream<Id> ends = Stream.of(bundle.get(0).source(), bundle.get(0).target());
    return new Drawing(ends.distinct().map(whole::node).toList(), bundle);
  }
}
