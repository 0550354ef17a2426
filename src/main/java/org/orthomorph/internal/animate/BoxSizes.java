package org.orthomorph.internal.animate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orthomorph.internal.formats.EdgeRoutes;
import org.orthomorph.internal.formats.NodeBox;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * Spaces the inner key frames of a morph afresh, so that each box goes from its old size to its new
 * one. The core's steps are planar by the order of their coordinates alone, and that order stays. A
 * box is never smaller than it should be, and larger only where the order leaves too little room.
 */
final class BoxSizes {
  private static final int ROUNDS = 12;

  /** Gaps are whole numbers of units, and a frame is at most 2 to this power units long. */
  private static final int BITS = 20;

  /** A gap is not squeezed below the smallest box's size divided by this. */
  private static final int FINEST = 16;

  /** The gaps that a box spans along one axis, and the units that they should add up to. */
  private record BoxGaps(int first, int end, long size) {}

  private final Map<Id, NodeBox> first;
  private final Map<Id, NodeBox> last;
  private final Map<Id, NodeBox> now;
  private final List<Point> points;
  private final Rational progress;

  private BoxSizes(List<Step> steps, int key, Map<Id, List<Id>> outlines) {
    first = Rectangles.in(steps.get(0).from(), outlines);
    last = Rectangles.in(steps.get(steps.size() - 1).to(), outlines);
    now = Rectangles.in(steps.get(key).from(), outlines);
    points =
        Stream.of(steps.get(key - 1).to(), steps.get(key).from())
            .flatMap(frame -> EdgeRoutes.nodesAndBends(frame).stream())
            .toList();
    progress = Rational.of(key, steps.size());
  }

  static List<Step> restore(List<Step> steps, Map<Id, List<Id>> outlines) {
    List<Step> spaced = new ArrayList<>(steps);
    for (int key = 1; key < steps.size() && !outlines.isEmpty(); key++) {
      BoxSizes sizes = new BoxSizes(steps, key, outlines);
      UnaryOperator<Rational> x = sizes.along(Point::x, NodeBox::width);
      UnaryOperator<Rational> y = sizes.along(Point::y, NodeBox::height);
      UnaryOperator<Point> map = point -> new Point(x.apply(point.x()), y.apply(point.y()));
      spaced.set(
          key - 1, new Step(spaced.get(key - 1).from(), steps.get(key - 1).to().mapPoints(map)));
      spaced.set(key, new Step(steps.get(key).from().mapPoints(map), steps.get(key).to()));
    }
    return spaced;
  }

  /** Returns a strictly increasing map of the frame's coordinates along one axis. */
  private UnaryOperator<Rational> along(
      Function<Point, Rational> axis, Function<NodeBox, Rational> size) {
    List<Rational> values = points.stream().map(axis).distinct().sorted().toList();
    Rational extent = values.get(values.size() - 1).subtract(values.get(0));
    Rational largest =
        Stream.concat(first.values().stream(), last.values().stream())
            .map(size)
            .reduce(extent, Rational::max);
    Rational unit = unitFor(largest);
    List<BoxGaps> spans = new ArrayList<>();
    now.forEach(
        (node, box) -> {
          Rational old = size.apply(first.getOrDefault(node, box));
          Rational growth = size.apply(last.getOrDefault(node, box)).subtract(old);
          spans.add(
              new BoxGaps(
                  Collections.binarySearch(values, axis.apply(box.cornerAfter(Turns.WEST))),
                  Collections.binarySearch(values, axis.apply(box.cornerAfter(Turns.EAST))),
                  ceiling(old.add(growth.multiply(progress)).divide(unit)).longValueExact()));
        });
    long[] gaps = new long[values.size() - 1];
    Arrays.setAll(
        gaps,
        i -> ceiling(values.get(i + 1).subtract(values.get(i)).divide(unit)).longValueExact());
    fit(gaps, spans);
    // The frame grows or shrinks equally at both ends.
    Rational slack = extent.divide(unit).subtract(Rational.of(Arrays.stream(gaps).sum()));
    Rational start = values.get(0).divide(unit).add(slack.multiply(Rational.of(1, 2)));
    List<Rational> places = new ArrayList<>(List.of(Rational.of(ceiling(start)).multiply(unit)));
    for (long gap : gaps) {
      places.add(places.get(places.size() - 1).add(Rational.of(gap).multiply(unit)));
    }
    return value -> places.get(Collections.binarySearch(values, value));
  }

  /** Iterative proportional fitting. Its last round only widens, so no box ends up too small. */
  private static void fit(long[] gaps, List<BoxGaps> spans) {
    long finest = Math.max(1, spans.stream().mapToLong(BoxGaps::size).min().orElse(0) / FINEST);
    long[] least = Arrays.stream(gaps).map(gap -> Math.min(gap, finest)).toArray();
    spans.sort(Comparator.comparingInt(span -> span.end - span.first));
    for (int round = 0; round <= ROUNDS; round++) {
      for (BoxGaps span : spans) {
        long sum = Arrays.stream(gaps, span.first, span.end).sum();
        for (int i = span.first; i < span.end && (round < ROUNDS || sum < span.size); i++) {
          gaps[i] = Math.max(least[i], (Math.multiplyExact(gaps[i], span.size) + sum - 1) / sum);
        }
      }
    }
  }

  /** Returns a power of two, which keeps the coordinates short. */
  private static Rational unitFor(Rational length) {
    int exponent = length.numerator().bitLength() - length.denominator().bitLength() + 1 - BITS;
    return Rational.of(
        BigInteger.ONE.shiftLeft(Math.max(0, exponent)),
        BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }

  private static BigInteger ceiling(Rational value) {
    BigInteger[] parts = value.numerator().divideAndRemainder(value.denominator());
    return parts[1].signum() > 0 ? parts[0].add(BigInteger.ONE) : parts[0];
  }
}
