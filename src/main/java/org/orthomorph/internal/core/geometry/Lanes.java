package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Puts segments that share one line side by side, by a sweep along that line. Left and right are as
 * the sweep sees them. It takes O(m log m) time for m segments.
 */
public final /*@ pure @*/ class Lanes {
  /** A segment of the line. Its coordinates grow with the sweep's heading. */
  public interface Occupant<T> {
    /** Returns its lesser end. */
    int start();

    /** Returns its greater end. */
    int end();

    /** Is positive if this goes left of a segment that it overlaps, and 0 only for itself. */
    int sideOf(T other);
  }

  private Lanes() {}

  /**
   * Orders the segments. Each goes directly left of the nearest one that it overlaps on its right,
   * and so right of all that have ended in between. If one sweep heads east and the other south,
   * that also parts two paths that only touch with opposite corners.
   */
  /*@ ensures \result.size() == segments.size(); @*/
  public static <T extends Occupant<T>> List<T> fromRightToLeft(List<T> segments) {
    List<T> byEnd = CountingSort.<T>by(Occupant::end, segments);
    TreeSet<T> active = new TreeSet<>(Occupant::sideOf);
    // A linked list.
    T rightmost = null;
    Map<T, @Nullable T> leftOf = new IdentityHashMap<>(segments.size());
    int ended = 0;
    for (T segment : CountingSort.<T>by(Occupant::start, segments)) {
      while (byEnd.get(ended).end() <= segment.start()) {
        active.remove(byEnd.get(ended++));
      }
      T right = active.lower(segment);
      if (right == null) {
        leftOf.put(segment, rightmost);
        rightmost = segment;
      } else {
        leftOf.put(segment, leftOf.put(right, segment));
      }
      active.add(segment);
    }
    List<T> ordered = new ArrayList<>();
    for (T segment = rightmost; segment != null; segment = leftOf.get(segment)) {
      ordered.add(segment);
    }
    return ordered;
  }
}
