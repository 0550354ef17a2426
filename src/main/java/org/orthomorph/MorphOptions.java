package org.orthomorph;

import java.util.Objects;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Schedule;

/** How to morph. Options are immutable; no option turns off the final verification. */
public final class MorphOptions {
  /** The fused schedule, with every lemma checked. */
  public static final MorphOptions DEFAULT = new MorphOptions(Schedule.FUSED, true);

  private final Schedule schedule;
  private final boolean lemmas;

  private MorphOptions(Schedule schedule, boolean lemmas) {
    this.schedule = Objects.requireNonNull(schedule);
    this.lemmas = lemmas;
  }

  /** Returns these options with another schedule. */
  public MorphOptions withSchedule(Schedule newSchedule) {
    return new MorphOptions(newSchedule, lemmas);
  }

  /** Returns these options with the checks of the lemmas on or off. The morph is the same. */
  public MorphOptions withLemmas(boolean checked) {
    return new MorphOptions(schedule, checked);
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return schedule;
  }

  /** Tells whether the paper's lemmas are checked after every operation. */
  public boolean lemmas() {
    return lemmas;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MorphOptions that && schedule == that.schedule && lemmas == that.lemmas;
  }

  @Override
  public int hashCode() {
    return 2 * schedule.ordinal() + (lemmas ? 1 : 0);
  }

  @Override
  public String toString() {
    return "MorphOptions[schedule=" + schedule + ", lemmas=" + lemmas + "]";
  }
}
