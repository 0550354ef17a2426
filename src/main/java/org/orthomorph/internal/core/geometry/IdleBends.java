package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;

/**
 * A bend is idle if it repeats the point before it, or if the polyline runs straight through it
 * along an axis. The tip of a U-turn is not idle.
 */
public final /*@ pure @*/ class IdleBends {
  private IdleBends() {}

  /** Returns the same picture without idle bends. */
  public static Drawing drop(Drawing drawing) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      List<Point> kept = drop(drawing.polyline(edge));
      edges.add(edge.withBends(kept.subList(1, Math.max(1, kept.size() - 1))));
    }
    return new Drawing(drawing.nodes(), edges);
  }

  /** Returns a polyline in the user's coordinates without its idle bends. */
  public static List<Point> drop(List<Point> polyline) {
    return drop(polyline, (a, b) -> a.x().compareTo(b.x()), (a, b) -> a.y().compareTo(b.y()));
  }

  /** Returns both ends and the true bends between them; one point if all points are equal. */
  public static <P> List<P> drop(List<P> polyline, Comparator<P> byX, Comparator<P> byY) {
    List<P> kept = new ArrayList<>(polyline.size());
    int lastDx = 0;
    int lastDy = 0;
    for (P point : polyline) {
      if (kept.isEmpty()) {
        kept.add(point);
        continue;
      }
      int last = kept.size() - 1;
      int dx = Integer.signum(byX.compare(point, kept.get(last)));
      int dy = Integer.signum(byY.compare(point, kept.get(last)));
      if (dx == 0 && dy == 0) {
        continue;
      }
      if (dx == lastDx && dy == lastDy && (dx == 0 || dy == 0)) {
        kept.set(last, point);
      } else {
        kept.add(point);
      }
      lastDx = dx;
      lastDy = dy;
    }
    return kept;
  }
}
