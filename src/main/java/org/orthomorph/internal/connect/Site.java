package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.kernel.Turns;

/**
 * One face of one drawing, ready for routing.
 *
 * @param root where the ties meet the face's boundary; the unbounded region has none
 * @param tips where they meet each component in the face
 */
record Site(View view, Optional<Place> root, List<Place> tips, Rooms rooms, Maze maze) {
  /** Takes the walks that bound the face, its components' outer faces included. */
  static Site of(View view, List<Integer> walks, Optional<Place> root, List<Place> tips) {
    Rooms rooms = new Rooms();
    Embedding embedding = view.embedding();
    for (int face : walks) {
      for (int dart : embedding.walk(face)) {
        for (int i = 0; i < embedding.segments(dart); i++) {
          rooms.addWall(view.spot(dart, i), view.spot(dart, i + 1));
        }
      }
    }
    List<Maze.Tip> ends = new ArrayList<>();
    for (Place tip : tips) {
      rooms.addWall(view.spot(tip), view.terminal(tip));
      boolean eitherSide = tip.isIsolated() || view.needsStub(tip);
      ends.add(
          new Maze.Tip(
              view.terminal(tip),
              eitherSide || view.facing(tip) == Turns.WEST,
              eitherSide || view.facing(tip) == Turns.EAST));
    }
    Door door =
        root.isPresent() ? buildFrom(view, root.get(), ends.get(0).spot(), rooms) : rooms.build();
    return new Site(view, root, tips, rooms, new Maze(rooms, door, ends));
  }

  /** Strands branch off to the left, so the root's door is a stretch of wall on that side. */
  private static Door buildFrom(View view, Place root, Spot firstTip, Rooms rooms) {
    Spot start = view.terminal(root);
    boolean stub = view.needsStub(root);
    boolean east = stub ? firstTip.x() > start.x() : view.facing(root) == Turns.EAST;
    Spot end =
        stub
            ? start.moved(east ? Turns.NORTH : Turns.SOUTH, 2 * Spot.ROW)
            : view.spot(root.dart(), root.segment() + (root.onLeft() ? 0 : 1));
    rooms.addWall(view.spot(root), start);
    rooms.addWall(start, end);
    rooms.build();
    int room = rooms.beside(start, east);
    return east
        ? new Door(Door.NO_ROOM, room, start.x(), start.y() + Spot.ROW, end.y() - Spot.ROW)
        : new Door(room, Door.NO_ROOM, start.x(), end.y() + Spot.ROW, start.y() - Spot.ROW);
  }

  /** Returns the turn that a tie makes before the root's door. */
  int turnAtRoot() {
    return root.map(place -> Turns.turn(view.facing(place), heading(maze.root()))).orElse(0);
  }

  /** Returns the turn that a tie makes after the door of a tip on an edge. */
  int turnAtTip(int tip) {
    return Turns.turn(heading(maze.crossingTo(tip)), (view.facing(tips.get(tip)) + 2) % 4);
  }

  private static int heading(int crossing) {
    return Door.isEastward(crossing) ? Turns.EAST : Turns.WEST;
  }
}
