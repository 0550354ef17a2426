package org.orthomorph.internal.morph;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.TreeMap;
import org.orthomorph.internal.morph.Box.Extent;
import org.orthomorph.internal.morph.Visible.Landmark;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.model.Rational;

/**
 * Spaces a key frame so that it is easy to follow. Validity does not depend on it, only on the
 * order that the scene gives. Each of the landmarks' coordinates stays near its straight way from
 * where it is to the target, but no gap between two of them falls far below an even share of the
 * box.
 *
 * @param scene the scene at the end of the step
 * @param landmarks what users see of it
 * @param box what the frame fills
 * @param share how much of the remaining way this step should cover
 */
record Layout(Scene scene, List<Landmark> landmarks, Box box, Rational share) {
  /** The resolution of a wish. */
  private static final long UNITS = 1 << 20;

  /** Where the landmarks that share a coordinate come from, and where they are bound. */
  private record Way(Extent from, Extent to) {
    Way and(Way other) {
      return new Way(from.hull(other.from), to.hull(other.to));
    }
  }

  Scale scale(Track start, Track target) {
    TreeMap<Integer, Way> ways = new TreeMap<>();
    for (Landmark mark : landmarks) {
      Polyline line = scene.edges().get(mark.edge());
      Rational from = start.value(mark.edge(), mark.point());
      Rational to = target.atEnd(mark.edge(), 2 * mark.point() >= line.size());
      Way way = new Way(new Extent(from, from), new Extent(to, to));
      ways.merge(line.coordinate(start.axis(), mark.point()), way, Way::and);
    }
    Extent room = box.along(start.axis());
    List<Rational> values =
        ways.size() == 1
            ? Spacing.between(room.low(), room.high(), 1)
            : Spacing.like(marks(wishes(List.copyOf(ways.values()))), room.low(), room.high());
    Scale scale = new Scale(scene, start.axis());
    int rank = 0;
    for (int coordinate : ways.keySet()) {
      scale.pin(coordinate, values.get(rank++));
    }
    return scale.fillGaps();
  }

  /** Returns where each coordinate would like to be, from 0 to {@link #UNITS}, in any order. */
  private long[] wishes(List<Way> ways) {
    List<Rational> wishes =
        ways.stream().map(way -> way.from.towards(way.to, share).middle()).toList();
    Extent span = Extent.of(wishes);
    Rational factor =
        span.length().signum() == 0 ? Rational.ZERO : Rational.of(UNITS).divide(span.length());
    return wishes.stream()
        .mapToLong(
            wish -> Spacing.floor(wish.subtract(span.low()).multiply(factor)).longValueExact())
        .toArray();
  }

  /**
   * Makes the wishes monotone, by the mean of their two monotone envelopes, and then strictly so.
   */
  private static long[] marks(long[] wishes) {
    long[] marks = new long[wishes.length];
    long highestBefore = 0;
    for (int i = 0; i < wishes.length; i++) {
      highestBefore = Math.max(highestBefore, wishes[i]);
      marks[i] = highestBefore;
    }
    long lowestAfter = UNITS;
    for (int i = wishes.length - 1; i >= 0; i--) {
      lowestAfter = Math.min(lowestAfter, wishes[i]);
      marks[i] += lowestAfter;
    }
    // The floor adds at most 3/2 of the span, so each gap keeps 3/5 of an even share.
    LongSummaryStatistics span = Arrays.stream(marks).summaryStatistics();
    long least = 3 * (span.getMax() - span.getMin()) / (2L * (marks.length - 1)) + 1;
    long[] apart = new long[marks.length];
    for (int i = 1; i < marks.length; i++) {
      apart[i] = apart[i - 1] + Math.max(marks[i] - marks[i - 1], least);
    }
    return apart;
  }
}
