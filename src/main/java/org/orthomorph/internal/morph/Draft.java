package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.orthomorph.internal.geometry.Buckets;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.scene.Polyline;

/**
 * A scene that is being changed. The paper's "small enough ε" is exact here: the grid is scaled up
 * by 2³², an operation works in the gaps, and ranks replace the coordinates at the end. Every
 * offset counts points of the scene, so it fits in half a gap.
 */
final class Draft {
  private final FlatScene old;
  private final IntList segmentOfNewPoint = new IntList();
  private long[] x;
  private long[] y;

  Draft(FlatScene old) {
    this.old = old;
    this.x = scaled(old.pointCount(), old::x);
    this.y = scaled(old.pointCount(), old::y);
  }

  /** Returns a coordinate of the old scene on the fine grid. */
  static long fine(int coordinate) {
    return (long) coordinate << Integer.SIZE;
  }

  private static long[] scaled(int points, IntUnaryOperator coordinate) {
    long[] result = new long[points];
    for (int i = 0; i < result.length; i++) {
      result[i] = fine(coordinate.applyAsInt(i));
    }
    return result;
  }

  void shift(int point, long dx, long dy) {
    x[point] += dx;
    y[point] += dy;
  }

  void setY(int point, long newY) {
    y[point] = newY;
  }

  /**
   * Adds a point to an old segment, and returns its number. The points of one segment must be added
   * in their order from its left or lower end.
   */
  int insert(int segment, long newX, long newY) {
    int point = old.pointCount() + segmentOfNewPoint.size();
    if (point == x.length) {
      x = Arrays.copyOf(x, Math.addExact(point, point / 2));
      y = Arrays.copyOf(y, x.length);
    }
    segmentOfNewPoint.add(segment);
    x[point] = newX;
    y[point] = newY;
    return point;
  }

  Change finish() {
    int points = old.pointCount() + segmentOfNewPoint.size();
    int[] rankX = Ranks.of(Arrays.copyOf(x, points));
    int[] rankY = Ranks.of(Arrays.copyOf(y, points));
    Buckets added = new Buckets(segmentOfNewPoint.toArray(), old.pointCount());
    List<Polyline> paths = new ArrayList<>();
    List<int[]> descent = new ArrayList<>();
    for (int path = 0; path < old.scene.paths().size(); path++) {
      int[] order = pointsInOrder(path, added);
      Polyline line = new Polyline(select(rankX, order), select(rankY, order));
      if (path < old.scene.edges().size()) {
        paths.add(line);
        descent.add(descent(order, old.firstPoint(path)));
      } else {
        paths.add(line.simplified());
      }
    }
    return new Change(old.scene.withPaths(paths), descent);
  }

  private int[] pointsInOrder(int path, Buckets added) {
    int first = old.firstPoint(path);
    int last = old.firstPoint(path + 1) - 1;
    int[] order = new int[last - first + 1 + added.end(last) - added.start(first)];
    int size = 0;
    for (int point = first; point < last; point++) {
      order[size++] = point;
      boolean rising = old.x(point) < old.x(point + 1) || old.y(point) < old.y(point + 1);
      for (int i = 0; i < added.end(point) - added.start(point); i++) {
        int place = rising ? added.start(point) + i : added.end(point) - 1 - i;
        order[size++] = old.pointCount() + added.item(place);
      }
    }
    order[size] = last;
    return order;
  }

  private int[] descent(int[] order, int first) {
    int[] descent = new int[order.length];
    int latest = 0;
    for (int i = 0; i < order.length; i++) {
      latest = order[i] < old.pointCount() ? 2 * (order[i] - first) : latest | 1;
      descent[i] = latest;
    }
    return descent;
  }

  private static int[] select(int[] values, int[] order) {
    int[] selected = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      selected[i] = values[order[i]];
    }
    return selected;
  }
}
