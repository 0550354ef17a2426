package org.orthomorph.internal.pipeline;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/** Chooses between the shortcut, chords and wires, for the library and the command line alike. */
public record MethodChoice(boolean shortcut, MorphMethod method) {
  /**
   * A verified morph.
   *
   * @param proved whether the proved checker accepts it, as it must unless it is the shortcut
   */
  public record MadeMorph(Summary summary, boolean proved) {}

  /** Hands over the steps. What watches wires is the caller's, so the caller runs that method. */
  public MadeMorph morph(
      Drawing source,
      Drawing target,
      Consumer<String> progress,
      Consumer<Step> steps,
      Supplier<Summary> withWires) {
    Optional<Shortcut> direct = shortcut ? Shortcut.between(source, target) : Optional.empty();
    if (direct.isPresent()) {
      steps.accept(direct.get().step());
      return new MadeMorph(direct.get().summary(), direct.get().verdict().proved());
    }
    if (method == MorphMethod.CHORDS) {
      progress.accept("checking the pair");
      return new MadeMorph(VerifiedMorpher.withChords(source, target, progress, steps), true);
    }
    return new MadeMorph(withWires.get(), true);
  }
}
