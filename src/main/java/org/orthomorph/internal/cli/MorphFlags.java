package org.orthomorph.internal.cli;

import org.orthomorph.MorphOptions;
import org.orthomorph.model.Schedule;
import picocli.CommandLine.Option;

/** The flags that say how to morph, which {@code morph} and {@code batch} share. */
final class MorphFlags {
  @Option(
      names = "--schedule",
      paramLabel = "fused|paper|basic",
      description = "The order of the operations (default: fused, which takes the fewest steps).")
  private Schedule schedule = Schedule.FUSED;

  @Option(names = "--no-lemmas", description = "Do not check the paper's lemmas.")
  private boolean noLemmas;

  @Option(
      names = "--shortcut",
      description =
          "If plain interpolation is a valid morph, take that one step and run no schedule.")
  private boolean shortcut;

  MorphOptions options() {
    return MorphOptions.DEFAULT.withSchedule(schedule).withLemmas(!noLemmas).withShortcut(shortcut);
  }
}
