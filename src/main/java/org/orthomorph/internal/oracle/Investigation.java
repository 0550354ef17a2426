package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.Drawing;

/** Runs one case and, if it fails, shrinks and saves it. */
final class Investigation implements AutoCloseable {
  private final Settings settings;
  private final Runner runner;
  private final Consumer<String> progress;
  private final Case original;

  /** The smallest case so far, with its run and the judgement of that. */
  private Case smallest;

  private CommandRun attempt;
  private Discrepancy finding;
  private int runs;

  private Investigation(
      Settings settings,
      Runner runner,
      Case original,
      CommandRun attempt,
      Consumer<String> progress) {
    this.settings = settings;
    this.runner = runner;
    this.progress = progress;
    this.original = original;
    this.attempt = attempt;
    smallest = original;
    finding = new Judge(attempt, original.pair(), settings, true).judge();
  }

  static CaseResult of(Settings settings, Runner runner, Case input, Consumer<String> progress) {
    try (CommandRun run = new CommandRun()) {
      runner.run(input, run);
      try (Investigation investigation =
          new Investigation(settings, runner, input, run, progress)) {
        Workspace.holdIfExiting();
        Discrepancy first = investigation.finding;
        return new CaseResult(
            input.name(),
            first,
            run.millis(),
            first.passed() ? Optional.empty() : Optional.of(investigation.counterexample()));
      }
    }
  }

  private CaseResult.Saved counterexample() {
    Path folder = settings.failures().resolve(original.name());
    boolean minimal = false;
    // A saved failure that is run again must not be overwritten.
    if (!wasReadFrom(folder)) {
      long start = System.nanoTime();
      long allowed = settings.shrinkTime().toNanos();
      minimal =
          ShrinkSearch.shrink(
                  original.pair(), this::failsAlike, () -> System.nanoTime() - start < allowed)
              .finished();
      Workspace.holdIfExiting();
      Evidence.save(folder, original, smallest, attempt, settings);
    }
    Drawing source = smallest.pair().source();
    return new CaseResult.Saved(
        folder, finding, source.nodes().size(), source.edges().size(), runs, minimal);
  }

  private boolean wasReadFrom(Path folder) {
    try {
      return original.folder().isPresent() && Files.isSameFile(original.folder().get(), folder);
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  private boolean failsAlike(DrawingPair pair) {
    Case exact = Case.of(original.name(), pair);
    Case smaller = settings.doubles() ? exact.inDoubles().orElse(original) : exact;
    if (!smaller.pair().equals(pair)) {
      return false;
    }
    runs++;
    int nodes = smallest.pair().source().nodes().size();
    progress.accept("shrinking " + original.name() + ", " + Wording.count(nodes, "node"));
    CommandRun next = new CommandRun();
    CommandRun spent = next;
    try {
      runner.run(smaller, next);
      Discrepancy found = new Judge(next, pair, settings, false).judge();
      if (!found.failsLike(finding)) {
        return false;
      }
      spent = attempt;
      attempt = next;
      smallest = smaller;
      finding = found;
      return true;
    } finally {
      spent.close();
    }
  }

  @Override
  public void close() {
    attempt.close();
  }
}
