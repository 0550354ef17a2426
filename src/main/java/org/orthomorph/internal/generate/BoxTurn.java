package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.orthomorph.internal.generate.LatticeDrawing.Route;
import org.orthomorph.paper.Direction;

/**
 * Turns the contents of a box by a quarter, and leads the cut edges round it. This is a twist of
 * the ring around the box, so the result is equivalent to the original.
 *
 * <p>The box is made a square about the origin, and an empty ring is opened round it. A cut edge
 * comes in as far as a lane in the ring's outer half, follows it round the next corner into the
 * inner half, and there meets its other part. Edges cut by the same side nest.
 */
final class BoxTurn {
  /** Half the side of the square, and the number of lanes in each half of the ring. */
  private final long radius;

  private BoxTurn(long radius) {
    this.radius = radius;
  }

  /** Turns counterclockwise for a positive sense, else clockwise. Coordinates become ranks. */
  static LatticeDrawing apply(LatticeDrawing figure, LatticeBox box, int sense) {
    if (sense < 0) {
      return counterclockwise(figure.mapped(LatticePoint::mirrored), box.mirrored())
          .mapped(LatticePoint::mirrored)
          .compacted();
    }
    return counterclockwise(figure, box).compacted();
  }

  private static LatticeDrawing counterclockwise(LatticeDrawing figure, LatticeBox box) {
    BoxTurn turn = new BoxTurn(box.longerSide());
    LatticeDrawing opened =
        figure.mapped(
            cell ->
                new LatticePoint(
                    turn.opened(cell.x(), box.left(), box.right()),
                    turn.opened(cell.y(), box.bottom(), box.top())));
    LatticeDrawing result = new LatticeDrawing();
    opened.nodes.forEach(node -> result.node(turn.image(node)));
    for (Route edge : opened.edges) {
      List<LatticePoint> line = opened.polyline(edge);
      List<LatticePoint> led = new ArrayList<>(List.of(turn.image(line.get(0))));
      for (int i = 1; i < line.size(); i++) {
        led.addAll(turn.entry(line.get(i - 1), line.get(i)));
        List<LatticePoint> exit = turn.entry(line.get(i), line.get(i - 1));
        Collections.reverse(exit);
        led.addAll(exit);
        led.add(turn.image(line.get(i)));
      }
      result.edgeAlong(edge.source(), edge.target(), led);
    }
    return result;
  }

  private long opened(long value, long low, long high) {
    long beyondRing = 3 * radius + 1;
    if (value < low) {
      return value - low - beyondRing;
    }
    return value > high ? value - high + beyondRing : 2 * (value - low) - (radius - 1);
  }

  private LatticePoint image(LatticePoint cell) {
    return Math.abs(cell.x()) < radius && Math.abs(cell.y()) < radius ? cell.turned(1) : cell;
  }

  /** Returns the three bends that a segment gains if it enters the box. */
  private List<LatticePoint> entry(LatticePoint from, LatticePoint to) {
    // In the turned view the segment points north and enters through the bottom.
    int side = Direction.NORTH.angleTo(from.directionTo(to));
    LatticePoint start = from.turned(-side);
    List<LatticePoint> bends = new ArrayList<>();
    if (Math.abs(start.x()) < radius && start.y() < -radius && to.turned(-side).y() > -radius) {
      long lane = 1 + (start.x() + radius - 1) / 2;
      long outer = 2 * radius + lane;
      bends.add(new LatticePoint(start.x(), -outer).turned(side));
      bends.add(new LatticePoint(radius + lane, -outer).turned(side));
      bends.add(new LatticePoint(radius + lane, start.x()).turned(side));
    }
    return bends;
  }
}
