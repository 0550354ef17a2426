package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** Finds the boxes in a key frame, and checks that they are rectangles at every time of a step. */
public final class Rectangles {
  private Rectangles() {}

  /** Returns the bounding box of each outline, given the ids of its edges. */
  public static Map<Id, NodeBox> in(Drawing frame, Map<Id, List<Id>> outlines) {
    Map<Id, List<Point>> polylines = polylines(frame);
    Map<Id, NodeBox> boxes = new LinkedHashMap<>();
    outlines.forEach((node, edges) -> boxes.put(node, NodeBox.hull(ring(edges, polylines))));
    return boxes;
  }

  /** Does the same for some nodes in their order, of which those without an outline are points. */
  public static Map<Id, NodeBox> ofNodes(
      List<Id> nodes, Drawing frame, Map<Id, List<Id>> outlines) {
    Map<Id, NodeBox> rectangles = in(frame, outlines);
    Map<Id, NodeBox> boxes = new LinkedHashMap<>();
    for (Id node : nodes) {
      NodeBox box = rectangles.get(node);
      boxes.put(node, box == null ? NodeBox.at(frame.node(node).position()) : box);
    }
    return boxes;
  }

  /** Returns the polyline of each edge that has an id. */
  public static Map<Id, List<Point>> polylines(Drawing frame) {
    Map<Id, List<Point>> polylines = new HashMap<>();
    for (Edge edge : frame.edges()) {
      edge.id().ifPresent(id -> polylines.put(id, frame.polyline(edge)));
    }
    return polylines;
  }

  /**
   * Returns a box that may dent in a valid step. A segment that lies on the same side of the
   * bounding box at both ends of the step does so throughout, and a simple cycle within the
   * boundary of a rectangle is that boundary.
   */
  public static Optional<Id> dented(Step step, Map<Id, List<Id>> outlines) {
    Map<Id, List<Point>> from = polylines(step.from());
    Map<Id, List<Point>> to = polylines(step.to());
    return outlines.entrySet().stream()
        .filter(box -> !keepsToItsSides(ring(box.getValue(), from), ring(box.getValue(), to)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean keepsToItsSides(List<Point> from, List<Point> to) {
    if (from.isEmpty() || from.size() != to.size()) {
      return false;
    }
    List<Predicate<Point>> early = sides(NodeBox.hull(from));
    List<Predicate<Point>> late = sides(NodeBox.hull(to));
    for (int i = 0; i < from.size(); i++) {
      int next = (i + 1) % from.size();
      boolean onOneSide = false;
      for (int side = 0; side < 4; side++) {
        onOneSide |=
            early.get(side).test(from.get(i))
                && early.get(side).test(from.get(next))
                && late.get(side).test(to.get(i))
                && late.get(side).test(to.get(next));
      }
      if (!onOneSide) {
        return false;
      }
    }
    return true;
  }

  private static List<Predicate<Point>> sides(NodeBox box) {
    return List.of(
        point -> point.x().equals(box.right()),
        point -> point.y().equals(box.top()),
        point -> point.x().equals(box.left()),
        point -> point.y().equals(box.bottom()));
  }

  private static List<Point> ring(List<Id> edges, Map<Id, List<Point>> polylines) {
    List<Point> ring = new ArrayList<>();
    edges.forEach(edge -> ring.addAll(polylines.getOrDefault(edge, List.of())));
    return ring;
  }
}
