package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;

/**
 * The vertical decomposition of segments in a frame. From each endpoint a <em>vertical
 * extension</em> runs up and one runs down, unless a segment does, as far as the next endpoint,
 * segment or side of the frame. Segments and extensions cut the frame into rectangles.
 *
 * <p>This is the trapezoidal map of de Berg et al., <em>Computational Geometry</em>, Chapter 6. For
 * n endpoints it has at most 2n + 1 rectangles, one sweep builds it in O(n log n) time, and a query
 * takes O(log n).
 */
public final /*@ pure @*/ class VerticalDecomposition {
  private final Rectangle frame;
  private final List<Rectangle> rectangles;
  private final Map<Integer, EventLine> columns;

  /** For each heading, the rectangles by the lower or left end of the side that it enters. */
  private final Map<Direction, NavigableMap<GridPoint, Rectangle>> byEntry;

  /*@ private invariant !rectangles.isEmpty() && byEntry.size() == 4; @*/

  /**
   * What lies on a vertical line through endpoints, by height.
   *
   * @param reach for each endpoint, how far up a vertical segment covers the line from there
   * @param ending the horizontal segments with their right end here
   * @param starting those with their left end here
   */
  private record EventLine(
      TreeMap<Integer, Integer> reach, List<Integer> ending, List<Integer> starting) {
    EventLine() {
      this(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  /**
   * Takes segments that lie strictly within the frame. They may be points, touch and be repeated,
   * but may not cross or otherwise overlap.
   */
  public VerticalDecomposition(Collection<? extends Segment> segments, Rectangle frame) {
    this.frame = frame;
    this.columns = columns(segments);
    this.rectangles = sweep(new TreeMap<>(columns), frame);
    this.byEntry = new EnumMap<>(Direction.class);
    for (Direction heading : Direction.values()) {
      Axis axis = heading.axis();
      NavigableMap<GridPoint, Rectangle> entered =
          new TreeMap<>(
              Comparator.<GridPoint>comparingInt(at -> at.on(axis))
                  .thenComparingInt(at -> at.on(axis.other())));
      rectangles.forEach(rectangle -> entered.put(rectangle.entry(heading).from(), rectangle));
      byEntry.put(heading, entered);
    }
  }

  /** Returns the frame. */
  public Rectangle frame() {
    return frame;
  }

  /** Returns the rectangles, ordered by their right sides and then from the bottom up. */
  public List<Rectangle> rectangles() {
    return rectangles;
  }

  /**
   * Returns the rectangle that a path enters if it crosses a portal just above, or just right of,
   * the portal's first point. That place is on a segment, a vertical extension or the frame.
   */
  /*@ ensures \result.entry(portal.heading()).meets(portal); @*/
  public Rectangle ahead(Portal portal) {
    return found(
            byEntry
                .getOrDefault(portal.heading(), Collections.emptyNavigableMap())
                .floorEntry(portal.from()))
        .getValue();
  }

  /** Returns the rectangle that such a path leaves. */
  public Rectangle behind(Portal portal) {
    return ahead(portal.reversed());
  }

  /**
   * Returns the vertical extensions on a rectangle's sides, headed out of it, counterclockwise from
   * its lower right corner.
   */
  /*@ ensures \result.stream().allMatch(exit -> behind(exit).equals(rectangle)); @*/
  public List<Portal> exits(Rectangle rectangle) {
    List<Portal> west = extensionsOn(rectangle.exit(Direction.WEST));
    Collections.reverse(west);
    List<Portal> exits = extensionsOn(rectangle.exit(Direction.EAST));
    exits.addAll(west);
    return exits;
  }

  private List<Portal> extensionsOn(Portal side) {
    List<Portal> extensions = new ArrayList<>();
    int x = side.from().x();
    EventLine column = columns.get(x);
    for (int low = side.from().y(); column != null && low < side.to().y(); ) {
      Integer next = column.reach.higherKey(low);
      int high = next == null ? side.to().y() : Math.min(next, side.to().y());
      if (!isCovered(column, low)) {
        extensions.add(new Portal(new GridPoint(x, low), new GridPoint(x, high), side.heading()));
      }
      low = high;
    }
    return extensions;
  }

  private static boolean isCovered(EventLine column, int justAbove) {
    Map.Entry<Integer, Integer> below = column.reach.floorEntry(justAbove);
    return below != null && below.getValue() > justAbove;
  }

  private static Map<Integer, EventLine> columns(Collection<? extends Segment> segments) {
    Map<Integer, EventLine> columns = new HashMap<>();
    for (Segment segment : segments) {
      EventLine left = columns.computeIfAbsent(segment.low(Axis.HORIZONTAL), x -> new EventLine());
      EventLine right =
          columns.computeIfAbsent(segment.high(Axis.HORIZONTAL), x -> new EventLine());
      int top = segment.high(Axis.VERTICAL);
      left.reach.merge(segment.low(Axis.VERTICAL), top, Math::max);
      right.reach.merge(top, top, Math::max);
      if (segment.runsAlong(Axis.HORIZONTAL)) {
        left.starting.add(top);
        right.ending.add(top);
      }
    }
    // An endpoint within a vertical segment reaches as far as that segment.
    for (EventLine column : columns.values()) {
      int reached = Integer.MIN_VALUE;
      for (Map.Entry<Integer, Integer> endpoint : column.reach.entrySet()) {
        reached = Math.max(reached, endpoint.getValue());
        endpoint.setValue(reached);
      }
    }
    return columns;
  }

  private static List<Rectangle> sweep(NavigableMap<Integer, EventLine> columns, Rectangle frame) {
    List<Rectangle> rectangles = new ArrayList<>();
    // For each horizontal segment on the sweep line, where the rectangle on top of it began.
    TreeMap<Integer, Integer> open =
        new TreeMap<>(Map.of(frame.bottom(), frame.left(), frame.top(), frame.left()));
    columns.forEach(
        (x, column) -> {
          for (int bottom : bottomsTouching(column, open)) {
            int left = found(open.floorEntry(bottom)).getValue();
            rectangles.add(
                new Rectangle(left, bottom, x, found(open.higherEntry(bottom)).getKey()));
          }
          column.ending.forEach(open::remove);
          column.starting.forEach(y -> open.put(y, x));
          bottomsTouching(column, open).forEach(bottom -> open.put(bottom, x));
        });
    int left = found(open.firstEntry()).getValue();
    rectangles.add(new Rectangle(left, frame.bottom(), frame.right(), frame.top()));
    return List.copyOf(rectangles);
  }

  /** Returns the bottoms of the open rectangles that touch an endpoint in a column. */
  private static TreeSet<Integer> bottomsTouching(
      EventLine column, TreeMap<Integer, Integer> open) {
    TreeSet<Integer> bottoms = new TreeSet<>();
    for (int y : column.reach.keySet()) {
      bottoms.add(found(open.lowerEntry(y)).getKey());
      bottoms.add(found(open.floorEntry(y)).getKey());
    }
    return bottoms;
  }

  private static <K, V> Map.Entry<K, V> found(Map.@Nullable Entry<K, V> entry) {
    if (entry == null) {
      throw Contract.broken("the frame encloses every segment");
    }
    return entry;
  }
}
