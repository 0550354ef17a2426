package org.orthomorph.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/**
 * Plain interpolation from a source to a target, where that is a valid morph.
 *
 * @param step has the source's ids, labels, order and edge directions in both frames
 * @param verdict the verifier's yes
 */
public record Shortcut(Step step, Verdict verdict) {
  /** Tries the drawings' bends as they are, and then without the idle ones. */
  public static Optional<Shortcut> between(Drawing source, Drawing target) {
    return Stream.of(
            new Step(source, target), new Step(IdleBends.drop(source), IdleBends.drop(target)))
        .distinct()
        .flatMap(step -> ifValid(step, source, target).stream())
        .findFirst();
  }

  /** Returns the measures of the one step. */
  public Summary summary() {
    int points = verdict.peakComplexity();
    return new Summary(Schedule.FUSED, 1, 0, points, points, true, verdict.lowerBound());
  }

  private static Optional<Shortcut> ifValid(Step direct, Drawing source, Drawing target) {
    Verifier verifier = new Verifier(Optional.of(source), Optional.of(target), Pairing.AS_LISTED);
    return Verifier.aligned(direct)
        .map(Shortcut::namedLikeItsStart)
        .map(step -> new Shortcut(step, verifier.verify(new Morph(List.of(step)))))
        .filter(shortcut -> shortcut.verdict.valid());
  }

  private static Step namedLikeItsStart(Step aligned) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : aligned.from().nodes()) {
      nodes.add(node.withPosition(aligned.to().nodes().get(nodes.size()).position()));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : aligned.from().edges()) {
      edges.add(edge.withBends(aligned.to().edges().get(edges.size()).bends()));
    }
    return new Step(aligned.from(), new Drawing(nodes, edges));
  }
}
