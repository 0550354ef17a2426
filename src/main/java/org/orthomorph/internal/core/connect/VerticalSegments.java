package org.orthomorph.internal.core.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Rectangle;

/**
 * The x of the branches' vertical segments. A branch has at most one in each rectangle that it
 * passes, and before those the one by which it leaves its parent.
 */
final class VerticalSegments {
  /** The order within a rectangle, from west to east, that keeps the branches apart. */
  private enum VerticalKind {
    FORK_FROM_WEST,
    U_TURN_FROM_WEST,
    RISING,
    FALLING,
    U_TURN_FROM_EAST,
    FORK_FROM_EAST
  }

  private record SortKey(VerticalKind kind, FineCoordinate amongEqual) {}

  private record Vertical(PortalCrossing crossing, Rectangle rectangle, SortKey key) {}

  private VerticalSegments() {}

  /**
   * Returns the x of the vertical segment before each crossing that has one. A branch's first
   * crossing stands for the segment by which it leaves its parent.
   */
  static Map<PortalCrossing, FineCoordinate> place(
      RectangleGraph graph, Tracks tracks, List<Branch> branches) {
    List<Vertical> all = new ArrayList<>();
    for (Branch branch : branches) {
      PortalCrossing entry = branch.crossings().get(0);
      if (branch.parent().isPresent()) {
        SortKey key =
            graph.isEastward(entry.half())
                ? new SortKey(VerticalKind.FORK_FROM_WEST, FineCoordinate.of(branch.rank()))
                : new SortKey(VerticalKind.FORK_FROM_EAST, FineCoordinate.of(-branch.rank()));
        all.add(new Vertical(entry, graph.ahead(entry.half()), key));
      }
      for (PortalCrossing exit : branch.crossings()) {
        if (!tracks.y(entry).equals(tracks.y(exit))) {
          all.add(new Vertical(exit, graph.ahead(entry.half()), key(graph, tracks, entry, exit)));
        }
        entry = exit;
      }
    }
    all.sort(
        Comparator.comparing(
            Vertical::key, Comparator.comparing(SortKey::kind).thenComparing(SortKey::amongEqual)));
    Map<Rectangle, Integer> placed = new HashMap<>();
    Map<PortalCrossing, FineCoordinate> xs = new HashMap<>();
    for (Vertical vertical : all) {
      int steps = placed.getOrDefault(vertical.rectangle, 0) + 1;
      placed.put(vertical.rectangle, steps);
      xs.put(vertical.crossing, new FineCoordinate(vertical.rectangle.left(), steps));
    }
    return xs;
  }

  /** Inner U-turns lie nearest their portals, and of two that rise, the upper one rises first. */
  private static SortKey key(
      RectangleGraph graph, Tracks tracks, PortalCrossing entry, PortalCrossing exit) {
    boolean fromWest = graph.isEastward(entry.half());
    FineCoordinate west = tracks.y(fromWest ? entry : exit);
    FineCoordinate east = tracks.y(fromWest ? exit : entry);
    if (fromWest != graph.isEastward(exit.half())) {
      return fromWest
          ? new SortKey(VerticalKind.U_TURN_FROM_WEST, west.distanceTo(east))
          : new SortKey(VerticalKind.U_TURN_FROM_EAST, west.distanceTo(east).negated());
    }
    return west.compareTo(east) < 0
        ? new SortKey(VerticalKind.RISING, west.negated())
        : new SortKey(VerticalKind.FALLING, west);
  }
}
