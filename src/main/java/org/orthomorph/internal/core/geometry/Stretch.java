package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Segment;

/**
 * A segment as a sweep along its axis sees it.
 *
 * @param place where the segment stands in the list that is swept
 * @param line the line that it lies on
 * @param low its lesser end on that line
 * @param high its greater end
 */
record Stretch(int place, int line, int low, int high) {
  /** Returns those segments that run along an axis, and the points if they are wanted. */
  static List<Stretch> along(Axis axis, List<? extends Segment> segments, boolean points) {
    Axis across = axis.other();
    List<Stretch> stretches = new ArrayList<>(segments.size());
    for (int place = 0; place < segments.size(); place++) {
      Segment segment = segments.get(place);
      int line = segment.start(across);
      if (line == segment.end(across)) {
        int start = segment.start(axis);
        int end = segment.end(axis);
        if (points || start != end) {
          stretches.add(new Stretch(place, line, Math.min(start, end), Math.max(start, end)));
        }
      }
    }
    return stretches;
  }
}
