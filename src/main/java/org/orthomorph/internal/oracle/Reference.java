package org.orthomorph.internal.oracle;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * Our own morph, for comparison. It is no part of the judgement of the command's, so it is left out
 * if the pair is large, if it takes long, or if it fails in any way.
 */
final class Reference {
  /** The lemmas change no measure, and our morph is verified without them too. */
  static final MorphOptions OPTIONS = MorphOptions.DEFAULT.withLemmas(false);

  /** The most nodes and bends of a drawing. Laying the wires cannot be interrupted. */
  static final int MOST_POINTS = 10_000;

  private Reference() {}

  /** Hands over our morph's steps, which mean nothing unless a summary is returned in time. */
  static Optional<Summary> morph(DrawingPair pair, Settings settings, Consumer<Step> steps) {
    Duration limit = settings.referenceTime();
    if (limit.isZero()
        || Math.max(pair.source().complexity(), pair.target().complexity()) > MOST_POINTS) {
      return Optional.empty();
    }
    Consumer<Step> whileWanted =
        step -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("out of time");
          }
          steps.accept(step);
        };
    FutureTask<Summary> task =
        new FutureTask<>(
            () -> Orthomorph.morph(pair.source(), pair.target(), OPTIONS, whileWanted));
    Thread thread = new Thread(task, "reference");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get(limit.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException | TimeoutException noReference) {
      return Optional.empty();
    } catch (InterruptedException e) {
      throw Workspace.cancelled();
    } finally {
      task.cancel(true);
    }
  }
}
