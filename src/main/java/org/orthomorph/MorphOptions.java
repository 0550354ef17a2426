package org.orthomorph;

import java.util.Objects;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Schedule;

/** How to morph. Options are immutable; no option turns off the final verification. */
public final class MorphOptions {
  /** The fused schedule, with every lemma checked and no shortcut. */
  public static final MorphOptions DEFAULT = new MorphOptions(Schedule.FUSED, true, false);

  private final Schedule schedule;
  private final boolean lemmas;
  private final boolean shortcut;

  private MorphOptions(Schedule schedule, boolean lemmas, boolean shortcut) {
    this.schedule = Objects.requireNonNull(schedule);
    this.lemmas = lemmas;
    this.shortcut = shortcut;
  }

  /** Returns these options with another schedule. */
  public MorphOptions withSchedule(Schedule newSchedule) {
    return new MorphOptions(newSchedule, lemmas, shortcut);
  }

  /** Returns these options with the checks of the lemmas on or off. The morph is the same. */
  public MorphOptions withLemmas(boolean checked) {
    return new MorphOptions(schedule, checked, shortcut);
  }

  /**
   * Returns these options with the shortcut on or off. If it is on and plain interpolation is a
   * valid morph, that one step is the result, and no schedule runs.
   */
  public MorphOptions withShortcut(boolean tried) {
    return new MorphOptions(schedule, lemmas, tried);
  }

  /** Returns the schedule. */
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
        && schedule == that.schedule
        && lemmas == that.lemmas
        && shortcut == that.shortcut;
  }

  @Override
  public int hashCode() {
    return Objects.hash(schedule.ordinal(), lemmas, shortcut);
  }

  @Override
  public String toString() {
    return "MorphOptions[schedule="
        + schedule
        + ", lemmas="
        + lemmas
        + (shortcut ? ", shortcut]" : "]");
  }
}
