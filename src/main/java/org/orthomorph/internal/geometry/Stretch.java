package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** A segment as a sweep along its axis sees it: the line that it lies on, and its ends there. */
record Stretch<S extends Segment>(S segment, int line, int low, int high) {
  /** Returns those segments that run along an axis, and the points if they are wanted. */
  static <S extends Segment> List<Stretch<S>> along(
      Axis axis, List<? extends S> segments, boolean points) {
    Axis across = axis.other();
    List<Stretch<S>> stretches = new ArrayList<>();
    for (S segment : segments) {
      GridPoint from = segment.from();
      GridPoint to = segment.to();
      int start = from.on(axis);
      int end = to.on(axis);
      if (from.on(across) == to.on(across) && (points || start != end)) {
        stretches.add(
            new Stretch<>(segment, from.on(across), Math.min(start, end), Math.max(start, end)));
      }
    }
    return stretches;
  }
}
