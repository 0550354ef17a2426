package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Segment;
import org.orthomorph.paper.Turn;

/**
 * A segment, or a point, that a path crosses at right angles.
 *
 * @param from its lower or left end
 * @param to its upper or right end
 * @param heading where the path heads as it crosses
 */
public /*@ pure @*/ record Portal(GridPoint from, GridPoint to, Direction heading)
    implements Segment {
  /*@ private invariant from.x() <= to.x() && from.y() <= to.y() && !runsAlong(heading.axis()); @*/

  /** Returns the segment between two points, given in any order, as crossed with a heading. */
  public static Portal between(GridPoint one, GridPoint other, Direction heading) {
    boolean ordered = one.x() <= other.x() && one.y() <= other.y();
    return ordered ? new Portal(one, other, heading) : new Portal(other, one, heading);
  }

  /** Returns the portals that a path crosses, less each pair that only goes there and back. */
  public static List<Portal> reduced(List<Portal> crossed) {
    List<Portal> kept = new ArrayList<>();
    for (Portal portal : crossed) {
      if (!kept.isEmpty() && kept.get(kept.size() - 1).equals(portal.reversed())) {
        kept.remove(kept.size() - 1);
      } else {
        kept.add(portal);
      }
    }
    return kept;
  }

  /** Returns the same segment, crossed the other way. */
  public Portal reversed() {
    return new Portal(from, to, heading.opposite());
  }

  /**
   * Returns the left turns less the right turns of a path that enters a rectangle here and leaves
   * it by another portal.
   */
  /*@ requires !next.equals(reversed());
  @ ensures -2 <= \result && \result <= 2 && heading().turned(\result) == next.heading();
  @*/
  public int turnSumTo(Portal next) {
    Turn turn = heading.turnTo(next.heading);
    if (turn != Turn.BACK) {
      return turn.quarters();
    }
    Direction left = heading.turned(Turn.LEFT);
    boolean isToTheLeft =
        next.from.towards(left) > from.towards(left) || next.to.towards(left) > to.towards(left);
    return isToTheLeft ? 2 : -2;
  }
}
