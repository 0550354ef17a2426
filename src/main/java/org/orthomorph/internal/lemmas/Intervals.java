package org.orthomorph.internal.lemmas;

import org.orthomorph.internal.scene.Axis;

/**
 * The segments along one axis, sorted by their low ends for a sweep. Each vertex is among them as
 * an interval of length 0, before the segments that start at its coordinate.
 */
final class Intervals {
  // The four numbers of an interval lie side by side, as every sweep reads them together.
  private static final int POINT = 0;
  private static final int LINE = 1;
  private static final int LOW = 2;
  private static final int HIGH = 3;
  private static final int FIELDS = 4;

  private final int[] fields;
  private final int lineCount;

  Intervals(Axis axis, Segments segments, Vertices vertices) {
    int width = segments.scene().width();
    int height = segments.scene().height();
    lineCount = axis == Axis.HORIZONTAL ? height : width;
    int[] place = new int[(axis == Axis.HORIZONTAL ? width : height) + 1];
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      place[segments.coordinate(axis, vertices.point(vertex)) + 1]++;
    }
    for (int path = 0; path < segments.pathCount(); path++) {
      for (int s = firstAlong(axis, segments, path); s < segments.last(path); s += 2) {
        place[segments.low(s) + 1]++;
      }
    }
    for (int low = 1; low < place.length; low++) {
      place[low] += place[low - 1];
    }
    fields = new int[Math.multiplyExact(FIELDS, place[place.length - 1])];
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      int point = vertices.point(vertex);
      int at = segments.coordinate(axis, point);
      put(fields, place[at]++, point, segments.coordinate(axis.other(), point), at, at);
    }
    for (int path = 0; path < segments.pathCount(); path++) {
      for (int s = firstAlong(axis, segments, path); s < segments.last(path); s += 2) {
        int low = segments.low(s);
        put(fields, place[low]++, s, segments.line(s), low, segments.high(s));
      }
    }
  }

  private static int firstAlong(Axis axis, Segments segments, int path) {
    int first = segments.first(path);
    return segments.axis(first) == axis ? first : first + 1;
  }

  private static void put(int[] fields, int interval, int point, int line, int low, int high) {
    fields[FIELDS * interval + POINT] = point;
    fields[FIELDS * interval + LINE] = line;
    fields[FIELDS * interval + LOW] = low;
    fields[FIELDS * interval + HIGH] = high;
  }

  int count() {
    return fields.length / FIELDS;
  }

  /** Returns one more than the greatest possible line. */
  int lineCount() {
    return lineCount;
  }

  /** Returns the interval's segment, or the point of its vertex. */
  int point(int interval) {
    return field(interval, POINT);
  }

  int line(int interval) {
    return field(interval, LINE);
  }

  int low(int interval) {
    return field(interval, LOW);
  }

  int high(int interval) {
    return field(interval, HIGH);
  }

  private int field(int interval, int which) {
    return fields[FIELDS * interval + which];
  }

  boolean isVertex(int interval) {
    return low(interval) == high(interval);
  }
}
