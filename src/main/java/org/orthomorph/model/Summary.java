package org.orthomorph.model;

import java.util.Objects;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The measures of one of our morphs. Equality leaves out the lower bound, which belongs to the pair
 * and not to the morph.
 *
 * @param schedule the schedule that made it; after a shortcut, the default one, which did not run
 * @param steps the number of linear morphs
 * @param spirality the paper's s, for the wires that were used; 0 after a shortcut
 * @param complexity the paper's n: the number of vertices of the unified graph; after a shortcut,
 *     the nodes and bends of the step
 * @param peakComplexity the most nodes plus bends in any step
 * @param shortcut whether the morph is plain interpolation, for which no schedule ran
 * @param lowerBound a bound for all morphs of the pair; a file need not have one
 * @param ownSchedule whether a user's schedule made it; the default one is named, but did not run
 * @param method the method that made it; with chords no schedule ran, and the spirality is the most
 *     quarter turns that a segment of an edge or a chord had to make
 */
public record Summary(
    Schedule schedule,
    int steps,
    int spirality,
    int complexity,
    int peakComplexity,
    boolean shortcut,
    Optional<LowerBound> lowerBound,
    boolean ownSchedule,
    MorphMethod method) {
  /** Makes the summary of a built-in schedule's morph, or of a shortcut. */
  public Summary(
      Schedule schedule,
      int steps,
      int spirality,
      int complexity,
      int peakComplexity,
      boolean shortcut,
      Optional<LowerBound> lowerBound) {
    this(
        schedule,
        steps,
        spirality,
        complexity,
        peakComplexity,
        shortcut,
        lowerBound,
        false,
        MorphMethod.WIRES);
  }

  /** Makes the summary of a schedule's morph, without a lower bound. */
  public Summary(Schedule schedule, int steps, int spirality, int complexity, int peakComplexity) {
    this(schedule, steps, spirality, complexity, peakComplexity, false, Optional.empty());
  }

  /** Returns this summary with another lower bound, or with none. */
  public Summary withLowerBound(Optional<LowerBound> bound) {
    return new Summary(
        schedule,
        steps,
        spirality,
        complexity,
        peakComplexity,
        shortcut,
        bound,
        ownSchedule,
        method);
  }

  /** Returns this summary for a morph that a user's schedule made. */
  public Summary ofOwnSchedule() {
    return new Summary(
        schedule, steps, spirality, complexity, peakComplexity, shortcut, lowerBound, true, method);
  }

  /** Returns this summary for a morph that another method made. */
  public Summary withMethod(MorphMethod other) {
    return new Summary(
        schedule,
        steps,
        spirality,
        complexity,
        peakComplexity,
        shortcut,
        lowerBound,
        ownSchedule,
        other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Summary that
        && schedule == that.schedule
        && steps == that.steps
        && spirality == that.spirality
        && complexity == that.complexity
        && peakComplexity == that.peakComplexity
        && shortcut == that.shortcut
        && ownSchedule == that.ownSchedule
        && method == that.method;
  }

  @Override
  public int hashCode() {
    return Objects.hash(schedule, steps, spirality, complexity, peakComplexity, shortcut);
  }
}
