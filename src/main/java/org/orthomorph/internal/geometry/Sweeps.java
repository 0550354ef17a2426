package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Where segments cross, touch or face a point. Each takes O(m log m) time, plus its output. */
public final /*@ pure @*/ class Sweeps {
  /** Two segments on one line that have a point in common. */
  public record Touch<S extends Segment>(S first, S second) {}

  /** Two horizontal segments, one above the other. */
  public record Neighbours<S extends Segment>(S lower, S upper) {}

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
    List<Stretch<S>> stops = Stretch.along(axis.other(), across, false);
    SweepLine<S> line = new SweepLine<>(Stretch.<S>along(axis, along, false));
    List<Crossing<S>> crossings = new ArrayList<>();
    for (Stretch<S> stop : CountingSort.<Stretch<S>>by(Stretch::line, stops)) {
      line.moveTo(stop.line());
      line.between(
          stop.low(),
          stop.high(),
          met -> {
            if (met.high() > stop.line()) {
              crossings.add(
                  axis == Axis.HORIZONTAL
                      ? new Crossing<>(met.segment(), stop.segment())
                      : new Crossing<>(stop.segment(), met.segment()));
            }
          });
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
      List<Stretch<S>> along = Stretch.along(axis, segments, true);
      LineRanks lines = new LineRanks(along.stream().mapToInt(Stretch::line).toArray());
      List<@Nullable Stretch<S>> latestOnLine =
          new ArrayList<>(Collections.<@Nullable Stretch<S>>nCopies(lines.bound(), null));
      for (Stretch<S> next :
          CountingSort.<Stretch<S>>by(
              it -> 2 * it.low() + (it.low() == it.high() ? 0 : 1), along)) {
        Stretch<S> earlier = latestOnLine.set(lines.floor(next.line()), next);
        if (earlier != null
            && earlier.high() >= next.low()
            && (earlier.high() > next.low() || !joined.test(earlier.segment(), next.segment()))) {
          return Optional.of(new Touch<>(earlier.segment(), next.segment()));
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
    SweepLine<S> line = new SweepLine<>(Stretch.<S>along(axis, segments, false));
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
    List<Stretch<S>> closed = Stretch.along(Axis.HORIZONTAL, segments, true);
    // The line stops just before a coordinate, so each segment has to start one earlier.
    closed.replaceAll(it -> new Stretch<>(it.segment(), it.line(), it.low() - 1, it.high()));
    SweepLine<S> line = new SweepLine<>(closed);
    List<Neighbours<S>> pairs = new ArrayList<>();
    for (Stretch<S> each : CountingSort.<Stretch<S>>by(Stretch::low, closed)) {
      line.moveTo(each.low() + 1);
      line.before(each.line())
          .ifPresent(lower -> pairs.add(new Neighbours<>(lower, each.segment())));
      line.after(each.line())
          .ifPresent(upper -> pairs.add(new Neighbours<>(each.segment(), upper)));
    }
    return pairs;
  }
}
