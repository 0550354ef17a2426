package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Vertex;

/**
 * Where a chord leaves a vertex, on a grid on which all points of the drawing are odd.
 *
 * @param at the vertex
 * @param direction a direction in which no edge leaves it
 */
/*@ pure @*/ record ChordEnd(GridPoint at, Direction direction) {
  /*@ private invariant at.x() % 2 != 0 && at.y() % 2 != 0; @*/

  static ChordEnd of(Vertex vertex, Direction heading, LevelledDrawing odd) {
    return new ChordEnd(odd.drawing().position(vertex), heading.turned(odd.chordLevel(vertex)));
  }

  /** Returns the vertex and the nearest point of an even line, from which the chord goes on. */
  List<GridPoint> firstPoints() {
    return List.of(at, at.moved(direction, 1));
  }

  /**
   * Returns a short portal at this end. It leads into the rectangle of the vertical decomposition
   * in which the chord starts. An end that heads north or south lies between two rectangles, and
   * this takes the eastern one.
   */
  Portal portal() {
    return direction.axis() == Axis.VERTICAL
        ? Portal.between(at, at.moved(direction, 2), Direction.EAST)
        : new Portal(at.moved(Direction.SOUTH, 2), at.moved(Direction.NORTH, 2), direction);
  }

  /**
   * Returns its portal, followed by the others that lead on from there. If the first of those is
   * the vertical extension on which this end lies, the chord starts in the western rectangle
   * instead.
   *
   * <pre>
   *       :                :
   *   &lt;---:--+         &lt;---+
   *       +--+     ->      |
   *       *                *
   * </pre>
   */
  List<Portal> followedBy(List<Portal> others) {
    boolean goesWest =
        direction.axis() == Axis.VERTICAL
            && !others.isEmpty()
            && others.get(0).heading() == Direction.WEST
            && (direction == Direction.NORTH ? others.get(0).from() : others.get(0).to())
                .equals(at);
    List<Portal> portals = new ArrayList<>(List.of(goesWest ? portal().reversed() : portal()));
    portals.addAll(others.subList(goesWest ? 1 : 0, others.size()));
    return portals;
  }
}
