package org.orthomorph.internal.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;

/** The sweeps find what trying all pairs finds, with coordinates close together or far apart. */
class SweepsAgainstAllPairsTest {
  private record Drawn(GridPoint from, GridPoint to) implements Segment {}

  /** Returns segments along an axis, each on a line of its own. Some are points. */
  private static List<Drawn> parallel(Axis axis, Random random, int scale) {
    List<Drawn> segments = new ArrayList<>();
    for (int line = -6; line < 6; line += 1 + random.nextInt(2)) {
      segments.add(
          new Drawn(
              GridPoint.of(axis, scale * (random.nextInt(13) - 6), scale * line),
              GridPoint.of(axis, scale * (random.nextInt(13) - 6), scale * line)));
    }
    Collections.shuffle(segments, random);
    return segments;
  }

  @Property(seed = "1", tries = 200)
  void crossings(@ForAll long seed, @ForAll boolean farApart) {
    Random random = new Random(seed);
    List<Drawn> horizontals = parallel(Axis.HORIZONTAL, random, farApart ? 1_000_000 : 1);
    List<Drawn> verticals = parallel(Axis.VERTICAL, random, farApart ? 1_000_000 : 1);
    List<Crossing<Drawn>> all = new ArrayList<>();
    for (Drawn horizontal : horizontals) {
      verticals.stream()
          .filter(vertical -> !vertical.isPoint() && horizontal.crosses(vertical))
          .forEach(vertical -> all.add(new Crossing<>(horizontal, vertical)));
    }
    all.sort(
        Comparator.<Crossing<Drawn>>comparingInt(it -> it.point().x())
            .thenComparingInt(it -> it.point().y()));
    assertEquals(all, Sweeps.crossings(Axis.HORIZONTAL, horizontals, verticals));
  }

  @Property(seed = "2", tries = 200)
  void neighboursJoinAllThatMeetOneVerticalLine(@ForAll long seed, @ForAll boolean farApart) {
    List<Drawn> segments = parallel(Axis.HORIZONTAL, new Random(seed), farApart ? 1_000_000 : 1);
    List<Sweeps.Neighbours<Drawn>> pairs = Sweeps.neighbours(segments);
    pairs.forEach(pair -> assertTrue(isAbove(pair.upper(), pair.lower())));
    for (Drawn lower : segments) {
      Set<Drawn> reached = new HashSet<>(Set.of(lower));
      for (int pass = 0; pass < segments.size(); pass++) {
        pairs.stream()
            .filter(it -> reached.contains(it.lower()))
            .forEach(it -> reached.add(it.upper()));
      }
      assertTrue(segments.stream().filter(it -> isAbove(it, lower)).allMatch(reached::contains));
    }
  }

  private static boolean isAbove(Drawn upper, Drawn lower) {
    return upper.from().y() > lower.from().y()
        && upper.low(Axis.HORIZONTAL) <= lower.high(Axis.HORIZONTAL)
        && lower.low(Axis.HORIZONTAL) <= upper.high(Axis.HORIZONTAL);
  }
}
