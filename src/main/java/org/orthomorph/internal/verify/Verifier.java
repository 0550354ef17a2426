package org.orthomorph.internal.verify;

import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;

/**
 * Judges a morph from any program, exactly and for all real times. It takes the steps one by one
 * and keeps only the last key frame. The fault that it reports is in the first invalid step, at the
 * earliest invalid time if there is one.
 */
public final class Verifier {
  private final Optional<Drawing> target;

  /** The picture that the next step must begin with. */
  private Optional<Drawing> current;

  private Optional<Fault> fault = Optional.empty();
  private int steps;
  private int peakComplexity;

  /** Takes the drawings, where they are known, that the morph must begin and end with. */
  public Verifier(Optional<Drawing> source, Optional<Drawing> target) {
    this.current = source;
    this.target = target;
  }

  /** Judges a whole morph. */
  public static Verdict verify(Morph morph, Optional<Drawing> source, Optional<Drawing> target) {
    Verifier verifier = new Verifier(source, target);
    morph.steps().forEach(verifier::accept);
    return verifier.finish();
  }

  /** Judges one step alone, as step 0. */
  public static Optional<Fault> judge(Step step) {
    Verifier verifier = new Verifier(Optional.empty(), Optional.empty());
    verifier.accept(step);
    return verifier.finish().fault();
  }

  /**
   * Returns the step as the verifier reads it, for pictures: {@code to} has the order and edge
   * directions of {@code from}. It is empty if the frames' nodes, edges or bends differ.
   */
  public static Optional<Step> aligned(Step step) {
    try {
      return Optional.of(Alignment.of(step));
    } catch (Mismatch e) {
      return Optional.empty();
    }
  }

  /** Takes the next step. After a fault, steps are only counted. */
  public void accept(Step step) {
    if (fault.isEmpty()) {
      fault = jump(step.from()).or(() -> move(step));
    }
    steps = Math.incrementExact(steps);
    peakComplexity =
        Math.max(peakComplexity, Math.max(step.from().complexity(), step.to().complexity()));
  }

  /** Returns the verdict on the steps so far. */
  public Verdict finish() {
    return new Verdict(steps, peakComplexity, fault.or(this::wrongEnd));
  }

  private Optional<Fault> jump(Drawing from) {
    Kind kind = steps == 0 ? Kind.WRONG_SOURCE : Kind.JUMP;
    String name = steps == 0 ? "the source" : "the previous step's \"to\"";
    return current
        .flatMap(expected -> SamePicture.difference(from, expected, kind, name))
        .map(found -> found.at(steps, Rational.ZERO));
  }

  private Optional<Fault> move(Step step) {
    Step aligned;
    try {
      aligned = Alignment.of(step);
    } catch (Mismatch e) {
      return Optional.of(Frames.fault(step.from()).orElse(e.fault()).at(steps, Rational.ZERO));
    }
    current = Optional.of(aligned.to());
    return LinearMorph.fault(aligned, steps);
  }

  private Optional<Fault> wrongEnd() {
    if (steps > 0) {
      return missedTarget().map(found -> found.at(steps - 1, Rational.ONE));
    }
    // A morph without steps stays at one picture, which must be a planar one.
    return missedTarget()
        .or(() -> current.or(() -> target).flatMap(Frames::fault))
        .map(found -> found.at(0, Rational.ZERO));
  }

  private Optional<Fault> missedTarget() {
    return current.flatMap(
        end ->
            target.flatMap(
                goal -> SamePicture.difference(end, goal, Kind.WRONG_TARGET, "the target")));
  }
}
