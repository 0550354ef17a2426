package org.orthomorph.internal.diagram.look;

import java.util.List;

/**
 * Where an edge meets a node's outline. It is the frame of an {@link EndLook}.
 *
 * @param outwards the horizontal or vertical unit vector along which the edge leaves
 */
public record EndFrame(Spot origin, Spot outwards) {
  private static final double NOISE = 0.01;

  /** Takes a route that starts in or on a box, and the marks that the box shows. */
  public static EndFrame of(Area box, List<Mark> marks, List<Spot> route) {
    int next = 1;
    while (next < route.size() - 1 && isIn(box.grown(NOISE), route.get(next))) {
      next++;
    }
    Spot outwards = route.get(next).minus(route.get(next - 1)).axis();
    Spot port = box.exit(route.get(next), outwards);
    double depth = box.isPoint() ? 0 : Contour.depth(marks, port, outwards);
    return new EndFrame(port.minus(outwards.times(depth)), outwards);
  }

  private static boolean isIn(Area area, Spot point) {
    Spot off = point.minus(area.centre());
    return 2 * Math.abs(off.x()) <= area.width() && 2 * Math.abs(off.y()) <= area.height();
  }

  /** Returns a point of the diagram in this frame. */
  public Spot local(Spot point) {
    Spot off = point.minus(origin);
    return new Spot(off.dot(outwards), off.dot(outwards.left()));
  }

  /** Returns a point of this frame in the diagram. */
  public Spot global(Spot point) {
    return origin.plus(outwards.times(point.x())).plus(outwards.left().times(point.y()));
  }
}
