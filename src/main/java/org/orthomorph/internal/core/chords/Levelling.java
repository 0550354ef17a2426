package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.internal.core.slides.SlideSweep;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;

/**
 * A morph with chords under way: the drawing, and the steps made so far. It checks the {@link
 * ChordInvariants} and the bounds of proofs-notes/chords.md whenever the drawing has changed.
 */
final class Levelling {
  private static final int POINTS_PER_VERTEX = 6;

  private final Projection projection;
  private final KeyFrames frames;
  private final Consumer<Step> output;
  private final long mostPoints;

  private LevelledDrawing drawing;

  /** How far the morph has come, which the key frames go by. */
  private Rational covered = Rational.ZERO;

  private int steps;
  private int peakComplexity;

  /*@ private invariant covered.signum() >= 0 && covered.compareTo(Rational.ONE) < 0;
  @ private invariant peakComplexity <= mostPoints;
  @*/

  /** Starts from the source, tied to its frame. */
  Levelling(Rectangulation target, KeyFrames frames, Consumer<Step> output) {
    this.projection = new Projection(target);
    this.frames = frames;
    this.output = output;
    this.mostPoints = (long) POINTS_PER_VERTEX * target.pair().graph().vertices().size();
    Stubs.Added freed = Stubs.forChords(target, FramedSource.of(target));
    frames.follow(projection.of(freed.move()));
    this.drawing = Tether.lay(target, freed.after());
  }

  /*@ pure @*/
  int topLevel() {
    return drawing.topLevel();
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

  /** Lays the chords of one round, and returns those that still wait. */
  /*@ ensures waiting.isEmpty() || \result.size() < waiting.size(); @*/
  List<Chord> lay(List<Chord> waiting, int portalsPerSegment) {
    LevelledDrawing before = drawing;
    long segments = before.drawing().segments().size();
    if (!waiting.isEmpty()) {
      drawing = ChordRouter.lay(waiting, portalsPerSegment * segments, before);
    }
    ChordInvariants.check(drawing);
    Contract.check(
        topLevel() <= before.topLevel() + before.reflexQuarters() + 5,
        "a chord turns only round reflex corners");
    int laid = drawing.graph().edges().size() - before.graph().edges().size();
    return waiting.subList(laid, waiting.size());
  }

  /**
   * Makes one linear morph that removes all segments of level ±k, unless what the user sees need
   * not move for that.
   *
   * @param stepsLeft how many steps are expected from here on, this one included
   */
  /*@ requires k >= 1 && k == topLevel() && stepsLeft >= 2;
  @ ensures topLevel() == k - 1 && steps() <= \old(steps()) + 1;
  @*/
  void lower(int k, int stepsLeft) {
    Stubs.Added stubs = Stubs.below(k, drawing);
    frames.follow(projection.of(stubs.move()));
    WiredDrawing slid = withoutLevel(k, stubs.after());
    covered = covered.add(Rational.ONE.subtract(covered).divide(Rational.of(stepsLeft)));
    frames.stepTo(projection.of(slid), covered).ifPresent(this::emit);
    drawing = stubs.after().redrawn(slid.simplified());
    ChordInvariants.check(drawing);
    Contract.check(topLevel() == k - 1, "a step lowers the top level by one");
  }

  /** Each segment of the top level that is no port is the middle of a zigzag. All are slid. */
  static WiredDrawing withoutLevel(int k, LevelledDrawing stubbed) {
    List<EdgeSegment> middles = stubbed.drawing().segments();
    middles.removeIf(segment -> Math.abs(stubbed.level(segment)) < k);
    WiredDrawing slid = stubbed.drawing();
    for (Axis axis : List.of(Axis.VERTICAL, Axis.HORIZONTAL)) {
      List<Zigzag> zigzags = new ArrayList<>();
      for (EdgeSegment middle : middles) {
        if (middle.axis() == axis) {
          zigzags.add(new Zigzag(slid.drawn(middle.edge()).piece(middle.index())));
        }
      }
      slid = zigzags.isEmpty() ? slid : SlideSweep.apply(slid, zigzags).after();
    }
    return slid;
  }

  /** Makes the last linear morph, to the target. All chords must have been laid. */
  /*@ requires topLevel() == 0;
  @ ensures steps() >= 1;
  @*/
  void finish() {
    Contract.check(drawing.innerFacesAreRectangles(), "every face is a rectangle");
    Step last = frames.stepToTarget();
    if (steps == 0 || !last.from().equals(last.to())) {
      emit(last);
    }
  }

  private void emit(Step step) {
    peakComplexity = Math.max(peakComplexity, step.to().complexity());
    Contract.check(peakComplexity <= mostPoints, "no step has more than 6n points");
    steps++;
    output.accept(step);
  }
}
