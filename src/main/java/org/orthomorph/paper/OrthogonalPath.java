package org.orthomorph.paper;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.Spiralities;

/**
 * An immutable polyline of horizontal and vertical segments. Segment i joins points i and i + 1. It
 * may have {@link IdleBends}, as an edge does while a linear morph is being put together; its
 * directions and turns are defined only if it has none.
 */
public final /*@ pure @*/ class OrthogonalPath {
  /** Wires can have millions of points. As objects they made whole runs much slower. */
  private final int[] xs;

  private final int[] ys;
  private final Direction firstDirection;
  private final int[] turnSums;

  /*@ private invariant xs.length >= 2 && ys.length == xs.length && isOrthogonal(); @*/

  /** Takes two or more points. */
  public OrthogonalPath(List<GridPoint> points) {
    this.xs = new int[points.size()];
    this.ys = new int[points.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = points.get(i).x();
      ys[i] = points.get(i).y();
    }
    List<Direction> directions = directions(points);
    this.firstDirection = directions.get(0);
    this.turnSums = Turn.sumsAlong(directions);
  }

  /** Returns the path through x, y, x, y and so on. */
  public static OrthogonalPath of(int... coordinates) {
    List<GridPoint> points = new ArrayList<>();
    for (int i = 0; i + 1 < coordinates.length; i += 2) {
      points.add(new GridPoint(coordinates[i], coordinates[i + 1]));
    }
    return new OrthogonalPath(points);
  }

  /** Returns the path through these points, less its idle bends. */
  public static OrthogonalPath withoutIdleBends(List<GridPoint> points) {
    return new OrthogonalPath(
        IdleBends.drop(
            points,
            (a, b) -> Integer.compare(a.x(), b.x()),
            (a, b) -> Integer.compare(a.y(), b.y())));
  }

  /** A segment that has no direction is taken to go on as the one before it. */
  private static List<Direction> directions(List<GridPoint> points) {
    List<Direction> directions = new ArrayList<>(points.size());
    Direction latest = Direction.EAST;
    for (int i = 1; i < points.size(); i++) {
      GridPoint from = points.get(i - 1);
      GridPoint to = points.get(i);
      if ((from.x() == to.x()) != (from.y() == to.y())) {
        latest = Direction.between(from, to);
      }
      directions.add(latest);
    }
    return directions;
  }

  /** Returns both ends and the bends between them. */
  public List<GridPoint> points() {
    return new AbstractList<>() {
      @Override
      public GridPoint get(int index) {
        return point(index);
      }

      @Override
      public int size() {
        return xs.length;
      }
    };
  }

  /** Returns a point, counted from 0. */
  public GridPoint point(int index) {
    return new GridPoint(xs[index], ys[index]);
  }

  /** Returns a point's coordinate on an axis. */
  public int coordinate(int index, Axis axis) {
    return axis == Axis.HORIZONTAL ? xs[index] : ys[index];
  }

  /** Returns where the path starts. */
  public GridPoint first() {
    return point(0);
  }

  /** Returns where the path ends. */
  public GridPoint last() {
    return point(segmentCount());
  }

  /** Returns the number of segments. */
  public int segmentCount() {
    return xs.length - 1;
  }

  /** Returns the number of points between the two ends. */
  public int bendCount() {
    return xs.length - 2;
  }

  /** Returns where a segment heads. */
  /*@ requires !point(segment).equals(point(segment + 1));
  @ ensures \result == Direction.between(point(segment), point(segment + 1));
  @*/
  public Direction direction(int segment) {
    return firstDirection.turned(turnSums[segment]);
  }

  /** Returns the turn at an inner point. */
  public Turn turnAt(int point) {
    return Turn.of(turnSums[point] - turnSums[point - 1]);
  }

  /** Returns the turns at all inner points. */
  public List<Turn> turns() {
    return Lists.tabulate(bendCount(), bend -> turnAt(bend + 1));
  }

  /** Returns the left turns less the right turns before a segment. */
  public int turnSumBefore(int segment) {
    return turnSums[segment];
  }

  /** Returns the left turns less the right turns of the whole path. */
  public int turnSum() {
    return turnSums[turnSums.length - 1];
  }

  /** Returns the largest absolute sum of turns before any segment. */
  public int largestTurnSum() {
    return Spiralities.largestAbsolute(turnSums);
  }

  /** Tells whether a segment lies between a left and a right turn. */
  public boolean isZigzagMiddle(int segment) {
    return Spiralities.isZigzagMiddle(turnSums, segment);
  }

  /** Tells whether no segment is diagonal. */
  public boolean isOrthogonal() {
    return IntStream.range(0, segmentCount())
        .allMatch(i -> xs[i] == xs[i + 1] || ys[i] == ys[i + 1]);
  }

  /** Tells whether all segments have positive length, and horizontal and vertical alternate. */
  public boolean alternates() {
    boolean horizontal = ys[0] == ys[1];
    for (int i = 0; i < segmentCount(); i++, horizontal = !horizontal) {
      boolean sameX = xs[i] == xs[i + 1];
      boolean sameY = ys[i] == ys[i + 1];
      if (sameY != horizontal || sameX == horizontal) {
        return false;
      }
    }
    return true;
  }

  /** Returns the same curve without its idle bends. */
  public OrthogonalPath simplified() {
    return alternates() ? this : withoutIdleBends(points());
  }

  /** Returns the same curve, travelled the other way. */
  public OrthogonalPath reversed() {
    List<GridPoint> reversed = new ArrayList<>(points());
    Collections.reverse(reversed);
    return new OrthogonalPath(reversed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrthogonalPath that
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys);
  }

  /** Takes constant time, since each link of a wire hashes the wire's path. */
  @Override
  public int hashCode() {
    return Objects.hash(first(), last(), xs.length);
  }

  @Override
  public String toString() {
    return points().stream().map(GridPoint::toString).collect(Collectors.joining());
  }
}
