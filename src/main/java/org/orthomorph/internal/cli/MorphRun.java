package org.orthomorph.internal.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.MorphOptions;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.pipeline.MethodChoice;
import org.orthomorph.internal.pipeline.VerifiedMorpher;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceMatch;
import org.orthomorph.internal.trace.TraceWriter;
import org.orthomorph.internal.trace.TracedChecks;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/** One morph with all that watches it: the lemmas, the trace and the progress line. */
final class MorphRun {
  private final Drawing source;
  private final Drawing target;
  private final MorphOptions options;
  private final Progress progress;
  private Optional<TracedChecks> checks = Optional.empty();
  private boolean proved = true;

  MorphRun(Drawing source, Drawing target, MorphOptions options, Progress progress) {
    this.source = source;
    this.target = target;
    this.options = options;
    this.progress = progress;
  }

  Summary morph(Consumer<Step> steps, Optional<AtomicFile> traceFile) {
    if (traceFile.isEmpty()) {
      return observed(steps, Optional.empty());
    }
    List<String> names = TraceMatch.names(source);
    try (TraceWriter trace = new TraceWriter(traceFile.get().stream(), options.schedule(), names)) {
      return observed(steps, Optional.of(trace));
    } catch (UncheckedIOException e) {
      throw traceFile.get().failure(e);
    }
  }

  private Summary observed(Consumer<Step> steps, Optional<TraceWriter> trace) {
    MethodChoice.MadeMorph made =
        new MethodChoice(options.shortcut(), options.method())
            .morph(source, target, progress::update, steps, () -> withWires(steps, trace));
    proved = made.proved();
    return made.summary();
  }

  private Summary withWires(Consumer<Step> steps, Optional<TraceWriter> trace) {
    if (!options.lemmas()) {
      return run(steps, trace.isPresent() ? trace.get() : MorphObserver.NONE);
    }
    TracedChecks traced = new TracedChecks(trace, TraceMatch.names(source));
    checks = Optional.of(traced);
    return run(steps, traced);
  }

  private Summary run(Consumer<Step> steps, MorphObserver observer) {
    progress.update("checking the pair and laying wires");
    MorphObserver both = MorphObserver.all(List.of(new Counter(), observer));
    return VerifiedMorpher.morph(source, target, options.schedule(), both, steps);
  }

  /** Returns the summary's line, and a note if the proved checker does not cover the morph. */
  List<String> describe(Summary summary) {
    String line =
        "verified morph of %s: %s, %s"
            .formatted(
                Wording.of(source),
                Wording.count(summary.steps(), "step"),
                summary.shortcut() ? describeShortcut(summary) : describeSchedule(summary));
    return proved
        ? List.of(line)
        : List.of(line, "note: the shortcut's step is valid, but not proved");
  }

  /** Returns the table of the lemmas that were checked. */
  List<String> instances() {
    return StatementTable.of(
        checks.map(TracedChecks::totals).orElse(List.of()), Optional.of(options.schedule()));
  }

  /** Returns a short trace that shows a lemma's failure, if one has failed. */
  Optional<Trace> evidence() {
    return checks.flatMap(TracedChecks::evidence);
  }

  private static String describeShortcut(Summary summary) {
    return "peak complexity %s, %s; shortcut by plain interpolation, no schedule ran"
        .formatted(summary.peakComplexity(), Wording.of(summary.lowerBound().orElseThrow()));
  }

  private String describeSchedule(Summary summary) {
    if (summary.method() == MorphMethod.CHORDS) {
      return "complexity %s, peak complexity %s, %s, method chords; invariants hold"
          .formatted(
              summary.complexity(),
              summary.peakComplexity(),
              Wording.of(summary.lowerBound().orElseThrow()));
    }
    return "spirality %s, complexity %s, peak complexity %s, %s, schedule %s; %s"
        .formatted(
            summary.spirality(),
            summary.complexity(),
            summary.peakComplexity(),
            Wording.of(summary.lowerBound().orElseThrow()),
            summary.schedule(),
            checks.isPresent() ? "lemmas hold" : "lemmas not checked");
  }

  private final class Counter implements MorphObserver {
    private int operations;
    private int steps;
    private String toGo = "";

    @Override
    public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
      progress.update("morphing: step " + steps + ", operation " + operations++ + toGo);
    }

    @Override
    public void stepped(int step) {
      steps = step + 1;
    }

    @Override
    public void iterationEnded(int spirality, WiredDrawing drawing) {
      toGo = ", spirality " + Math.max(0, spirality - 1) + " to go";
    }
  }
}
