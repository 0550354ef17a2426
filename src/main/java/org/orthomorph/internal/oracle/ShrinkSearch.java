package org.orthomorph.internal.oracle;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Rational;

/**
 * Makes a failing pair smaller for as long as it goes on failing. An equivalent pair stays
 * equivalent, and another keeps its kind of fault. No {@linkplain Tags feature} is added, since a
 * program that cannot handle loops, say, would then fail for a new reason.
 */
public final class ShrinkSearch {
  private final Predicate<DrawingPair> fails;
  private final BooleanSupplier hasTime;
  private final Optional<String> obstacle;
  private final Set<String> features;
  private final Set<DrawingPair> tried = new HashSet<>();
  private DrawingPair smallest;
  private boolean finished = true;

  /** The smallest pair that failed, and whether every reduction of it was tried. */
  public record SmallestPair(DrawingPair pair, boolean finished) {}

  private ShrinkSearch(DrawingPair pair, Predicate<DrawingPair> fails, BooleanSupplier hasTime) {
    this.smallest = pair;
    this.fails = fails;
    this.hasTime = hasTime;
    this.obstacle = obstacle(pair);
    this.features = Tags.features(pair);
  }

  /** The last pair for which the predicate held, if there is one, is the one returned. */
  public static SmallestPair shrink(
      DrawingPair pair, Predicate<DrawingPair> fails, BooleanSupplier hasTime) {
    ShrinkSearch shrinker = new ShrinkSearch(pair, fails, hasTime);
    DrawingPair before;
    do {
      before = shrinker.smallest;
      Reductions.PASSES.forEach(shrinker::sweep);
    } while (!before.equals(shrinker.smallest));
    return new SmallestPair(shrinker.smallest, shrinker.finished);
  }

  /** After a success it goes on at the same place, since what came before has just failed. */
  private void sweep(Function<DrawingPair, List<Supplier<DrawingPair>>> pass) {
    List<Supplier<DrawingPair>> proposals = finished ? pass.apply(smallest) : List.of();
    for (int next = 0; next < proposals.size() && finished; ) {
      if (!hasTime.getAsBoolean()) {
        finished = false;
      } else if (accepts(proposals.get(next).get())) {
        proposals = pass.apply(smallest);
      } else {
        next++;
      }
    }
  }

  private boolean accepts(DrawingPair proposal) {
    boolean accepted =
        Arrays.compare(size(proposal), size(smallest)) < 0
            && features.containsAll(Tags.features(proposal))
            && obstacle(proposal).equals(obstacle)
            && tried.add(proposal)
            && fails.test(proposal);
    if (accepted) {
      smallest = proposal;
    }
    return accepted;
  }

  private static Optional<String> obstacle(DrawingPair pair) {
    return Orthomorph.check(pair.source(), pair.target()).map(Fault::kind);
  }

  /** Nodes, edges, points and bits, compared in this order. It falls, so shrinking ends. */
  private static long[] size(DrawingPair pair) {
    long[] size = new long[4];
    for (Drawing drawing : List.of(pair.source(), pair.target())) {
      size[0] += drawing.nodes().size();
      size[1] += drawing.edges().size();
      size[2] += drawing.complexity();
      for (Rational number : Tags.coordinates(drawing)) {
        size[3] += number.numerator().abs().bitLength() + number.denominator().bitLength();
      }
    }
    return size;
  }
}
