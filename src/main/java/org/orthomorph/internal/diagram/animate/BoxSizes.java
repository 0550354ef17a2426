package org.orthomorph.internal.diagram.animate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Direction;

/**
 * Spaces the inner key frames of a morph afresh, so that each box goes from its old size to its new
 * one. The core's steps are planar by the order of their coordinates alone, and that order stays. A
 * box is never smaller than it should be, and where the order makes it larger, it is trimmed.
 */
final class BoxSizes {
  private static final int ROUNDS = 12;

  /** Gaps are whole numbers of units, and a frame is at most 2 to this power units long. */
  private static final int BITS = 20;

  /** A gap is not squeezed below the smallest box's size divided by this. */
  private static final int FINEST = 6;

  /** The gaps that a box spans along one axis, and the units that they should add up to. */
  private record BoxGaps(int first, int end, long size) {}

  /** A rectangle of the size that each box should have in the key frame. */
  private final Map<Id, NodeBox> wanted;

  private final Map<Id, NodeBox> now;
  private final List<Point> points;

  private BoxSizes(
      Drawing ending, Drawing beginning, Map<Id, NodeBox> now, Map<Id, NodeBox> wanted) {
    this.now = now;
    this.wanted = wanted;
    points =
        Stream.of(ending, beginning)
            .flatMap(frame -> EdgeRoutes.nodesAndBends(frame).stream())
            .toList();
  }

  static List<Step> restore(List<Step> steps, Map<Id, List<Id>> outlines) {
    Map<Id, NodeBox> first = Rectangles.in(steps.get(0).from(), outlines);
    Map<Id, NodeBox> last = Rectangles.in(steps.get(steps.size() - 1).to(), outlines);
    List<Step> spaced = new ArrayList<>(steps);
    for (int key = 1; key < steps.size() && !outlines.isEmpty(); key++) {
      Rational progress = Rational.of(key, steps.size());
      Map<Id, NodeBox> wanted = new HashMap<>();
      first.forEach(
          (node, box) -> wanted.put(node, between(box, last.getOrDefault(node, box), progress)));
      Drawing ending = steps.get(key - 1).to();
      Drawing beginning = steps.get(key).from();
      BoxSizes sizes = new BoxSizes(ending, beginning, Rectangles.in(ending, outlines), wanted);
      UnaryOperator<Rational> x = sizes.along(Point::x, NodeBox::width);
      UnaryOperator<Rational> y = sizes.along(Point::y, NodeBox::height);
      UnaryOperator<Point> map = point -> new Point(x.apply(point.x()), y.apply(point.y()));
      Drawing roomy = ending.mapPoints(map);
      BoxTrimming trimming = new BoxTrimming(roomy, outlines, wanted);
      spaced.set(key - 1, new Step(spaced.get(key - 1).from(), trimming.applyTo(roomy)));
      spaced.set(key, new Step(trimming.applyTo(beginning.mapPoints(map)), steps.get(key).to()));
    }
    return spaced;
  }

  private static NodeBox between(NodeBox from, NodeBox to, Rational progress) {
    return NodeBox.hull(
        Stream.of(Direction.WEST, Direction.EAST)
            .map(side -> from.cornerAfter(side).towards(to.cornerAfter(side), progress))
            .toList());
  }

  /** Returns a strictly increasing map of the frame's coordinates along one axis. */
  private UnaryOperator<Rational> along(
      Function<Point, Rational> axis, Function<NodeBox, Rational> size) {
    List<Rational> values = points.stream().map(axis).distinct().sorted().toList();
    Rational extent = values.get(values.size() - 1).subtract(values.get(0));
    Rational largest = wanted.values().stream().map(size).reduce(extent, Rational::max);
    Rational unit = unitFor(largest);
    List<BoxGaps> spans = new ArrayList<>();
    now.forEach(
        (node, box) -> {
          spans.add(
              new BoxGaps(
                  Collections.binarySearch(values, axis.apply(box.cornerAfter(Direction.WEST))),
                  Collections.binarySearch(values, axis.apply(box.cornerAfter(Direction.EAST))),
                  ceiling(size.apply(wanted.getOrDefault(node, box)).divide(unit))
                      .longValueExact()));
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
