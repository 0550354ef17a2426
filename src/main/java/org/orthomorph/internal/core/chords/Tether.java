package org.orthomorph.internal.core.chords;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.internal.core.routing.DualGraph;
import org.orthomorph.internal.core.routing.LowestShortestPath;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.operations.Redrawing;

/**
 * Draws the chord that ties the drawing to the frame. It leaves the drawing by a shortest path, and
 * then goes round the outside until its level is that of the frame, 0. It takes O(m log m) time for
 * m points.
 *
 * <pre>
 *   +---o---------+
 *   |   |         |
 *   |   |  ####   |     #  the drawing
 *   |   |  ####   |
 *   |   |   |     |     A tether that leaves at level 2.
 *   |   +---+     |
 *   +-------------+
 * </pre>
 */
final /*@ pure @*/ class Tether {
  private Tether() {}

  /** Takes the framed source, with the chords' directions free. The result is connected. */
  /*@ ensures \result.graph().edges().size() == ranked.graph().edges().size() + 1; @*/
  static LevelledDrawing lay(Rectangulation target, LevelledDrawing ranked) {
    GraphEdge tether = target.tether();
    int level = ranked.chordLevel(tether.first());
    GridPoint far = ranked.farCorner();
    LevelledDrawing tight = ranked.stretched(x -> 2 * x + 1, y -> 2 * y + 1);
    Rectangle box = new Rectangle(1, 1, 2 * far.x() + 1, 2 * far.y() + 1);
    List<EdgeSegment> inside =
        tight.drawing().segments().stream()
            .filter(segment -> segment.from().x() > box.left() && segment.from().y() > box.bottom())
            .filter(segment -> segment.from().x() < box.right() && segment.from().y() < box.top())
            .toList();
    List<GridPoint> points =
        wayOut(ChordEnd.of(tether.first(), Direction.NORTH, tight), inside, box);

    int owed = level + OrthogonalPath.withoutIdleBends(points).turnSum();
    // Each pass draws one side of a spiral, one line further from the box than the last.
    for (int turn = 0; turn <= Math.abs(owed); turn++) {
      Direction heading = Direction.NORTH.turned(owed - turn * Integer.signum(owed));
      GridPoint latest = points.get(points.size() - 1);
      int side = box.exit(heading).from().towards(heading);
      points.add(latest.moved(heading, side + turn + 1 - latest.towards(heading)));
    }
    int margin = 2 * (Math.abs(owed) + 1);
    LevelledDrawing odd =
        ranked.stretched(x -> oddLine(x, far.x(), margin), y -> oddLine(y, far.y(), margin));
    GridPoint foot = odd.drawing().position(tether.second());
    points.add(new GridPoint(foot.x(), points.get(points.size() - 1).y()));
    points.add(foot);
    OrthogonalPath path = OrthogonalPath.withoutIdleBends(points);
    LevelledDrawing tied =
        odd.with(
            List.of(
                new LevelledDrawing.Laid(
                    tether.first(), tether.second(), Direction.NORTH, level, path)));
    return tied.redrawn(new Redrawing(tied.drawing()).finish().after());
  }

  /** The first and the last rank are the frame's, which moves out by an even margin. */
  private static int oddLine(int rank, int last, int margin) {
    return 2 * rank + 1 + (rank == 0 ? -margin : rank == last ? margin : 0);
  }

  /** Returns a path that ends by heading out of the box, upwards or downwards. */
  private static List<GridPoint> wayOut(ChordEnd start, List<EdgeSegment> walls, Rectangle box) {
    List<GridPoint> points = new ArrayList<>(start.firstPoints());
    if (start.direction().axis() == Axis.VERTICAL
        && Sweeps.rayEnds(List.of(start.at()), start.direction(), walls).isEmpty()) {
      return points;
    }
    VerticalDecomposition decomposition = new VerticalDecomposition(walls, box);
    List<Portal> portals = new ArrayList<>();
    Portal leftSide = box.exit(Direction.WEST);
    for (Portal portal :
        start.followedBy(new DualGraph(decomposition).treePath(start.portal(), leftSide))) {
      portals.add(portal);
      Rectangle entered = decomposition.ahead(portal);
      if (entered.top() == box.top() || entered.bottom() == box.bottom()) {
        Direction out = entered.top() == box.top() ? Direction.NORTH : Direction.SOUTH;
        int x = portal.from().x() + portal.heading().sign();
        int y = box.exit(out).from().y();
        portals.add(new Portal(new GridPoint(x - 1, y), new GridPoint(x + 1, y), out));
        break;
      }
    }
    points.addAll(LowestShortestPath.between(portals));
    Portal exit = portals.get(portals.size() - 1);
    points.add(exit.from().moved(Direction.EAST, 1));
    return points;
  }
}
