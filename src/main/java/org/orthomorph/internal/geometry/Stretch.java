package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** A segment as a sweep along its axis sees it: the line that it lies on, and its ends there. */
record Stretch<S extends Segment>(S segment, int line, int low, int high) {
  /** Returns those segments that run along an axis, and the points if they are wanted. */
  static <S extends Segment> List<Stretch<S>> along(
      Axis axis, List<? extends S> segments, boolean points) {
    Axis across = axis.other();
    List<Stretch<S>> stretches = new ArrayList<>(segments.size());
    for (S segment : segments) {
      int line = segment.start(across);
      if (line == segment.end(across)) {
        int start = segment.start(axis);
        int end = segment.end(axis);
        if (points || start != end) {
          stretches.add(new Stretch<>(segment, line, Math.min(start, end), Math.max(start, end)));
        }
      }
    }
    return stretches;
  }
}
