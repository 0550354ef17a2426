package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;

/** Where segments cross, touch or face a point. Each takes O(m log m) time, plus its output. */
public final /*@ pure @*/ class Sweeps {
  /** Two segments on one line that have a point in common. */
  public record Touch<S extends Segment>(S first, S second) {}

  /** Two horizontal segments, one above the other. */
  public record Neighbours<S extends Segment>(S lower, S upper) {}

  /** Takes a crossing as the places of its two segments in their lists. */
  public interface CrossingPlaces {
    /** Takes the place of the segment along the sweep, and then that of the one across it. */
    void accept(int along, int across);
  }

  private Sweeps() {}

  /**
   * Returns where those of some segments that run along an axis cross those of others that run
   * across it. For the horizontal axis, the order is from left to right, and on each vertical
   * segment from the bottom up. No two segments along the axis may overlap.
   */
  public static <S extends Segment> List<Crossing<S>> crossings(
      Axis axis, List<? extends S> along, List<? extends S> across) {
    List<Crossing<S>> crossings = new ArrayList<>();
    forEachCrossing(
        axis, along, across, (i, j) -> crossings.add(Crossing.<S>of(along.get(i), across.get(j))));
    return crossings;
  }

  /** Passes on the same crossings in the same order, without an object for each. */
  public static void forEachCrossing(
      Axis axis,
      List<? extends Segment> along,
      List<? extends Segment> across,
      CrossingPlaces each) {
    SweepLine line = new SweepLine(Stretch.along(axis, along, false));
    for (Stretch stop : stops(axis, across)) {
      line.cross(stop, met -> each.accept(met.place(), stop.place()));
    }
  }

  /** Returns the first of the crossings among some segments, without looking for the others. */
  public static <S extends Segment> Optional<Crossing<S>> firstCrossing(List<? extends S> all) {
    SweepLine line = new SweepLine(Stretch.along(Axis.HORIZONTAL, all, false));
    List<Stretch> met = new ArrayList<>();
    for (Stretch stop : stops(Axis.HORIZONTAL, all)) {
      line.cross(stop, met::add);
      if (!met.isEmpty()) {
        return Optional.of(new Crossing<>(all.get(met.get(0).place()), all.get(stop.place())));
      }
    }
    return Optional.empty();
  }

  /** Returns the segments across an axis, in the order in which a sweep along it comes to them. */
  private static List<Stretch> stops(Axis axis, List<? extends Segment> segments) {
    return CountingSort.<Stretch>by(Stretch::line, Stretch.along(axis.other(), segments, false));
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
      List<Stretch> along = Stretch.along(axis, segments, true);
      LineRanks lines = new LineRanks(Lists.numbers(along, Stretch::line));
      List<@Nullable Stretch> latestOnLine =
          new ArrayList<>(Collections.<@Nullable Stretch>nCopies(lines.bound(), null));
      for (Stretch next :
          CountingSort.<Stretch>by(it -> 2 * it.low() + (it.low() == it.high() ? 0 : 1), along)) {
        Stretch earlier = latestOnLine.set(lines.floor(next.line()), next);
        if (earlier != null && earlier.high() >= next.low()) {
          Touch<S> touch = new Touch<>(segments.get(earlier.place()), segments.get(next.place()));
          if (earlier.high() > next.low() || !joined.test(touch.first(), touch.second())) {
            return Optional.of(touch);
          }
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
    SweepLine line = new SweepLine(Stretch.along(axis, segments, false));
    Map<GridPoint, S> hits = new HashMap<>();
    for (GridPoint point : CountingSort.<GridPoint>by(each -> each.on(axis), points)) {
      line.moveTo(point.on(axis));
      line.before(point.on(axis.other()))
          .ifPresent(hit -> hits.put(point, segments.get(hit.place())));
    }
    return hits;
  }

  /**
   * Returns for each point where a ray from it first meets a segment, which may be at an end.
   * Segments may meet only at their ends, no ray may start along one, and a point whose ray meets
   * nothing is left out.
   */
  public static Map<GridPoint, GridPoint> rayEnds(
      List<GridPoint> points, Direction ray, List<? extends Segment> segments) {
    Axis along = ray.axis();
    Axis across = along.other();
    // The line stops just before a coordinate, so each stretch starts one earlier. Of two that
    // start together it keeps the later one, which must be the longer.
    List<Stretch> closed = new ArrayList<>();
    for (Stretch it : Stretch.along(along, segments, false)) {
      closed.add(
          new Stretch(it.place(), ray.sign() > 0 ? it.low() : it.high(), it.line() - 1, it.line()));
    }
    for (Stretch it : Stretch.along(across, segments, true)) {
      closed.add(new Stretch(it.place(), it.line(), it.low() - 1, it.high()));
    }
    SweepLine line = new SweepLine(closed);
    Map<GridPoint, GridPoint> ends = new HashMap<>();
    for (GridPoint point : CountingSort.<GridPoint>by(each -> each.on(across), points)) {
      line.moveTo(point.on(across));
      (ray.sign() > 0 ? line.after(point.on(along)) : line.before(point.on(along)))
          .ifPresent(hit -> ends.put(point, GridPoint.of(along, hit.line(), point.on(across))));
    }
    return ends;
  }

  /**
   * Pairs each horizontal segment or point with the next ones above and below its left end. Any two
   * that meet one vertical line are joined by a chain of such pairs. No two may have the same y.
   */
  public static <S extends Segment> List<Neighbours<S>> neighbours(List<S> segments) {
    List<Stretch> closed = Stretch.along(Axis.HORIZONTAL, segments, true);
    // The line stops just before a coordinate, so each segment has to start one earlier.
    closed.replaceAll(it -> new Stretch(it.place(), it.line(), it.low() - 1, it.high()));
    SweepLine line = new SweepLine(closed);
    List<Neighbours<S>> pairs = new ArrayList<>();
    for (Stretch each : CountingSort.<Stretch>by(Stretch::low, closed)) {
      line.moveTo(each.low() + 1);
      S own = segments.get(each.place());
      line.before(each.line())
          .ifPresent(lower -> pairs.add(new Neighbours<>(segments.get(lower.place()), own)));
      line.after(each.line())
          .ifPresent(upper -> pairs.add(new Neighbours<>(own, segments.get(upper.place()))));
    }
    return pairs;
  }
}
