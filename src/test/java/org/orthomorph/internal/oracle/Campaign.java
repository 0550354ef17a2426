package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.generate.Dice;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;

/**
 * Turns the oracle on our own morpher. Its name keeps it out of {@code mvn verify}; see
 * docs/oracle.md for the command. Each failure is shrunk and saved in target/campaign.
 */
class Campaign {
  private static final int PAIRS = Integer.getInteger("campaign.pairs", 20_000);
  private static final long SEED = Long.getLong("campaign.seed", 0);
  private static final int MAX_SIZE = Integer.getInteger("campaign.maxSize", 9);

  /** Each so many pairs, one is drawn from sizes four times as large, and one near miss. */
  private static final int RARELY = 50;

  private static final int MOST_DRAWS = 10_000;
  private static final int MOST_FINDS = 20;
  private static final Duration SHRINK_TIME = Duration.ofSeconds(30);
  private static final List<Family> NEAR_MISSES =
      List.of(Family.values()).stream().filter(family -> !family.isEquivalent()).toList();

  private final Set<List<Integer>> seenHashes = new HashSet<>();
  private final List<String> finds = new ArrayList<>();
  private final Map<Schedule, Tally> tallies = new TreeMap<>();

  private static final class Tally {
    int morphs;
    long steps;
    int largestN;
    int largestS;
    int largestPeakPercent;

    void add(Summary made) {
      morphs++;
      steps += made.steps();
      largestN = Math.max(largestN, made.complexity());
      largestS = Math.max(largestS, made.spirality());
      int percent = 100 * made.peakComplexity() / Math.max(1, made.complexity());
      largestPeakPercent = Math.max(largestPeakPercent, percent);
    }

    @Override
    public String toString() {
      return "%d morphs, %d steps, largest n %d, largest s %d, highest peak %d%% of n"
          .formatted(morphs, steps, largestN, largestS, largestPeakPercent);
    }
  }

  @Test
  void noGeneratedPairBreaksACheck() {
    Dice dice = new Dice(SEED);
    int refused = 0;
    for (int i = 1; i <= PAIRS && finds.size() < MOST_FINDS; i++) {
      int maxSize = i % RARELY == 0 ? 4 * MAX_SIZE : MAX_SIZE;
      Instance made = fresh(maxSize, dice);
      for (Schedule schedule : Schedule.values()) {
        run(made, schedule);
      }
      if (i % RARELY == 0) {
        Instance miss = Generator.random(NEAR_MISSES, maxSize, dice.next());
        DrawingPair pair = new DrawingPair(miss.source(), miss.target());
        assertThrows(
            RefusalException.class, () -> AllChecks.morph(pair, Schedule.FUSED), "" + miss);
        refused++;
      }
      if (i % 1000 == 0) {
        System.out.println(i + " of " + PAIRS + " pairs, " + finds.size() + " finds");
      }
    }
    tallies.forEach((schedule, tally) -> System.out.println(schedule + ": " + tally));
    System.out.println(refused + " near misses refused");
    assertEquals(List.of(), finds);
  }

  /** Small members of a family recur, and a pair must count only once. */
  private Instance fresh(int maxSize, Dice dice) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Instance made = Generator.random(Family.equivalent(), maxSize, dice.next());
      if (seenHashes.add(List.of(made.source().hashCode(), made.target().hashCode()))) {
        return made;
      }
    }
    throw new IllegalStateException("too few distinct pairs up to size " + maxSize);
  }

  private void run(Instance made, Schedule schedule) {
    DrawingPair pair = new DrawingPair(made.source(), made.target());
    try {
      tallies.computeIfAbsent(schedule, key -> new Tally()).add(AllChecks.morph(pair, schedule));
    } catch (RuntimeException | AssertionError failure) {
      Optional<String> kind = Optional.of(kind(failure));
      long start = System.nanoTime();
      DrawingPair shrunk =
          ShrinkSearch.shrink(
                  pair,
                  smaller -> failure(smaller, schedule).equals(kind),
                  () -> System.nanoTime() - start < SHRINK_TIME.toNanos())
              .pair();
      Path folder = Path.of("target", "campaign", made.name() + "-" + schedule);
      Case.of(made.name(), shrunk).writeTo(folder);
      System.out.println(folder + ": " + failure);
      finds.add(folder.toString());
    }
  }

  private static Optional<String> failure(DrawingPair pair, Schedule schedule) {
    try {
      AllChecks.morph(pair, schedule);
      return Optional.empty();
    } catch (RuntimeException | AssertionError failure) {
      return Optional.of(kind(failure));
    }
  }

  /** A message names the check before its first number, and the witness after. */
  private static String kind(Throwable failure) {
    return failure.toString().replaceFirst("(?s)\\d.*", "");
  }
}
