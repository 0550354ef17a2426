package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a command on many cases, several at a time. */
public final class Crosscheck {
  private static final int SECONDS_TO_STOP = 10;

  private final Settings settings;
  private final Consumer<String> progress;
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();

  /** Refuses at once a command or a folder that cannot be used. Any thread may report progress. */
  public Crosscheck(Settings settings, Consumer<String> progress) {
    Brood.requireRunnable(settings.command().get(0));
    Folders.requireWritable(settings.failures());
    this.settings = settings;
    this.progress = progress;
  }

  /**
   * Runs the cases, and hands over each result as soon as those before it have been.
   *
   * @param rerun gives the command that checks the pair in a folder again
   */
  public Report run(
      List<Supplier<Case>> cases,
      int jobs,
      Function<Path, List<String>> rerun,
      Consumer<CaseResult> listener)
      throws InterruptedException {
    ExecutorService workers = Executors.newFixedThreadPool(jobs);
    List<Runner> runners =
        Stream.<Runner>generate(
                () -> settings.batch() ? new BatchRunner(settings) : new ProcessRunner(settings))
            .limit(jobs)
            .toList();
    BlockingQueue<Runner> idle = new LinkedBlockingQueue<>(runners);
    try {
      List<Future<Optional<CaseResult>>> pending = new ArrayList<>();
      for (Supplier<Case> next : cases) {
        pending.add(workers.submit(() -> investigate(next.get(), idle, cases.size())));
      }
      List<CaseResult> results = new ArrayList<>();
      List<String> skipped = new ArrayList<>();
      for (int i = 0; i < cases.size(); i++) {
        Optional<CaseResult> result = pending.get(i).get();
        if (result.isPresent()) {
          results.add(result.get());
          listener.accept(result.get());
        } else {
          skipped.add(cases.get(i).get().name());
        }
      }
      return new Report(settings, results, skipped, rerun);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      workers.shutdownNow();
      workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
      runners.forEach(Runner::close);
    }
  }

  /** Returns nothing for a case that is skipped. */
  private Optional<CaseResult> investigate(Case given, BlockingQueue<Runner> idle, int total)
      throws InterruptedException {
    Consumer<String> activity =
        text -> progress.accept(done + "/" + total + " done, " + failed + " failed; " + text);
    activity.accept(given.name());
    Runner runner = idle.take();
    try {
      Optional<CaseResult> result =
          (settings.doubles() ? given.inDoubles() : Optional.of(given))
              .map(input -> Investigation.of(settings, runner, input, activity));
      done.incrementAndGet();
      result.ifPresent(made -> failed.addAndGet(made.finding().passed() ? 0 : 1));
      return result;
    } finally {
      idle.add(runner);
    }
  }
}
