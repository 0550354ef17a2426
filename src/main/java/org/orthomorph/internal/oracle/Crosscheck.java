package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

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

  /** Returns the results in the order of the cases, and hands each over as soon as it is due. */
  public List<CaseResult> run(List<Supplier<Case>> cases, int jobs, Consumer<CaseResult> listener)
      throws InterruptedException {
    ExecutorService workers = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<CaseResult>> pending = new ArrayList<>();
      for (Supplier<Case> next : cases) {
        pending.add(workers.submit(() -> investigate(next.get(), cases.size())));
      }
      List<CaseResult> results = new ArrayList<>();
      for (Future<CaseResult> future : pending) {
        CaseResult result = future.get();
        results.add(result);
        listener.accept(result);
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      workers.shutdownNow();
      workers.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }
  }

  private CaseResult investigate(Case input, int total) {
    Consumer<String> activity =
        text -> progress.accept(done + "/" + total + " done, " + failed + " failed; " + text);
    activity.accept(input.name());
    CaseResult result = Investigation.of(settings, input, activity);
    done.incrementAndGet();
    failed.addAndGet(result.finding().passed() ? 0 : 1);
    return result;
  }
}
