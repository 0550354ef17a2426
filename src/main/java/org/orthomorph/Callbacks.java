package org.orthomorph;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orthomorph.internal.pipeline.VerifiedMorpher;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.LemmaChecks;

/** The user's own code among the options. All of it runs on the thread that asked for the morph. */
record Callbacks(
    Optional<MorphSchedule> schedule,
    List<MorphObserver> observers,
    List<Consumer<Finding>> findings) {
  static final Callbacks NONE = new Callbacks(Optional.empty(), List.of(), List.of());

  Callbacks withSchedule(Optional<MorphSchedule> own) {
    return new Callbacks(own, observers, findings);
  }

  Callbacks plusObserver(MorphObserver observer) {
    return new Callbacks(schedule, plus(observers, observer), findings);
  }

  Callbacks plusFindings(Consumer<Finding> consumer) {
    return new Callbacks(schedule, observers, plus(findings, consumer));
  }

  private static <T extends Object> List<T> plus(List<T> list, T more) {
    return Stream.concat(list.stream(), List.of(more).stream()).toList();
  }

  /** Morphs with wires, which is what these callbacks watch or steer. */
  Summary morphWithWires(
      Drawing source, Drawing target, MorphOptions options, Consumer<Step> steps) {
    MorphObserver checks =
        options.lemmas()
            ? new LemmaChecks(finding -> findings.forEach(each -> each.accept(finding)))
            : MorphObserver.NONE;
    if (equals(NONE)) {
      return VerifiedMorpher.morph(source, target, options.schedule(), checks, steps);
    }
    MorphObserver all =
        MorphObserver.all(Stream.concat(Stream.of(checks), observers.stream()).toList());
    return schedule.isPresent()
        ? VerifiedMorpher.morph(source, target, schedule.get(), all, steps)
        : VerifiedMorpher.morphOnOneThread(source, target, options.schedule(), all, steps);
  }
}
