package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/**
 * A morph under way: the drawing with its wires, and the steps made so far. It holds the schedule
 * to its bounds after every operation and every step.
 */
final class Straightening {
  private final MorphSchedule schedule;
  private final long mostSteps;
  private final KeyFrames frames;
  private final MorphObserver observer;
  private final Consumer<Step> output;

  /** Its edges keep their idle bends until the step ends. */
  private WiredDrawing drawing;

  private Rational progress = Rational.ZERO;
  private int steps;
  private int peakComplexity;

  /*@ private invariant 0 <= steps && steps <= mostSteps;
  @ private invariant progress.signum() >= 0 && progress.compareTo(Rational.ONE) < 0;
  @*/

  Straightening(
      WiredDrawing start,
      MorphSchedule schedule,
      KeyFrames frames,
      MorphObserver observer,
      Consumer<Step> output) {
    this.drawing = start;
    this.schedule = schedule;
    this.mostSteps = schedule.mostSteps(start.spirality());
    this.frames = frames;
    this.observer = observer;
    this.output = output;
  }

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

  /** Tells the key frames how far the morph has come. Iterations count down to 1. */
  void beginIteration(int spirality, int iterations) {
    progress = Rational.of(iterations - spirality + 1, iterations + 1);
  }

  /** Makes one linear morph of these operations, unless what the user sees need not move. */
  void step(Operation... operations) {
    for (Operation operation : operations) {
      apply(operation);
    }
    frames.stepTo(drawing, progress).ifPresent(this::emit);
    drawing = drawing.simplified();
  }

  /** Adds an operation to the next linear morph. */
  void apply(Operation operation) {
    Optional<Move> move = operation.applyTo(drawing);
    if (move.isPresent()) {
      frames.follow(move.get());
      drawing = move.get().after();
      checkComplexity();
      observer.operated(operation, move.get().before().simplified(), drawing.simplified());
    }
  }

  void endIteration(int spirality) {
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
