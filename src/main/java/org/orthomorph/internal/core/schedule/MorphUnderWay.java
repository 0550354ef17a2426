package org.orthomorph.internal.core.schedule;

import java.util.function.Consumer;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/**
 * A morph under way: the drawing with its wires, and the steps made so far. It holds the schedule
 * to its bounds after every operation and every step.
 */
final class MorphUnderWay implements Straightening {
  private final Unification pair;
  private final BoundedSchedule schedule;
  private final long mostSteps;
  private final int iterations;
  private final KeyFrames frames;
  private final MorphObserver observer;
  private final Consumer<Step> output;

  /** Its edges keep their idle bends until the step ends. */
  private WiredDrawing drawing;

  /** The spirality that the iteration at hand lowers. */
  private int iteration;

  private int steps;
  private int peakComplexity;

  /*@ private invariant 0 <= steps && steps <= mostSteps; @*/

  MorphUnderWay(
      Unification pair,
      WiredDrawing start,
      BoundedSchedule schedule,
      KeyFrames frames,
      MorphObserver observer,
      Consumer<Step> output) {
    this.pair = pair;
    this.drawing = start;
    this.schedule = schedule;
    this.mostSteps = schedule.mostSteps(start.spirality());
    this.iterations = schedule.iterations(start.spirality());
    this.iteration = iterations;
    this.frames = frames;
    this.observer = observer;
    this.output = output;
  }

  @Override
  public /*@ pure @*/ Unification pair() {
    return pair;
  }

  @Override
  public /*@ pure @*/ WiredDrawing drawing() {
    return drawing;
  }

  /*@ pure @*/
  int steps() {
    return steps;
  }

  /** Returns the most nodes plus bends in any step. */
  /*@ pure @*/
  int peakComplexity() {
    return peakComplexity;
  }

  @Override
  public void step(Operation... operations) {
    for (Operation operation : operations) {
      apply(operation);
    }
    frames.stepTo(drawing, progress()).ifPresent(this::emit);
    drawing = drawing.simplified();
  }

  /** Returns how far the key frames should be on their way to the target, which is below 1. */
  private Rational progress() {
    int begun = iterations - iteration + 1;
    return Rational.of(Math.max(0, Math.min(begun, iterations)), iterations + 1);
  }

  @Override
  public void apply(Operation operation) {
    Move move = operation.applyTo(drawing);
    if (!move.before().equals(drawing)) {
      throw new IllegalArgumentException(operation + " has returned the move of another drawing");
    }
    if (!move.isEmpty()) {
      drawing = move.after();
      checkComplexity();
      observer.operated(operation, move.before().simplified(), drawing.simplified());
      frames.follow(move);
    }
  }

  @Override
  public void endIteration(int spirality) {
    iteration = spirality - 1;
    observer.iterationEnded(spirality, drawing.simplified());
  }

  /** Makes the last linear morph, to the target. */
  /*@ requires drawing().spirality() == 0;
  @ ensures steps() >= 1;
  @*/
  void finish() {
    Step last = frames.stepToTarget(drawing);
    if (steps == 0 || !last.from().equals(last.to())) {
      emit(last);
    }
    observer.end(drawing.simplified());
  }

  private void checkComplexity() {
    int vertices = drawing.graph().vertices().size();
    long points = vertices;
    for (DrawnEdge edge : drawing.edges()) {
      int bends = edge.path().bendCount();
      Contract.check(
          bends <= schedule.mostBends(edge.edge()),
          "no edge has more bends than its schedule allows");
      points += bends;
    }
    Contract.check(
        points <= schedule.mostPoints(vertices),
        "no drawing has more points than its schedule allows");
  }

  private void emit(Step step) {
    Contract.check(steps < mostSteps, "the schedule takes at most " + mostSteps + " steps");
    peakComplexity = Math.max(peakComplexity, step.to().complexity());
    output.accept(step);
    observer.stepped(steps++);
  }
}
