package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.geometry.Spacing;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/**
 * How much room the key frames of a pair have, and how small a gap between two coordinates may get.
 * A gap follows the size of the edges that move, as far as the room allows.
 */
final /*@ pure @*/ class FrameSizes {
  private static final Rational QUARTER = Rational.of(1, 4);
  private static final Rational SHARE_OF_EVEN_SPACING = Rational.of(3, 5);
  private static final Rational SHARE_OF_DIRECT_DISTANCE = Rational.of(1, 12);

  /** The sizes of one of the two given drawings. */
  private record Sizes(Interval xs, Interval ys, Optional<Rational> movingEdge) {
    Interval on(Axis axis) {
      return axis == Axis.HORIZONTAL ? xs : ys;
    }

    Rational longerSide() {
      return xs.length().max(ys.length());
    }
  }

  private final Sizes source;
  private final Sizes target;
  private final Rational directDistance;

  FrameSizes(Drawing source, Drawing target) {
    this.source = sizes(source, target);
    this.target = sizes(target, source);
    this.directDistance =
        Spacing.roundedSum(
            IntStream.range(0, source.nodes().size())
                .mapToObj(
                    i -> length(source.nodes().get(i).position(), target.nodes().get(i).position()))
                .toList());
  }

  private static Sizes sizes(Drawing drawing, Drawing other) {
    List<Rational> lengths = new ArrayList<>();
    for (int edge = 0; edge < drawing.edges().size(); edge++) {
      List<Point> route = IdleBends.drop(drawing.polyline(drawing.edges().get(edge)));
      if (!route.equals(IdleBends.drop(other.polyline(other.edges().get(edge))))) {
        IntStream.range(1, route.size())
            .forEach(i -> lengths.add(length(route.get(i - 1), route.get(i))));
      }
    }
    return new Sizes(
        Interval.spannedBy(drawing, Axis.HORIZONTAL),
        Interval.spannedBy(drawing, Axis.VERTICAL),
        lengths.stream().sorted().skip(lengths.size() / 2).findFirst());
  }

  private static Rational length(Point from, Point to) {
    return to.x().subtract(from.x()).abs().add(to.y().subtract(from.y()).abs());
  }

  /** Returns how far resting nodes may be pushed aside, all together and along one axis. */
  Rational tolerableDetour() {
    return directDistance.multiply(SHARE_OF_DIRECT_DISTANCE);
  }

  /** Returns what the two drawings span together, widened if that is flat. */
  Interval room(Axis axis) {
    Rational longer = source.longerSide().max(target.longerSide());
    return source.on(axis).hull(target.on(axis)).widenedTo(longer.multiply(QUARTER));
  }

  /**
   * Returns the least gap among so many coordinates: a quarter of the median segment of the edges
   * that move, and no more than 3/5 of an even share of the drawing.
   */
  /*@ requires coordinates >= 1;
  @ ensures \result.signum() > 0;
  @*/
  Rational leastGap(int coordinates, Axis axis, Rational progress) {
    Rational size = Interval.interpolate(source.longerSide(), target.longerSide(), progress);
    Rational even = size.min(room(axis).length()).divide(Rational.of(coordinates));
    Rational gap = even.multiply(SHARE_OF_EVEN_SPACING);
    if (source.movingEdge().isPresent() && target.movingEdge().isPresent()) {
      Rational segment =
          Interval.interpolate(source.movingEdge().get(), target.movingEdge().get(), progress);
      gap = gap.min(segment.multiply(QUARTER));
    }
    return Spacing.roundedDown(gap, gap);
  }
}
