package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.SOUND_SCENE;

import java.util.Arrays;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;

/** What the paper takes for granted of a drawing with wires. */
final class Soundness {
  private static final int NONE = -1;

  private Soundness() {}

  static void requireNoNegativeCoordinate(Segments segments) {
    for (int point = 0; point < segments.pointCount(); point++) {
      if (segments.coordinate(Axis.HORIZONTAL, point) < 0
          || segments.coordinate(Axis.VERTICAL, point) < 0) {
        throw SOUND_SCENE.fails("%s lies outside the grid", segments.describePoint(point));
      }
    }
  }

  /** A family's wires run from one side of the frame to the other, and nothing else is on those. */
  static void requireFrame(Family family, Segments segments) {
    if (segments.firstWire(family) == segments.endOfWires(family)) {
      return;
    }
    Axis axis = family.axisAt(0);
    boolean lr = family == Family.LR;
    int far = (lr ? segments.scene().width() : segments.scene().height()) - 1;
    for (int path = 0; path < segments.pathCount(); path++) {
      int first = segments.first(path);
      int last = segments.last(path);
      if (segments.firstWire(family) <= path && path < segments.endOfWires(family)) {
        if (segments.coordinate(axis, first) != (lr ? 0 : far)
            || segments.coordinate(axis, last) != (lr ? far : 0)
            || segments.direction(first) != (lr ? Turns.EAST : Turns.SOUTH)) {
          throw SOUND_SCENE.fails("%s does not span the frame", segments.describePath(path));
        }
        first++;
        last--;
      }
      for (int point = first; point <= last; point++) {
        if (segments.coordinate(axis, point) == 0 || segments.coordinate(axis, point) == far) {
          throw SOUND_SCENE.fails(
              "%s touches the frame at %s",
              segments.describePath(path), segments.describePoint(point));
        }
      }
    }
  }

  /**
   * Intervals on one line share a point only where edges share a vertex. A bend ends an interval on
   * each axis, so after this check on both axes any other contact is a clean crossing.
   */
  static void requireNoTouch(Intervals intervals, Segments segments, Vertices vertices) {
    int[] latest = new int[intervals.lineCount()];
    Arrays.fill(latest, NONE);
    for (int next = 0; next < intervals.count(); next++) {
      int previous = latest[intervals.line(next)];
      latest[intervals.line(next)] = next;
      if (previous == NONE || intervals.high(previous) < intervals.low(next)) {
        continue;
      }
      int vertex = vertices.at(end(intervals, next, false, segments));
      if (intervals.high(previous) != intervals.low(next)
          || vertex == Vertices.NONE
          || vertex != vertices.at(end(intervals, previous, true, segments))) {
        throw SOUND_SCENE.fails(
            "%s touches %s",
            describe(intervals, previous, segments, vertices),
            describe(intervals, next, segments, vertices));
      }
    }
  }

  /** Returns the point at an interval's high or low end. */
  private static int end(Intervals intervals, int interval, boolean high, Segments segments) {
    int point = intervals.point(interval);
    return !intervals.isVertex(interval) && segments.ascends(point) == high ? point + 1 : point;
  }

  private static String describe(
      Intervals intervals, int interval, Segments segments, Vertices vertices) {
    int point = intervals.point(interval);
    return intervals.isVertex(interval)
        ? vertices.describe(vertices.at(point))
        : segments.describe(point);
  }

  static void requirePlanarDrawing(Segments segments, Crossings crossings) {
    for (int segment = 0; segment < segments.first(segments.edgeCount()); segment++) {
      for (int slot = crossings.start(segment); slot < crossings.end(segment); slot++) {
        if (segments.isOnEdge(crossings.other(slot))) {
          throw SOUND_SCENE.fails(
              "%s crosses %s",
              segments.describe(segment), segments.describe(crossings.other(slot)));
        }
      }
    }
  }
}
