package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Point;

/**
 * Finds the things whose boxes meet a given box, without looking at most of the others. It is a
 * bounding volume hierarchy: each node has the hull of its things, and halves them at the median.
 */
final class BoxIndex<T> {
  private static final int LEAF_SIZE = 8;

  /** A thing and its box. */
  record Boxed<T>(NodeBox box, T thing) {}

  private final NodeBox hull;
  private final List<Boxed<T>> leaves = new ArrayList<>();
  private final List<BoxIndex<T>> halves = new ArrayList<>();

  BoxIndex(List<Boxed<T>> entries) {
    List<Point> corners = new ArrayList<>();
    entries.forEach(entry -> corners.addAll(Diagram.corners(entry.box)));
    hull = NodeBox.hull(entries.isEmpty() ? List.of(Point.of(0, 0)) : corners);
    if (entries.size() <= LEAF_SIZE) {
      leaves.addAll(entries);
      return;
    }
    boolean wide = hull.width().compareTo(hull.height()) > 0;
    List<Boxed<T>> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparing(entry -> wide ? entry.box.left() : entry.box.bottom()));
    halves.add(new BoxIndex<>(sorted.subList(0, sorted.size() / 2)));
    halves.add(new BoxIndex<>(sorted.subList(sorted.size() / 2, sorted.size())));
  }

  /** Returns the entries that have a point in common with a box. */
  List<Boxed<T>> meeting(NodeBox box) {
    List<Boxed<T>> found = new ArrayList<>();
    if (hull.meets(box)) {
      leaves.stream().filter(entry -> entry.box.meets(box)).forEach(found::add);
      halves.forEach(half -> found.addAll(half.meeting(box)));
    }
    return found;
  }
}
