package org.orthomorph.internal.core.schedule;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.internal.core.routing.InitialWires;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/**
 * The algorithm of van Goethem and Verbeek: unify the drawings, lay proper wires through the
 * source, and straighten them. It does not verify what it makes.
 */
public final class Morpher {
  private Morpher() {}

  /**
   * Hands each linear morph to the output as soon as it is made.
   *
   * @param target equivalent to the source, and with its nodes and edges in the same order
   * @param unrotated edges whose first segments must get rotation 0, so that they never bend; the
   *     pair must allow that. For none, the winding of the wires is chosen to take the fewest
   *     steps.
   */
  public static Summary morph(
      Drawing source,
      Drawing target,
      Set<Id> unrotated,
      Schedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    if (source.edges().isEmpty() && source.nodes().size() <= 1) {
      output.accept(new Step(source, source.mapPoints(point -> target.nodes().get(0).position())));
      return new Summary(schedule, 1, 0, source.nodes().size(), source.nodes().size());
    }
    ConnectedPair connected = ConnectedPair.of(source, target, unrotated);
    Unification pair = Unifier.unify(connected.source(), connected.target(), unrotated);

    HeapBudget budget = new HeapBudget(Runtime.getRuntime().maxMemory(), pair, schedule);
    budget.reserveCrossingsAndBends();
    WiredDrawing start = InitialWires.inSource(pair, budget::reserveLinks);
    int spirality = start.spirality();
    observer.begin(schedule, InitialWires.inTarget(pair), start);
    checkLinearSpirality(pair, spirality, unrotated.isEmpty());

    MorphSchedule chosen = MorphSchedule.of(schedule, pair);
    Straightening morph =
        new Straightening(start, chosen, new KeyFrames(connected, pair), observer, output);
    chosen.straighten(morph, spirality);
    morph.finish();

    // The reported n leaves out the vertices that only connectors have.
    int segments =
        pair.subdivisions().stream().limit(connected.userEdges()).mapToInt(List::size).sum();
    int n = connected.userNodes() + segments - source.edges().size();
    return new Summary(schedule, morph.steps(), spirality, n, morph.peakComplexity());
  }

  /** Checks the bounds of proofs-notes/wires.md, which make every schedule's O(s) steps O(n). */
  private static void checkLinearSpirality(Unification pair, int spirality, boolean centred) {
    long n = pair.graph().vertices().size();
    Contract.check(
        pair.largestRotation() <= (centred ? n + 1 : 2 * n - 2), "the rotations are linear in n");
    Contract.check(spirality <= pair.largestRotation() + 2 * n + 3, "the spirality is linear in n");
  }
}
