package org.orthomorph.internal.trace;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * The paper's wires go on for ever, and ours end on a frame. Another program may end each of its
 * wires anywhere outside the drawing, so those are lengthened.
 */
final class WireEnds {
  private WireEnds() {}

  /**
   * Moves the ends of a family's wires on to a coordinate, if they do not already share one that is
   * beyond all else. An end stays unless it heads outwards, and is beyond the edges and the other
   * family. So no wire gains a crossing with those.
   *
   * @param outwards the family's direction for the wires' last points, and its opposite for the
   *     first
   */
  static WiredDrawing framed(
      WiredDrawing drawing, WireFamily family, Direction outwards, int frame) {
    boolean last = outwards == family.direction();
    int others = Integer.MIN_VALUE;
    int inner = Integer.MIN_VALUE;
    IntSummaryStatistics ends = new IntSummaryStatistics();
    for (Curve curve : drawing.curves()) {
      OrthogonalPath path = curve.path();
      for (int i = 0; i <= path.segmentCount(); i++) {
        int reach = path.point(i).towards(outwards);
        if (!(curve instanceof Wire wire && wire.family() == family)) {
          others = Math.max(others, reach);
        } else if (i == (last ? path.segmentCount() : 0)) {
          ends.accept(reach);
        } else {
          inner = Math.max(inner, reach);
        }
      }
    }
    if (ends.getMin() >= ends.getMax() && ends.getMin() > Math.max(inner, others)) {
      return drawing;
    }
    int beyond = others;
    return drawing.redrawn(
        curve ->
            curve instanceof Wire wire && wire.family() == family
                ? lengthened(wire, outwards, beyond, frame)
                : curve.path());
  }

  private static OrthogonalPath lengthened(Wire wire, Direction outwards, int beyond, int frame) {
    Direction onwards = wire.family().direction();
    List<GridPoint> points = new ArrayList<>(wire.path().points());
    int end = outwards == onwards ? points.size() - 1 : 0;
    Link link = wire.piece(Math.max(0, end - 1));
    if (points.get(end).towards(outwards) > beyond
        && link.from().towards(onwards) < link.to().towards(onwards)) {
      Axis axis = outwards.axis();
      points.set(end, GridPoint.of(axis, frame, points.get(end).on(axis.other())));
    }
    return new OrthogonalPath(points);
  }
}
