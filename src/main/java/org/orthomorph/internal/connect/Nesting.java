package org.orthomorph.internal.connect;

import static org.orthomorph.internal.connect.Embedding.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.internal.kernel.Turns;

/**
 * Finds the face that holds each component, by looking left from just above its leftmost vertex.
 * The cost is O(n log n).
 */
public final class Nesting {
  /** A southbound segment of a dart, or with no dart a component's leftmost vertex. */
  private record Event(int x, int low, int high, int dart, int component) {}

  private Nesting() {}

  /**
   * Returns for each component the innermost inner face round it, or {@link Embedding#NONE} if it
   * lies in the unbounded region.
   */
  public static int[] holders(Embedding embedding) {
    int[] holders = Embedding.unset(embedding.componentCount());
    // From each key up to the next, the face that is seen by looking left from the sweep line.
    TreeMap<Integer, Integer> seen = new TreeMap<>();

    for (Event event : events(embedding)) {
      if (event.dart == NONE) {
        holders[event.component] = faceAbove(seen, event.low);
      } else {
        int face = embedding.face(event.dart);
        seen.put(event.high, faceAbove(seen, event.high));
        seen.subMap(event.low, event.high).clear();
        boolean outer = face == embedding.outerFace(event.component);
        seen.put(event.low, outer ? holders[event.component] : face);
      }
    }
    return holders;
  }

  private static int faceAbove(TreeMap<Integer, Integer> seen, int row) {
    Map.Entry<Integer, Integer> entry = seen.floorEntry(row);
    return entry == null ? NONE : entry.getValue();
  }

  private static List<Event> events(Embedding embedding) {
    Skeleton skeleton = embedding.skeleton();
    int[] leftmost = new int[embedding.componentCount()];
    for (int component = 0; component < leftmost.length; component++) {
      leftmost[component] = embedding.firstNode(component);
    }
    List<Event> events = new ArrayList<>();
    for (int dart = 0; dart < 2 * skeleton.edgeCount(); dart++) {
      int component = embedding.component(embedding.tail(dart));
      for (int i = 0; i < embedding.segments(dart); i++) {
        int from = embedding.vertex(dart, i);
        if (skeleton.x(from) < skeleton.x(leftmost[component])) {
          leftmost[component] = from;
        }
        if (embedding.direction(dart, i) == Turns.SOUTH) {
          int low = skeleton.y(embedding.vertex(dart, i + 1));
          events.add(new Event(skeleton.x(from), low, skeleton.y(from), dart, component));
        }
      }
    }
    for (int component = 0; component < leftmost.length; component++) {
      int y = skeleton.y(leftmost[component]);
      events.add(new Event(skeleton.x(leftmost[component]), y, y, NONE, component));
    }
    // A component looks left before its own leftmost segments block the view.
    events.sort(Comparator.comparingInt(Event::x).thenComparingInt(Event::dart));
    return events;
  }
}
