package org.orthomorph.internal.lemmas;

import java.util.Arrays;
import org.orthomorph.internal.geometry.Contract;

/**
 * How an edge bends and where wires cross it. The measures need a crossing, which proper wires give
 * to every edge.
 *
 * @param turns the turn at each bend, 1 for left and -1 for right; segment i ends in bend i
 * @param crossed the segment of each crossing, in order along the edge
 * @param links the link of each crossing
 * @param levels the level of each of those links
 */
record EdgeShape(int[] turns, int[] crossed, int[] links, int[] levels) {
  static EdgeShape of(int edge, Segments segments, Crossings crossings) {
    int first = segments.first(edge);
    int[] turns = new int[segments.length(edge) - 1];
    Arrays.setAll(turns, i -> segments.level(first + i + 1) - segments.level(first + i));
    int firstSlot = crossings.start(first);
    int[] crossed = new int[crossings.start(segments.last(edge)) - firstSlot];
    int[] links = new int[crossed.length];
    int[] levels = new int[crossed.length];
    for (int segment = first; segment < segments.last(edge); segment++) {
      for (int slot = crossings.start(segment); slot < crossings.end(segment); slot++) {
        crossed[slot - firstSlot] = segment - first;
        links[slot - firstSlot] = crossings.other(slot);
        levels[slot - firstSlot] = segments.level(crossings.other(slot));
      }
    }
    return new EdgeShape(turns, crossed, links, levels);
  }

  /** Returns the level at which the first wire crosses. */
  int level() {
    return levelAt(0);
  }

  /** Returns the level of the wire nearest to the first (0) or second (1) vertex. */
  int levelAt(int side) {
    return nearest(levels, side);
  }

  /** Returns the link of that wire. */
  int linkAt(int side) {
    return nearest(links, side);
  }

  /** Returns the number of bends between the wires and that vertex. */
  int bendsAt(int side) {
    return side == 0 ? nearest(crossed, 0) : turns.length - nearest(crossed, 1);
  }

  /** Returns the turn at the bend next to that vertex, as one who leaves the vertex takes it. */
  int turnAt(int side) {
    return side == 0 ? nearest(turns, 0) : -nearest(turns, 1);
  }

  private static int nearest(int[] along, int side) {
    if (along.length == 0) {
      throw Contract.broken("an edge has the crossing or bend that is measured");
    }
    return side == 0 ? along[0] : along[along.length - 1];
  }

  /** Returns the bends as L and R and the wires as bars, such as {@code RR||LL}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int crossing = 0;
    for (int segment = 0; segment <= turns.length; segment++) {
      for (; crossing < crossed.length && crossed[crossing] == segment; crossing++) {
        text.append('|');
      }
      if (segment < turns.length) {
        text.append(turns[segment] == 1 ? 'L' : 'R');
      }
    }
    return text.toString();
  }
}
