package org.orthomorph.internal.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Runs some work on a second thread, and the calls that it posts on the first, in their order. The
 * outcome is that of making each call at once: the first failure in that order is the one thrown.
 *
 * <p>A waiting call keeps a drawing alive. So the work pauses while the waiting calls are too many
 * or too large, and with a drawing that nearly fills the heap the two threads take turns.
 */
final class SecondThread<T extends Object> {
  private static final int MOST_CALLS = 4;

  private record Call(long points, Runnable action) {}

  private final long mostPoints;

  /** The first of these may be running. */
  private final Deque<Call> calls = new ArrayDeque<>();

  private @Nullable T result;
  private @Nullable Throwable failure;
  private boolean cancelled;

  private SecondThread(long mostPoints) {
    this.mostPoints = mostPoints;
  }

  /**
   * Returns the work's result, once all its calls are made. If a call throws, the work ends when it
   * posts its next one, and only then does this method throw.
   *
   * @param mostPoints how many points the waiting calls may hold while the work goes on
   */
  static <T extends Object> T run(long mostPoints, Function<SecondThread<T>, T> work) {
    SecondThread<T> second = new SecondThread<>(mostPoints);
    Thread thread = new Thread(() -> second.succeed(work.apply(second)), "orthomorph");
    thread.setUncaughtExceptionHandler((ended, thrown) -> second.fail(thrown));
    thread.setDaemon(true);
    thread.start();
    try {
      for (Call call = second.next(); call != null; call = second.next()) {
        call.action().run();
        second.removeFirst();
      }
    } finally {
      second.cancel();
    }
    return second.outcome();
  }

  /** Has the first thread make a call that holds so many points. Only the work may post. */
  synchronized void post(long points, Runnable action) {
    calls.add(new Call(points, action));
    notifyAll();
    waitUntil(
        () ->
            cancelled
                || calls.size() <= MOST_CALLS
                    && calls.stream().mapToLong(Call::points).sum() <= mostPoints);
    if (cancelled) {
      throw new CancellationException();
    }
  }

  private synchronized void succeed(T value) {
    result = value;
    notifyAll();
  }

  private synchronized void fail(Throwable thrown) {
    failure = thrown;
    notifyAll();
  }

  private synchronized @Nullable Call next() {
    waitUntil(() -> !calls.isEmpty() || workIsOver());
    return calls.peekFirst();
  }

  private synchronized void removeFirst() {
    calls.removeFirst();
    notifyAll();
  }

  private synchronized void cancel() {
    cancelled = true;
    calls.clear();
    notifyAll();
    waitUntil(this::workIsOver);
  }

  private synchronized T outcome() {
    if (result != null) {
      return result;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
  }

  private boolean workIsOver() {
    return result != null || failure != null;
  }

  /** An interrupt stops no other part of a morph either, so it is left for the caller to see. */
  private void waitUntil(BooleanSupplier condition) {
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
