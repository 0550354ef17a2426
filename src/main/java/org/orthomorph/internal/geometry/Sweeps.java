package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Where segments cross, touch or face a point. Each takes O(m log m) time, plus its output. */
public final /*@ pure @*/ class Sweeps {
  /** Two segments on one line that have a point in common. */
  public record Touch<S extends Segment>(S first, S second) {}

  /** Two horizontal segments, one above the other. */
  public record Neighbours<S extends Segment>(S lower, S upper) {}

  private record Widened<S extends Segment>(S segment, GridPoint from, GridPoint to)
      implements Segment {}

  private Sweeps() {}

  /**
   * Returns where the horizontal ones among some segments cross the vertical ones among others:
   * from left to right, and on each vertical segment from the bottom up. No two horizontal ones may
   * overlap.
   */
  public static <S extends Segment> List<Crossing<S>> crossings(
      List<? extends S> horizontals, List<? extends S> verticals) {
    return Sweeps.<S>crossings(Axis.HORIZONTAL, horizontals, verticals);
  }

  /** Returns the same for a sweep along either axis, of segments along it and others across it. */
  public static <S extends Segment> List<Crossing<S>> crossings(
      Axis axis, List<? extends S> along, List<? extends S> across) {
    return Sweeps.<S>crossings(axis, along, across, Integer.MAX_VALUE);
  }

  /** Returns the first of the crossings among some segments, without looking for the others. */
  public static <S extends Segment> Optional<Crossing<S>> firstCrossing(List<? extends S> all) {
    return Sweeps.<S>crossings(Axis.HORIZONTAL, all, all, 1).stream().findFirst();
  }

  private static <S extends Segment> List<Crossing<S>> crossings(
      Axis axis, List<? extends S> along, List<? extends S> across, int enough) {
    List<S> stops = new ArrayList<>(across);
    stops.removeIf(segment -> !segment.runsAlong(axis.other()));
    SweepLine<S> line = new SweepLine<>(axis, along);
    List<Crossing<S>> crossings = new ArrayList<>();
    for (S stop : CountingSort.<S>by(segment -> segment.from().on(axis), stops)) {
      int position = stop.from().on(axis);
      line.moveTo(position);
      for (S met : line.between(stop.low(axis.other()), stop.high(axis.other()))) {
        if (met.high(axis) > position) {
          crossings.add(Crossing.of(met, stop));
        }
      }
      if (crossings.size() >= enough) {
        break;
      }
    }
    return crossings;
  }

  /**
   * Returns two segments on one line that overlap, or that share one point and are not joined
   * there. A segment of length zero lies on both its lines. If the ends of all paths are given as
   * such points, then every contact between paths is either found here or is a crossing.
   *
   * @param joined tells whether two segments that share just one point have it as a common end
   */
  public static <S extends Segment> Optional<Touch<S>> firstTouch(
      List<? extends S> segments, BiPredicate<S, S> joined) {
    for (Axis axis : Axis.values()) {
      Axis across = axis.other();
      List<S> along = new ArrayList<>(segments);
      along.removeIf(segment -> segment.runsAlong(across));
      along =
          CountingSort.by(segment -> 2 * segment.low(axis) + (segment.isPoint() ? 0 : 1), along);
      Map<Integer, S> farthestOnLine = new HashMap<>();
      for (S segment : along) {
        S earlier = farthestOnLine.put(segment.from().on(across), segment);
        if (earlier != null
            && earlier.high(axis) >= segment.low(axis)
            && (earlier.high(axis) > segment.low(axis) || !joined.test(earlier, segment))) {
          return Optional.of(new Touch<>(earlier, segment));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns for each point the first segment that a ray from it meets: downwards for horizontal
   * segments, leftwards for vertical ones. The ray runs just before the point's coordinate on the
   * segments' axis, so it meets no bend. A point whose ray meets nothing is left out.
   */
  public static <S extends Segment> Map<GridPoint, S> firstHits(
      List<GridPoint> points, Axis axis, List<? extends S> segments) {
    SweepLine<S> line = new SweepLine<>(axis, segments);
    Map<GridPoint, S> hits = new HashMap<>();
    for (GridPoint point : CountingSort.<GridPoint>by(each -> each.on(axis), points)) {
      line.moveTo(point.on(axis));
      line.before(point.on(axis.other())).ifPresent(segment -> hits.put(point, segment));
    }
    return hits;
  }

  /**
   * Pairs each horizontal segment or point with the next ones above and below its left end. Any two
   * that meet one vertical line are joined by a chain of such pairs. No two may have the same y.
   */
  public static <S extends Segment> List<Neighbours<S>> neighbours(List<S> segments) {
    List<Neighbours<S>> pairs = new ArrayList<>();
    for (int up : new int[] {1, -1}) {
      // With x doubled and each left end moved out by one, the rays meet closed segments.
      List<Widened<S>> widened = new ArrayList<>();
      for (S segment : segments) {
        int y = up * segment.from().y();
        GridPoint left = new GridPoint(2 * segment.low(Axis.HORIZONTAL) - 1, y);
        widened.add(
            new Widened<>(segment, left, new GridPoint(2 * segment.high(Axis.HORIZONTAL), y)));
      }
      SweepLine<Widened<S>> line = new SweepLine<>(Axis.HORIZONTAL, widened);
      for (Widened<S> each : CountingSort.<Widened<S>>by(it -> it.from.x(), widened)) {
        line.moveTo(each.from.x() + 1);
        line.before(each.from.y())
            .map(Widened::segment)
            .map(
                met ->
                    up > 0
                        ? new Neighbours<>(met, each.segment)
                        : new Neighbours<>(each.segment, met))
            .ifPresent(pairs::add);
      }
    }
    return pairs;
  }
}
