package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.embedding.Embedding;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.internal.core.routing.InitialWires;
import org.orthomorph.internal.core.routing.SpiralityBounds;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/**
 * The algorithm of van Goethem and Verbeek: unify the drawings, lay proper wires through the
 * source, and straighten them. It does not verify what it makes.
 */
public final class Morpher {
  private Morpher() {}

  /**
   * Hands each linear morph to the output as soon as it is made. Its contract is the counting in
   * Theorems 8 and 15: O(n) linear morphs, and O(n) complexity unless the schedule is the basic
   * one. That the steps are planar and lead to the target is for the verifier to say.
   *
   * @param target equivalent to the source, and with its nodes and edges in the same order
   * @param unrotated edges whose first segments must get rotation 0, so that they never bend; the
   *     pair must allow that. For none, the winding of the wires is chosen to take the fewest
   *     steps.
   */
  /*@ ensures \result.steps() <= 12 * \result.spirality() + 1;
  @ ensures isConnected(source) ==> \result.spirality() <= 4 * \result.complexity() + 4;
  @ ensures schedule != Schedule.BASIC ==> \result.peakComplexity() <= 13 * \result.complexity();
  @*/
  public static Summary morph(
      Drawing source,
      Drawing target,
      Set<Id> unrotated,
      Schedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    if (needsNoWires(source)) {
      return moveSingleNode(source, target, schedule, output);
    }
    ConnectedPair connected = ConnectedPair.of(source, target, unrotated);
    Unification pair = Unifier.unify(connected.source(), connected.target(), unrotated);
    observer.unified(connected.source(), connected.target(), pair);
    HeapBudget budget = new HeapBudget(Runtime.getRuntime().maxMemory(), pair, schedule);
    budget.reserveCrossingsAndBends();
    WiredDrawing start = InitialWires.inSource(pair, budget::reserveLinks);
    observer.begin(Optional.of(schedule), pair.targetWires(), start);
    checkLinearSpirality(pair, start.spirality(), unrotated.isEmpty());
    return straighten(connected, pair, start, BoundedSchedule.of(schedule, pair), observer, output);
  }

  /** Does the same by a user's schedule, whose own exceptions pass through. */
  public static Summary morph(
      Drawing source,
      Drawing target,
      MorphSchedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    if (needsNoWires(source)) {
      return moveSingleNode(source, target, Schedule.FUSED, output).ofOwnSchedule();
    }
    ConnectedPair connected = ConnectedPair.of(source, target, Set.of());
    Unification pair = Unifier.unify(connected.source(), connected.target(), Set.of());
    observer.unified(connected.source(), connected.target(), pair);
    new HeapBudget(Runtime.getRuntime().maxMemory(), pair, Schedule.FUSED)
        .reserveCrossingsAndBends();
    OwnSchedule own = new OwnSchedule(schedule);
    WiredDrawing start = own.initialWires(pair);
    observer.begin(Optional.empty(), pair.targetWires(), start);
    return straighten(connected, pair, start, own, observer, output).ofOwnSchedule();
  }

  private static boolean needsNoWires(Drawing source) {
    return source.edges().isEmpty() && source.nodes().size() <= 1;
  }

  private static Summary moveSingleNode(
      Drawing source, Drawing target, Schedule schedule, Consumer<Step> output) {
    output.accept(new Step(source, source.mapPoints(point -> target.nodes().get(0).position())));
    return new Summary(schedule, 1, 0, source.nodes().size(), source.nodes().size());
  }

  private static Summary straighten(
      ConnectedPair connected,
      Unification pair,
      WiredDrawing start,
      BoundedSchedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    MorphUnderWay morph =
        new MorphUnderWay(pair, start, schedule, new KeyFrames(connected, pair), observer, output);
    schedule.straighten(morph);
    morph.finish();

    int n = connected.userVertices(pair);
    return new Summary(
        schedule.name().orElse(Schedule.FUSED),
        morph.steps(),
        start.spirality(),
        n,
        morph.peakComplexity());
  }

  /** Tells whether the drawing needs no connectors, which the reported n leaves out. */
  public static /*@ pure @*/ boolean isConnected(Drawing drawing) {
    return Embedding.of(RankedDrawing.of(drawing)).orders().components().size() <= 1;
  }

  /** Checks the bounds of proofs-notes/wires.md, which make every schedule's O(s) steps O(n). */
  private static void checkLinearSpirality(Unification pair, int spirality, boolean centred) {
    long n = pair.graph().vertices().size();
    Contract.check(
        pair.largestRotation() <= SpiralityBounds.rotation(n, centred),
        "the rotations are linear in n");
    Contract.check(
        spirality <= SpiralityBounds.spirality(n, pair.largestRotation()),
        "the spirality is linear in n");
  }
}
