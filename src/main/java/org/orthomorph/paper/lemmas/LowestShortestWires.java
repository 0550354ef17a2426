package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * What Theorem 1 asks of the initial wires: each is a lowest shortest path of its homotopy class.
 * The lines through the vertices cut the plane into squares, by which lengths and heights are
 * measured. A path is lowest and shortest if vertices block both ways to improve it:
 *
 * <pre>
 *    |       |                      +------
 *    |   o   |                      | o
 *    +-------+                      |
 *   a U-turn cannot be            a corner that opens downwards
 *   made shallower                cannot be pushed in
 * </pre>
 *
 * <p>A wire's ends may slide along the frame, so its first and last links count as U-turns.
 */
final class LowestShortestWires {
  private static final Lemma LEMMA = Lemma.LOWEST_SHORTEST_WIRES;

  /** For each line through a vertex, where the vertices are on it. */
  private final TreeMap<Integer, TreeSet<Integer>> rows = new TreeMap<>();

  private final TreeMap<Integer, TreeSet<Integer>> columns = new TreeMap<>();

  private LowestShortestWires() {}

  /** Counts the U-turns and those corners; the extreme is the most links of one wire. */
  static Finding check(WiredDrawing drawing) {
    LowestShortestWires vertices = new LowestShortestWires();
    drawing.graph().vertices().forEach(vertex -> vertices.add(drawing.position(vertex)));
    long blocked = 0;
    int mostLinks = 0;
    for (Wire wire : drawing.wires()) {
      OrthogonalPath path = wire.path();
      for (Link link : path.bendCount() == 0 ? List.<Link>of() : wire.links()) {
        // Where the neighbours lie, seen from this link.
        int index = link.index();
        Direction back = index > 0 ? path.direction(index - 1).opposite() : path.direction(1);
        Direction on = index < path.bendCount() ? path.direction(index + 1) : back;
        if (back == on && !vertices.isBeside(link, on)) {
          return LEMMA.refutedBy("%s could move %s, which shortens its wire", link, on);
        }
        blocked += back == on ? 1 : 0;
        if (index > 0 && (back == Direction.SOUTH || link.direction() == Direction.SOUTH)) {
          if (!vertices.isInCorner(
              link.from(), back == Direction.SOUTH ? link.direction() : back)) {
            return LEMMA.refutedBy("the corner of %s at %s could be lower", wire, link.from());
          }
          blocked++;
        }
      }
      mostLinks = Math.max(mostLinks, path.segmentCount());
    }
    return LEMMA.holds(blocked, mostLinks);
  }

  private void add(GridPoint vertex) {
    rows.computeIfAbsent(vertex.y(), y -> new TreeSet<>()).add(vertex.x());
    columns.computeIfAbsent(vertex.x(), x -> new TreeSet<>()).add(vertex.y());
  }

  /** Tells whether the next line on one side of a link has a vertex between the link's ends. */
  private boolean isBeside(Link link, Direction side) {
    Map.Entry<Integer, TreeSet<Integer>> line = nextLine(link.from(), side);
    Axis axis = link.axis();
    return line != null && !line.getValue().subSet(link.low(axis), link.high(axis)).isEmpty();
  }

  /** Tells whether a vertex lies on both the next line below a point and that to one side. */
  private boolean isInCorner(GridPoint corner, Direction side) {
    Map.Entry<Integer, TreeSet<Integer>> row = nextLine(corner, Direction.SOUTH);
    Map.Entry<Integer, TreeSet<Integer>> column = nextLine(corner, side);
    return row != null && column != null && row.getValue().contains(column.getKey());
  }

  private Map.@Nullable Entry<Integer, TreeSet<Integer>> nextLine(GridPoint from, Direction side) {
    TreeMap<Integer, TreeSet<Integer>> lines = side.axis() == Axis.VERTICAL ? rows : columns;
    int place = from.on(side.axis());
    return side.sign() > 0 ? lines.higherEntry(place) : lines.lowerEntry(place);
  }
}
