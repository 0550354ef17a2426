package org.orthomorph;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.lemmas.Finding;

/** How to morph. Options are immutable; no option turns off the final verification. */
public final class MorphOptions {
  /** Wires and the fused schedule, with every lemma checked and no shortcut. */
  public static final MorphOptions DEFAULT =
      new MorphOptions(MorphMethod.WIRES, Schedule.FUSED, true, false, Callbacks.NONE);

  private final MorphMethod method;
  private final Schedule schedule;
  private final boolean lemmas;
  private final boolean shortcut;
  private final Callbacks callbacks;

  private MorphOptions(
      MorphMethod method,
      Schedule schedule,
      boolean lemmas,
      boolean shortcut,
      Callbacks callbacks) {
    this.method = Objects.requireNonNull(method);
    this.schedule = Objects.requireNonNull(schedule);
    this.lemmas = lemmas;
    this.shortcut = shortcut;
    this.callbacks = callbacks;
  }

  /**
   * Returns these options with another method. Schedules and observers are for wires, and {@code
   * morph} refuses them together with chords.
   */
  public MorphOptions withMethod(MorphMethod newMethod) {
    return new MorphOptions(newMethod, schedule, lemmas, shortcut, callbacks);
  }

  /** Returns these options with another schedule. */
  public MorphOptions withSchedule(Schedule newSchedule) {
    return new MorphOptions(
        method, newSchedule, lemmas, shortcut, callbacks.withSchedule(Optional.empty()));
  }

  /**
   * Returns these options with a schedule of your own. It is held to the lemmas that are true of
   * every implementation of the paper, and the verifier judges its steps.
   */
  public MorphOptions withSchedule(MorphSchedule own) {
    return new MorphOptions(
        method, Schedule.FUSED, lemmas, shortcut, callbacks.withSchedule(Optional.of(own)));
  }

  /** Returns these options with one more observer, which sees each operation once it is checked. */
  public MorphOptions withObserver(MorphObserver observer) {
    return new MorphOptions(method, schedule, lemmas, shortcut, callbacks.plusObserver(observer));
  }

  /** Returns these options with one more consumer of each finding of the lemma checks. */
  public MorphOptions withObserver(Consumer<Finding> findings) {
    return new MorphOptions(method, schedule, lemmas, shortcut, callbacks.plusFindings(findings));
  }

  /** Returns these options with the checks of the lemmas on or off. The morph is the same. */
  public MorphOptions withLemmas(boolean checked) {
    return new MorphOptions(method, schedule, checked, shortcut, callbacks);
  }

  /**
   * Returns these options with the shortcut on or off. If it is on and plain interpolation is a
   * valid morph, that one step is the result, and no schedule runs.
   */
  public MorphOptions withShortcut(boolean tried) {
    return new MorphOptions(method, schedule, lemmas, tried, callbacks);
  }

  Callbacks callbacks() {
    return callbacks;
  }

  /** Returns the method. */
  public MorphMethod method() {
    return method;
  }

  /** Returns the built-in schedule, which does not run if you have given your own. */
  public Schedule schedule() {
    return schedule;
  }

  /** Tells whether the paper's lemmas are checked after every operation. */
  public boolean lemmas() {
    return lemmas;
  }

  /** Tells whether plain interpolation is tried first. */
  public boolean shortcut() {
    return shortcut;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MorphOptions that
        && method == that.method
        && schedule == that.schedule
        && lemmas == that.lemmas
        && shortcut == that.shortcut
        && callbacks.equals(that.callbacks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(schedule.ordinal(), lemmas, shortcut);
  }

  @Override
  public String toString() {
    return "MorphOptions["
        + (method == MorphMethod.WIRES ? "" : "method=" + method + ", ")
        + "schedule="
        + (callbacks.schedule().isPresent() ? "own" : schedule)
        + ", lemmas="
        + lemmas
        + (shortcut ? ", shortcut]" : "]");
  }
}
