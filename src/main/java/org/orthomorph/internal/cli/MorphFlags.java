package org.orthomorph.internal.cli;

import java.util.Objects;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.MorphOptions;
import org.orthomorph.model.InputException;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Schedule;
import picocli.CommandLine.Option;

/** The flags that say how to morph, which {@code morph} and {@code batch} share. */
final class MorphFlags {
  @Option(
      names = "--method",
      paramLabel = "wires|chords",
      description = "The paper's wires (default), or chords, which are for large pairs.")
  private MorphMethod method = MorphMethod.WIRES;

  @Option(
      names = "--schedule",
      paramLabel = "fused|paper|basic",
      description = "The order of the operations (default: fused, which takes the fewest steps).")
  private @Nullable Schedule schedule;

  @Option(names = "--no-lemmas", description = "Do not check the paper's lemmas.")
  private boolean noLemmas;

  @Option(
      names = "--shortcut",
      description =
          "If plain interpolation is a valid morph, take that one step and run no schedule.")
  private boolean shortcut;

  MorphOptions options() {
    refuseWithChords("--schedule", schedule != null);
    return MorphOptions.DEFAULT
        .withMethod(method)
        .withSchedule(Objects.requireNonNullElse(schedule, Schedule.FUSED))
        .withLemmas(!noLemmas)
        .withShortcut(shortcut);
  }

  /** Refuses a flag, or a key of a request, that means something only for wires. */
  void refuseWithChords(String name, boolean isGiven) {
    if (isGiven && method == MorphMethod.CHORDS) {
      throw new InputException(name + " is for the paper's wires, and not for --method chords");
    }
  }
}
