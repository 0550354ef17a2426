package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class ContactTest {
  /** Coordinates run from 0 to 3, so two become equal only at even ticks. */
  private static final int TICKS = 120;

  @Property(seed = "1")
  void aCoordinateStaysLessExactlyIfItIsLessAtEveryTimeBetween(
      @ForAll @IntRange(max = 3) int a0,
      @ForAll @IntRange(max = 3) int a1,
      @ForAll @IntRange(max = 3) int b0,
      @ForAll @IntRange(max = 3) int b1) {
    boolean always = true;
    for (int tick = 1; tick < TICKS; tick++) {
      always &= at(a0, a1, tick) < at(b0, b1, tick);
    }
    assertEquals(always, Contact.staysLess(a0, a1, b0, b1));
  }

  @Property(seed = "1", tries = 500)
  @Label("Contact.times meets its precondition")
  void theIntervalsHoldExactlyTheTimesOfContact(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] s = segment(random);
    int[][] u = segment(random);
    ContactTimes[] times = Contact.times(point(s[0]), point(s[1]), point(u[0]), point(u[1]));
    boolean ever = false;
    for (int tick = -1; tick <= TICKS + 1; tick++) {
      boolean touch = 0 <= tick && tick <= TICKS && meet(s, u, 0, tick) && meet(s, u, 1, tick);
      int now = tick;
      assertEquals(touch, Arrays.stream(times).anyMatch(interval -> holds(interval, now)));
      ever |= touch;
    }
    assertEquals(!ever, Arrays.stream(times).allMatch(ContactTimes::isEmpty));
    Statistics.collect(ever);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(n -> n > 50);
          coverage.check(false).count(n -> n > 50);
        });
  }

  @Property(seed = "1", tries = 200)
  @Label("ContactTimes.ContactTimes meets its precondition")
  void oneInequalityHoldsOnAnInterval(@ForAll long seed) {
    int[] v = new Random(seed).ints(4, 0, 4).toArray();
    ContactTimes times = whileAtMost(v);
    for (int tick = 0; tick <= TICKS; tick++) {
      assertEquals(at(v[0], v[1], tick) <= at(v[2], v[3], tick), holds(times, tick));
    }
  }

  @Property(seed = "1", tries = 200)
  @Label("ContactTimes.and meets its precondition")
  void intervalsIntersect(@ForAll long seed) {
    Random random = new Random(seed);
    ContactTimes one = whileAtMost(random.ints(4, 0, 4).toArray());
    ContactTimes other = whileAtMost(random.ints(4, 0, 4).toArray());
    ContactTimes both = one.and(other);
    for (int tick = 0; tick <= TICKS; tick++) {
      assertEquals(holds(one, tick) && holds(other, tick), holds(both, tick));
    }
  }

  @Property(seed = "1", tries = 200)
  @Label("Contact.dominated meets its precondition")
  void aPointIsDominatedWhileBothCoordinatesAre(@ForAll long seed) {
    Random random = new Random(seed);
    int[] a = random.ints(4, 0, 4).toArray();
    int[] b = random.ints(4, 0, 4).toArray();
    ContactTimes times = Contact.dominated(point(a), point(b));
    for (int tick = 0; tick <= TICKS; tick++) {
      assertEquals(isDominated(a, b, tick), holds(times, tick));
    }
  }

  @Property(seed = "1", tries = 200)
  @Label("Contact.overlap meets its precondition")
  void segmentsOverlapWhileEachStartsBeforeTheOtherEnds(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] s = segment(random);
    int[][] u = segment(random);
    ContactTimes times = Contact.overlap(point(s[0]), point(s[1]), point(u[0]), point(u[1]));
    for (int tick = 0; tick <= TICKS; tick++) {
      assertEquals(
          isDominated(s[0], u[1], tick) && isDominated(u[0], s[1], tick), holds(times, tick));
    }
  }

  private static boolean isDominated(int[] a, int[] b, int tick) {
    return at(a[0], a[2], tick) <= at(b[0], b[2], tick)
        && at(a[1], a[3], tick) <= at(b[1], b[3], tick);
  }

  private static ContactTimes whileAtMost(int[] v) {
    return ContactTimes.whileAtMost(big(v[0]), big(v[1]), big(v[2]), big(v[3]));
  }

  /** Returns two ends, each as x0, y0, x1, y1. */
  private static int[][] segment(Random random) {
    int[] a = random.ints(4, 0, 4).toArray();
    int[] b = a.clone();
    int axis = random.nextInt(2);
    b[axis] = random.nextInt(4);
    b[axis + 2] = random.nextInt(4);
    return new int[][] {a, b};
  }

  private static boolean meet(int[][] s, int[][] u, int axis, int tick) {
    int a = at(s[0][axis], s[0][axis + 2], tick);
    int b = at(s[1][axis], s[1][axis + 2], tick);
    int c = at(u[0][axis], u[0][axis + 2], tick);
    int d = at(u[1][axis], u[1][axis + 2], tick);
    return Math.min(a, b) <= Math.max(c, d) && Math.min(c, d) <= Math.max(a, b);
  }

  private static int at(int start, int end, int tick) {
    return (TICKS - tick) * start + tick * end;
  }

  private static boolean holds(ContactTimes times, int tick) {
    return times.firstP.intValueExact() * TICKS <= tick * times.firstQ.intValueExact()
        && tick * times.lastQ.intValueExact() <= times.lastP.intValueExact() * TICKS;
  }

  private static ContactPoint point(int[] v) {
    return new ContactPoint(big(v[0]), big(v[1]), big(v[2]), big(v[3]));
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }
}
