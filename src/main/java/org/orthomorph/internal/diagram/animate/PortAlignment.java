package org.orthomorph.internal.diagram.animate;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.Component;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.PortRotations;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.animate.BoxOutline.BoxPort;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Turn;

/**
 * How many corners each port must pass clockwise, in the source and in the target, so that every
 * side of every box has rotation 0. The two numbers differ by the port's rotation. Within that
 * freedom, a port goes to a side that its edge already faces in the other diagram, which leaves the
 * core the least to unwind.
 */
record PortAlignment(Map<Id, Integer> inSource, Map<Id, Integer> inTarget) {
  /** Takes equivalent diagrams that have no port at a corner. */
  static PortAlignment of(PlaneDiagram source, PlaneDiagram target) {
    Map<Id, Integer> rotations =
        source.outlines().isEmpty()
            ? Map.of()
            : rotations(
                source, RankedDrawing.of(source.drawing()), RankedDrawing.of(target.drawing()));
    Map<Id, List<Point>> earlyRoutes = routes(source.pieces());
    Map<Id, List<Point>> lateRoutes = routes(target.pieces());
    PortAlignment alignment = new PortAlignment(new HashMap<>(), new HashMap<>());
    for (BoxOutline outline : source.outlines()) {
      List<BoxPort> ports = outline.ports();
      int[] sides = new int[ports.size()];
      for (int i = 0; i < sides.length; i++) {
        Id port = ports.get(i).id();
        int rotation = rotations.getOrDefault(port, 0);
        int way = Integer.signum(rotation);
        int byTarget =
            Math.min(way * rotation, reach(earlyRoutes.getOrDefault(port, List.of()), -way));
        int bySource =
            Math.min(
                way * rotation - byTarget, reach(lateRoutes.getOrDefault(port, List.of()), way));
        sides[i] = ports.get(i).side() - way * ((way * rotation - byTarget + bySource + 1) / 2);
      }
      keepOrder(sides);
      for (int i = 0; i < sides.length; i++) {
        Id port = ports.get(i).id();
        int corners = ports.get(i).side() - sides[i];
        alignment.inSource.put(port, corners);
        alignment.inTarget.put(port, corners - rotations.getOrDefault(port, 0));
      }
    }
    return alignment;
  }

  /**
   * Returns the rotation of the outline at each port. The drawings fix these up to a multiple of 4
   * in each component, which is chosen to bring them nearest to 0.
   */
  static Map<Id, Integer> rotations(
      PlaneDiagram source, RankedDrawing ranked, RankedDrawing target) {
    if (source.outlines().isEmpty()) {
      return Map.of();
    }
    Drawing drawing = ranked.drawing();
    PortRotations all = PortRotations.of(ranked, target);
    Map<Id, Integer> rotations = new HashMap<>();
    for (Component component : CyclicOrders.of(ranked).components()) {
      Map<Id, Integer> own = new HashMap<>();
      for (HalfEdge half : component.halfEdges()) {
        // The outlines' edges come after the pieces, and each leaves one port.
        if (half.isForward() && half.edge().index() >= source.pieces().edges().size()) {
          own.put(drawing.edges().get(half.edge().index()).source(), all.at(half));
        }
      }
      IntSummaryStatistics range = own.values().stream().mapToInt(it -> it).summaryStatistics();
      own.forEach((port, rotation) -> rotations.put(port, rotation + centring(range)));
    }
    return rotations;
  }

  /** Returns the multiple of 4 that centres a range, and in a tie its mean. */
  private static int centring(IntSummaryStatistics range) {
    int shift = 4 * Math.floorDiv(4 - range.getMin() - range.getMax(), 8);
    boolean tie = range.getMin() + range.getMax() + 2 * shift == 4;
    return tie && range.getSum() > (2 - shift) * range.getCount() ? shift - 4 : shift;
  }

  /** No port may overtake the next. Two laps carry that all the way round. */
  private static void keepOrder(int[] sides) {
    for (int i = 1; i < 2 * sides.length; i++) {
      int at = i % sides.length;
      sides[at] = Math.max(sides[at], at == 0 ? sides[sides.length - 1] - 4 : sides[at - 1]);
    }
  }

  /** Returns how far a route ever turns one way, where 1 is left and -1 is right. */
  private static int reach(List<Point> route, int way) {
    return route.isEmpty()
        ? 0
        : IntStream.of(Turn.sumsAlong(Diagram.directions(route)))
            .map(sum -> way * sum)
            .max()
            .orElse(0);
  }

  /** Returns for each node a piece that leaves it. A port has only one. */
  private static Map<Id, List<Point>> routes(Drawing pieces) {
    Map<Id, List<Point>> routes = new HashMap<>();
    for (Edge piece : pieces.edges()) {
      routes.put(piece.source(), pieces.polyline(piece));
      routes.put(piece.target(), EdgeRoutes.reversed(pieces.polyline(piece)));
    }
    return routes;
  }
}
