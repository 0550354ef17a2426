package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Where segments cross, touch or face a point. Each takes O(m log m) time, plus its output. */
public final /*@ pure @*/ class Sweeps {
  /** Two segments on one line that have a point in common. */
  public record Touch<S extends Segment>(S first, S second) {}

  private Sweeps() {}

  /**
   * Returns where the horizontal ones among some segments cross the vertical ones among others:
   * from left to right, and on each vertical segment from the bottom up. No two horizontal ones may
   * overlap.
   */
  public static <S extends Segment> List<Crossing<S>> crossings(
      List<? extends S> horizontals, List<? extends S> verticals) {
    List<Crossing<S>> crossings = new ArrayList<>();
    forEachCrossing(horizontals, verticals, (Crossing<S> crossing) -> !crossings.add(crossing));
    return crossings;
  }

  /** Returns the first of the {@link #crossings}, without looking for the others. */
  public static <S extends Segment> Optional<Crossing<S>> firstCrossing(List<? extends S> all) {
    return forEachCrossing(all, all, (Crossing<S> crossing) -> true);
  }

  private static <S extends Segment> Optional<Crossing<S>> forEachCrossing(
      List<? extends S> horizontals, List<? extends S> verticals, Predicate<Crossing<S>> stop) {
    List<S> upright = new ArrayList<>(verticals);
    upright.removeIf(segment -> !segment.runsAlong(Axis.VERTICAL));
    SweepLine<S> line = new SweepLine<>(Axis.HORIZONTAL, horizontals);
    for (S vertical : CountingSort.<S>by(segment -> segment.from().x(), upright)) {
      int x = vertical.from().x();
      line.moveTo(x);
      for (S horizontal : line.between(vertical.low(Axis.VERTICAL), vertical.high(Axis.VERTICAL))) {
        if (horizontal.high(Axis.HORIZONTAL) > x) {
          Crossing<S> crossing = new Crossing<>(horizontal, vertical);
          if (stop.test(crossing)) {
            return Optional.of(crossing);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns where some segments cross others, whichever of the two is the horizontal one. */
  public static <S extends Segment> List<Crossing<S>> crossingsBetween(
      List<? extends S> some, List<? extends S> others) {
    List<Crossing<S>> crossings = Sweeps.<S>crossings(some, others);
    crossings.addAll(Sweeps.<S>crossings(others, some));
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
}
