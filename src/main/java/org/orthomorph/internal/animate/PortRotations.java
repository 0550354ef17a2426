package org.orthomorph.internal.animate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.animate.BoxOutline.BoxPort;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * The rotation of the outline at each port: the quarter turns from its direction in the target to
 * that in the source, counted without wrapping. Two equivalent drawings fix these up to a multiple
 * of 4 in each component, which is chosen to bring them nearest to 0.
 */
final class PortRotations {
  /** Where an edge leaves a node, as an index into the ends of all edges. */
  private final Map<Id, List<Integer>> endsAt = new HashMap<>();

  private final Drawing source;
  private final Drawing target;
  private final Map<Integer, Integer> rotations = new HashMap<>();

  private PortRotations(Drawing source, Drawing target) {
    this.source = source;
    this.target = target;
  }

  /** Takes equivalent diagrams that have no port at a corner. */
  static Map<Id, Integer> of(PlaneDiagram source, PlaneDiagram target) {
    PortRotations all = new PortRotations(source.drawing(), target.drawing());
    Map<Id, Id> portBefore = new HashMap<>();
    for (BoxOutline outline : source.outlines()) {
      for (BoxPort port : outline.ports()) {
        portBefore.put(port.onward(), port.id());
      }
    }
    List<Edge> edges = all.source.edges();
    for (int end = 0; end < 2 * edges.size(); end++) {
      all.endsAt.computeIfAbsent(all.node(end), it -> new ArrayList<>()).add(end);
    }
    Map<Id, Integer> result = new HashMap<>();
    for (int start = 0; start < 2 * edges.size(); start++) {
      if (!all.rotations.containsKey(start)) {
        Map<Id, Integer> ports = new HashMap<>();
        for (int end : all.spreadFrom(start)) {
          if (end % 2 == 0 && edges.get(end / 2).id().filter(portBefore::containsKey).isPresent()) {
            ports.put(all.node(end), all.rotations.getOrDefault(end, 0));
          }
        }
        int shift = centring(List.copyOf(ports.values()));
        ports.forEach((port, rotation) -> result.put(port, rotation + shift));
      }
    }
    return result;
  }

  /** Returns the multiple of 4 that makes the largest absolute value least, and then their sum. */
  private static int centring(List<Integer> rotations) {
    if (rotations.isEmpty()) {
      return 0;
    }
    IntSummaryStatistics range = rotations.stream().mapToInt(it -> it).summaryStatistics();
    int shift = 4 * Math.floorDiv(4 - range.getMin() - range.getMax(), 8);
    boolean tie = range.getMin() + range.getMax() + 2 * shift == 4;
    return tie && range.getSum() + shift * range.getCount() > 2 * range.getCount()
        ? shift - 4
        : shift;
  }

  /** Gives a rotation to each end of an edge in one component, and returns those ends. */
  private List<Integer> spreadFrom(int start) {
    List<Integer> reached = new ArrayList<>();
    reach(start, heading(source, start) - heading(target, start), reached);
    for (int done = 0; done < reached.size(); done++) {
      int end = reached.get(done);
      int rotation = rotations.getOrDefault(end, 0);
      int along = netTurn(source, end) - netTurn(target, end);
      reach(end ^ 1, end % 2 == 0 ? rotation + along : rotation - along, reached);
      for (int other : endsAt.getOrDefault(node(end), List.of())) {
        reach(other, rotation + angle(source, end, other) - angle(target, end, other), reached);
      }
    }
    return reached;
  }

  private void reach(int end, int rotation, List<Integer> reached) {
    if (rotations.putIfAbsent(end, rotation) == null) {
      reached.add(end);
    }
  }

  private Id node(int end) {
    Edge edge = source.edges().get(end / 2);
    return end % 2 == 0 ? edge.source() : edge.target();
  }

  private static List<Point> polyline(Drawing drawing, int end) {
    return drawing.polyline(drawing.edges().get(end / 2));
  }

  private static int heading(Drawing drawing, int end) {
    return Headings.leaving(polyline(drawing, end), end % 2 == 0);
  }

  private static int netTurn(Drawing drawing, int end) {
    return Headings.turns(polyline(drawing, end)).stream().mapToInt(it -> it).sum();
  }

  private static int angle(Drawing drawing, int from, int to) {
    return Math.floorMod(heading(drawing, to) - heading(drawing, from), 4);
  }
}
