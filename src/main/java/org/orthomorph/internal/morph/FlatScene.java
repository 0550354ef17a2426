package org.orthomorph.internal.morph;

import java.util.function.IntPredicate;
import org.orthomorph.internal.geometry.Buckets;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.geometry.Offsets;
import org.orthomorph.internal.geometry.RankSet;
import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** A scene with all its points numbered in one sequence. A segment goes by its first point. */
final class FlatScene {
  /** Is told of a crossing. */
  interface CrossingVisitor {
    void visit(int horizontal, int vertical);
  }

  final Scene scene;
  private final Offsets paths;
  private final int[] xs;
  private final int[] ys;

  FlatScene(Scene scene) {
    this.scene = scene;
    paths = new Offsets(scene.paths().stream().mapToInt(Polyline::size).toArray());
    xs = new int[paths.total()];
    ys = new int[xs.length];
    int point = 0;
    for (Polyline line : scene.paths()) {
      for (int i = 0; i < line.size(); i++, point++) {
        xs[point] = line.x(i);
        ys[point] = line.y(i);
      }
    }
  }

  int pointCount() {
    return xs.length;
  }

  int x(int point) {
    return xs[point];
  }

  int y(int point) {
    return ys[point];
  }

  int firstPoint(int path) {
    return paths.start(path);
  }

  /** Returns the number of the edges' points, which come before the wires'. */
  int edgePoints() {
    return paths.start(scene.edges().size());
  }

  int[] edgeSegments(Axis axis) {
    return segments(axis, 0, scene.edges().size());
  }

  int[] links(Axis axis) {
    return segments(axis, scene.edges().size(), scene.paths().size());
  }

  int[] segments(Axis axis) {
    return segments(axis, 0, scene.paths().size());
  }

  private int[] segments(Axis axis, int firstPath, int endPath) {
    IntList found = new IntList();
    for (int path = firstPath; path < endPath; path++) {
      for (int point = firstPoint(path); point + 1 < firstPoint(path + 1); point++) {
        if (axis == Axis.HORIZONTAL ? x(point) != x(point + 1) : y(point) != y(point + 1)) {
          found.add(point);
        }
      }
    }
    return found.toArray();
  }

  /**
   * Returns a family's links at the wanted levels, each of which must be a zigzag's middle if so
   * asked.
   */
  int[] linksAt(Family family, IntPredicate wanted, boolean zigzagMiddles) {
    IntList found = new IntList();
    int path = scene.firstPathOf(family);
    for (Polyline wire : scene.wires(family)) {
      int[] levels = wire.levels();
      for (int link = 0; link < levels.length; link++) {
        if (wanted.test(levels[link])) {
          Contract.check(
              !zigzagMiddles || Spiralities.isZigzagMiddle(levels, link),
              "a vanishing link is the middle of a zigzag");
          found.add(firstPoint(path) + link);
        }
      }
      path++;
    }
    return found.toArray();
  }

  /**
   * Visits the crossings of the given segments by a sweep from left to right. Those on one vertical
   * segment come together, from the bottom up.
   */
  void crossings(int[] horizontals, int[] verticals, CrossingVisitor visitor) {
    int[] xOfEvent = new int[horizontals.length + verticals.length];
    for (int i = 0; i < verticals.length; i++) {
      xOfEvent[i] = x(verticals[i]);
    }
    for (int i = 0; i < horizontals.length; i++) {
      xOfEvent[verticals.length + i] = Math.min(x(horizontals[i]), x(horizontals[i] + 1));
    }
    Buckets events = new Buckets(xOfEvent, scene.width());
    RankSet heights = new RankSet(scene.height());
    int[] latestAtHeight = new int[scene.height()];
    for (int place = 0; place < xOfEvent.length; place++) {
      int event = events.item(place);
      if (event >= verticals.length) {
        int horizontal = horizontals[event - verticals.length];
        heights.add(y(horizontal));
        latestAtHeight[y(horizontal)] = horizontal;
        continue;
      }
      int vertical = verticals[event];
      int top = Math.max(y(vertical), y(vertical + 1));
      int height = heights.higher(Math.min(y(vertical), y(vertical + 1)));
      for (; height != RankSet.NONE && height < top; height = heights.higher(height)) {
        int horizontal = latestAtHeight[height];
        if (Math.max(x(horizontal), x(horizontal + 1)) > x(vertical)) {
          visitor.visit(horizontal, vertical);
        } else {
          heights.remove(height);
        }
      }
    }
  }
}
