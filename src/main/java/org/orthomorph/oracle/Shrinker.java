package org.orthomorph.oracle;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.oracle.ShrinkSearch;
import org.orthomorph.model.Drawing;

/**
 * Makes a failing pair of drawings smaller, for as long as it fails in the same way.
 *
 * <pre>{@code
 * Shrinker.Result small =
 *     Shrinker.shrink(source, target, (s, t) -> !Orthomorph.verify(mine(s, t), s, t).valid());
 * }</pre>
 *
 * <p>It removes nodes and edges, turns nodes into bends, cuts corners, flattens zigzags and
 * replaces coordinates by ranks. An equivalent pair stays equivalent, and another keeps its kind of
 * fault. A pair gains no feature that might fail for a new reason: it does not become disconnected,
 * lose its last edge, or get a loop, parallel edges, a reversed edge or a fraction.
 */
public final class Shrinker {
  private Shrinker() {}

  /**
   * A shrunk pair.
   *
   * @param source the source
   * @param target the target
   * @param minimal whether no single reduction improves it; if not, the time ran out
   */
  public record Result(Drawing source, Drawing target, boolean minimal) {}

  /**
   * Returns a pair that fails as the given one does, and that no single reduction improves.
   *
   * @param fails is true of a failing source and target. It may also throw, which is another way to
   *     fail: two pairs fail alike only if it throws the same class from the same line for both.
   * @throws IllegalArgumentException if the given pair does not fail
   */
  public static Result shrink(Drawing source, Drawing target, BiPredicate<Drawing, Drawing> fails) {
    return shrink(source, target, fails, ChronoUnit.FOREVER.getDuration());
  }

  /** Shrinks likewise, but tries no further pair once the time limit has passed. */
  public static Result shrink(
      Drawing source, Drawing target, BiPredicate<Drawing, Drawing> fails, Duration limit) {
    long start = System.nanoTime();
    DrawingPair given = new DrawingPair(source, target);
    Optional<String> failure = failure(given, fails);
    if (failure.isEmpty()) {
      throw new IllegalArgumentException("the pair does not fail, so there is nothing to shrink");
    }
    ShrinkSearch.SmallestPair smallest =
        ShrinkSearch.shrink(
            given,
            pair -> failure(pair, fails).equals(failure),
            () -> Duration.ofNanos(System.nanoTime() - start).compareTo(limit) < 0);
    return new Result(smallest.pair().source(), smallest.pair().target(), smallest.finished());
  }

  /** Names the way in which a pair fails, if it does. */
  private static Optional<String> failure(DrawingPair pair, BiPredicate<Drawing, Drawing> fails) {
    try {
      return fails.test(pair.source(), pair.target()) ? Optional.of("true") : Optional.empty();
    } catch (StackOverflowError anywhere) {
      return Optional.of(StackOverflowError.class.getName());
    } catch (RuntimeException | AssertionError crash) {
      return Optional.of(crash.getClass().getName() + " at " + place(crash));
    }
  }

  /** The JDK and JUnit throw on behalf of their callers, so their lines tell no crashes apart. */
  private static Optional<StackTraceElement> place(Throwable crash) {
    return Arrays.stream(crash.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.(junit|assertj))\\..*"))
        .findFirst();
  }
}
