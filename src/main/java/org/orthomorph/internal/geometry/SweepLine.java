package org.orthomorph.internal.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A line that moves along an axis, and the segments along that axis which it meets. No two of the
 * segments may overlap. A whole sweep over m segments takes O(m log m) time, plus its output.
 */
final class SweepLine<S extends Segment> {
  private final Axis axis;
  private final List<S> byStart;

  /** The latest segment on each line. One that has ended is removed when it is next found. */
  private final TreeMap<Integer, S> started = new TreeMap<>();

  private int next;
  private int position;

  /** Takes any segments, and keeps those that run along the axis. */
  SweepLine(Axis axis, List<? extends S> segments) {
    List<S> along = new ArrayList<>(segments);
    along.removeIf(segment -> !segment.runsAlong(axis));
    this.axis = axis;
    this.byStart = CountingSort.by(segment -> segment.low(axis), along);
  }

  /** Moves on, to just before a coordinate. */
  void moveTo(int coordinate) {
    position = coordinate;
    for (; next < byStart.size() && byStart.get(next).low(axis) < coordinate; next++) {
      started.put(byStart.get(next).from().on(axis.other()), byStart.get(next));
    }
  }

  /** Returns the segments that the line meets strictly between two places on it, in order. */
  List<S> between(int low, int high) {
    Collection<S> range = started.subMap(low, false, high, false).values();
    List<S> met = new ArrayList<>();
    for (Iterator<S> each = range.iterator(); each.hasNext(); ) {
      S segment = each.next();
      if (hasEnded(segment)) {
        each.remove();
      } else {
        met.add(segment);
      }
    }
    return met;
  }

  /** Returns the last segment that the line meets strictly before a place on it. */
  Optional<S> before(int place) {
    Map.Entry<Integer, S> found = started.lowerEntry(place);
    while (found != null && hasEnded(found.getValue())) {
      started.remove(found.getKey());
      found = started.lowerEntry(place);
    }
    return found == null ? Optional.empty() : Optional.of(found.getValue());
  }

  private boolean hasEnded(S segment) {
    return segment.high(axis) < position;
  }
}
