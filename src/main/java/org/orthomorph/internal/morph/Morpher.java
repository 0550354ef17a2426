package org.orthomorph.internal.morph;

import java.util.function.Consumer;
import org.orthomorph.internal.connect.ConnectedPair;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.SceneObserver;
import org.orthomorph.internal.wires.InitialWires;
import org.orthomorph.internal.wires.Unification;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * The algorithm of van Goethem and Verbeek: unify the drawings, lay proper wires through the
 * source, and straighten them level by level. It does not verify what it makes.
 */
public final class Morpher {
  private final Consumer<Step> output;
  private int steps;
  private int peakComplexity;

  private Morpher(Consumer<Step> output) {
    this.output = output;
  }

  /**
   * Hands each linear morph to the output as soon as it is made.
   *
   * @param target equivalent to the source, and with its nodes and edges in the same order
   */
  public static Summary morph(
      Drawing source,
      Drawing target,
      Schedule schedule,
      SceneObserver observer,
      Consumer<Step> output) {
    Morpher morpher = new Morpher(output);
    if (source.edges().isEmpty() && source.nodes().size() <= 1) {
      morpher.emit(new Step(source, source.mapPoints(point -> target.nodes().get(0).position())));
      return morpher.summary(schedule, 0, source.nodes().size());
    }
    return morpher.straighten(
        ConnectedPair.of(source, target, java.util.Set.of()),
        source.edges().size(),
        schedule,
        observer);
  }

  private Summary straighten(
      ConnectedPair ties, int userEdges, Schedule schedule, SceneObserver observer) {
    Unification pair = new Unification(ties.source(), ties.target());
    HeapBudget budget = new HeapBudget(Runtime.getRuntime().maxMemory(), pair, schedule);
    budget.reserveCrossingsAndBends();
    Scene start = InitialWires.inSource(pair, budget::reserveLinks);
    int spirality = Spirality.of(start);
    observer.begin(schedule, pair.graph(), InitialWires.inTarget(pair), start);
    Bounds bounds = new Bounds(schedule, pair, spirality);
    bounds.checkSpirality();
    Stage stage = new Stage(start, bounds, new KeyFrames(ties, pair), observer, this::emit);
    switch (schedule) {
      case FUSED -> Schedules.fused(stage, spirality, pair.largestRotation());
      case PAPER -> Schedules.paper(stage, spirality);
      case BASIC -> Schedules.basic(stage, spirality);
    }
    // The reported n leaves out the vertices that only ties have.
    int bends = pair.firstPiece(ties.userEdges()) - userEdges;
    return summary(schedule, spirality, ties.userNodes() + bends);
  }

  private void emit(Step step) {
    steps++;
    peakComplexity = Math.max(peakComplexity, step.to().complexity());
    output.accept(step);
  }

  private Summary summary(Schedule schedule, int spirality, int complexity) {
    return new Summary(schedule, steps, spirality, complexity, peakComplexity);
  }
}
