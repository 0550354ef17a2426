package org.orthomorph.internal.verify.certificate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.internal.kernel.Hull;
import org.orthomorph.internal.kernel.NearPair;
import org.orthomorph.internal.kernel.PictureChecker;
import org.orthomorph.internal.verify.FaultSearch;
import org.orthomorph.internal.verify.RandomSteps;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/** No hint makes a checker throw, or accept what is wrong. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class DamagedHintsTest {
  @Property(seed = "1", tries = 600)
  void noHintsProveAnInvalidStep(@ForAll long seed) {
    RandomSteps steps = new RandomSteps(seed, 4);
    Drawing drawing = steps.planar(6);
    Step step = steps.through(seed % 3 == 0 ? steps.grown(drawing) : drawing);
    Listing listing = Listing.of(step).orElseThrow();
    boolean valid = FaultSearch.findsNone(step);
    List<StepCertificate> starts = new ArrayList<>(List.of(allPairs(listing)));
    for (Drawing frame : List.of(step.from(), step.to())) {
      StepCertificate.of(Listing.of(new Step(frame, frame)).orElseThrow()).ifPresent(starts::add);
    }
    StepCertificate.of(listing).ifPresent(starts::add);
    assertTrue(valid == starts.get(0).proves(listing), step::toString);
    Random random = new Random(seed);
    for (StepCertificate hints : starts) {
      assertTrue(valid || !hints.proves(listing), step::toString);
      boolean accepted = damaged(hints, random).proves(listing);
      assertTrue(valid || !accepted, step::toString);
      Statistics.collect(valid ? accepted ? "harmless" : "refused" : "invalid");
    }
    Statistics.coverage(
        seen ->
            List.of("harmless", "refused", "invalid")
                .forEach(kind -> seen.check(kind).count(count -> count >= 20)));
  }

  /** Calls every pair near, with a good reason if there is one. */
  private static StepCertificate allPairs(Listing step) {
    Reasons reasons = new Reasons(step);
    List<NearPair> near = new ArrayList<>();
    int[][] covers = new int[step.size()][];
    for (int i = 0; i < step.size(); i++) {
      covers[i] = new int[i];
      for (int j = 0; j < i; j++) {
        covers[i][j] = -1 - near.size();
        near.add(reasons.settle(i, j).orElse(new NearPair(i, j, i, j)));
      }
    }
    int[] order = IntStream.range(0, step.size()).toArray();
    int[] away = reasons.away();
    NearPair[] pairs = near.toArray(new NearPair[0]);
    return new StepCertificate(
        order, order.clone(), new Hull[0], pairs, covers, away, reasons.alsoAway(away));
  }

  private static StepCertificate damaged(StepCertificate hints, Random random) {
    int part = random.nextInt(7);
    Hull[] hulls = hints.hulls().clone();
    if (part == 0 && hulls.length > 0) {
      int h = random.nextInt(hulls.length);
      Hull other = hulls[random.nextInt(hulls.length)];
      int[] range = damaged(new int[] {hulls[h].from, hulls[h].to, hulls[h].secondPart, 0}, random);
      hulls[h] = new Hull(range[0], range[1], other.low, other.high, range[2]);
    }
    NearPair[] near = hints.near().clone();
    if (part == 1 && near.length > 0) {
      int r = random.nextInt(near.length);
      NearPair pair = near[r];
      int[] n = damaged(new int[] {pair.first, pair.second, pair.reason, pair.sameNode, 0}, random);
      near[r] = new NearPair(n[0], n[1], n[2], n[3]);
    }
    int[][] covers = hints.covers().clone();
    if (part == 2) {
      int m = random.nextInt(covers.length);
      covers[m] = damaged(covers[m], random);
    }
    return new StepCertificate(
        part == 3 ? damaged(hints.order(), random) : hints.order(),
        part == 4 ? damaged(hints.place(), random) : hints.place(),
        hulls,
        near,
        covers,
        part == 5 ? damaged(hints.away(), random) : hints.away(),
        part == 6 ? damaged(hints.alsoAway(), random) : hints.alsoAway());
  }

  /** Drops the last number, or changes one. */
  private static int[] damaged(int[] numbers, Random random) {
    if (numbers.length == 0 || random.nextInt(8) == 0) {
      return Arrays.copyOf(numbers, Math.abs(numbers.length - 1));
    }
    int[] copy = numbers.clone();
    int at = random.nextInt(copy.length);
    int[] others = {
      copy[at] - 1, copy[at] + 1, random.nextInt(-4, 12), Integer.MIN_VALUE, Integer.MAX_VALUE
    };
    copy[at] = others[random.nextInt(others.length)];
    return copy;
  }

  @Property(seed = "2", tries = 400)
  void noHintsMakeTwoPicturesOne(@ForAll long seed) {
    RandomSteps steps = new RandomSteps(seed, 4);
    Step step = steps.through(steps.planar(6));
    List<Listing> both = Listing.ofPictures(step.from(), step.to());
    Listing one = both.get(0);
    Listing other = both.get(1);
    boolean same = FaultSearch.findsNoDifference(step.from(), step.to());
    Corners corners = Corners.of(one);
    assertTrue(same == corners.proveSame(one, other), step::toString);
    assertFalse(
        PictureChecker.accepts(
                one.path(),
                one.edge(),
                other.path(),
                other.edge(),
                corners.points(),
                corners.edge(),
                corners.passedBy(one),
                damaged(corners.passedBy(seed % 2 == 0 ? one : other), new Random(seed)))
            && !same);
    Statistics.collect(same);
    Statistics.coverage(
        seen -> List.of(true, false).forEach(kind -> seen.check(kind).count(count -> count >= 20)));
  }
}
