package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.internal.verify.certificate.ListedAlike;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Element;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Step;

/** Decides which point of a step's first frame moves to which point of its last. */
final class StepPairings {
  /** Enough for four nodes whose two loops may each keep or trade places. */
  static final int MOST = 16;

  private static final String LAST_FRAME = "the step's \"to\"";

  /**
   * A step under one pairing.
   *
   * @param step its last frame has the order and the edge directions of its first
   * @param listed whether this is the pairing in which the step was written
   */
  record PairedStep(Step step, boolean listed) {}

  private record PairedEdges(List<Edge> edges, boolean listed) {}

  private StepPairings() {}

  /**
   * Returns the pairings that may be valid, with the listed one first if it is among them. There is
   * always one, and more only if some node's two loops may either keep or trade places. More than
   * {@link #MOST} are returned only to show that the list is cut short.
   */
  static List<PairedStep> of(Step step, Pairing pairing) throws FaultFound {
    Drawing from = step.from();
    if (isPairedAsListed(step, pairing)) {
      return List.of(new PairedStep(step, true));
    }
    List<PairedEdges> ways = List.of(new PairedEdges(new ArrayList<>(from.edges()), true));
    for (EdgeBundle bundle : EdgeBundle.of(from, step.to(), LAST_FRAME)) {
      ways = extend(ways, bundle, choices(step, bundle, pairing));
    }
    List<Node> nodes = from.nodes().stream().map(node -> step.to().node(node.id())).toList();
    return ways.stream()
        .map(way -> new PairedStep(new Step(from, new Drawing(nodes, way.edges)), way.listed))
        .toList();
  }

  /** The usual case: the frames are listed alike, and no edge has a choice of partner or sense. */
  private static boolean isPairedAsListed(Step step, Pairing pairing) {
    return ListedAlike.sameGraph(step.from(), step.to())
        && ListedAlike.sameEdgeIds(step.from(), step.to())
        && ListedAlike.sameBendCounts(step)
        && (pairing == Pairing.AS_LISTED
            || step.from().edges().stream()
                .allMatch(edge -> edge.id().isPresent() && !edge.source().equals(edge.target())));
  }

  /** The first choice is written into the given lists; only further ones need copies. */
  private static List<PairedEdges> extend(
      List<PairedEdges> ways, EdgeBundle bundle, List<List<Edge>> choices) {
    List<PairedEdges> longer = new ArrayList<>();
    for (List<Edge> moved : choices) {
      boolean listed = moved.equals(bundle.pairings().get(0));
      for (PairedEdges way : ways) {
        if (longer.size() <= MOST) {
          List<Edge> edges = longer.size() < ways.size() ? way.edges : new ArrayList<>(way.edges);
          bundle.place(moved, edges);
          longer.add(new PairedEdges(edges, way.listed && listed));
        }
      }
    }
    return longer;
  }

  /** Returns the pairings under which the bundle alone moves validly, or else one to blame. */
  private static List<List<Edge>> choices(Step step, EdgeBundle bundle, Pairing pairing)
      throws FaultFound {
    List<Edge> own = bundle.own().stream().map(i -> step.from().edges().get(i)).toList();
    List<Edge> listed = bundle.pairings().get(0);
    List<List<Edge>> allowed = pairing == Pairing.AS_LISTED ? List.of(listed) : bundle.pairings();
    List<List<Edge>> choices =
        allowed.stream().filter(moved -> firstMiscount(own, moved) < 0).toList();
    if (choices.isEmpty()) {
      int i = firstMiscount(own, listed);
      Element edge = Element.edge(step.from(), bundle.own().get(i));
      String counts = own.get(i).bends().size() + " to " + listed.get(i).bends().size();
      throw new FaultFound(
          FaultKind.DIFFERENT_BENDS.fault(
              "the number of bends of " + edge + " changes from " + counts,
              step.from().node(own.get(i).source()).position(),
              edge));
    }
    if (choices.size() == 1) {
      return choices;
    }
    List<List<Edge>> valid =
        choices.stream().filter(moved -> validAlone(step, own, moved)).toList();
    return valid.isEmpty() ? choices.subList(0, 1) : valid;
  }

  private static boolean validAlone(Step step, List<Edge> own, List<Edge> moved) {
    Step alone = new Step(part(step.from(), own), part(step.to(), moved));
    return LinearMorph.fault(alone, 0).isEmpty();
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
