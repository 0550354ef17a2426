package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.RouteLine;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.model.Id;

/**
 * Where the parts of a diagram are in one key frame, in the film's coordinates.
 *
 * @param frames of the groups
 * @param routes for each edge, its pieces from its source to its target
 */
record Shot(Map<Id, Area> boxes, Map<Id, Area> frames, Map<String, List<RouteLine>> routes) {
  private static final Area NOWHERE = new Area(Spot.ORIGIN, 0, 0);

  /** Returns a whole diagram as it stands. */
  static Shot of(Diagram diagram, Pen pen) {
    Shot shot = new Shot(new HashMap<>(), new HashMap<>(), new HashMap<>());
    diagram.nodes().forEach(node -> shot.boxes.put(node.id(), pen.area(node.box())));
    diagram.groups().forEach(group -> shot.frames.put(group.id(), pen.area(group.frame())));
    diagram.edges().forEach(edge -> shot.routes.put(edge.name(), List.of(pen.route(edge.route()))));
    return shot;
  }

  Area box(Id node) {
    return boxes.getOrDefault(node, NOWHERE);
  }

  Area frame(Id group) {
    return frames.getOrDefault(group, NOWHERE);
  }

  List<RouteLine> pieces(String edge) {
    return routes.getOrDefault(edge, List.of(new RouteLine(List.of(Spot.ORIGIN))));
  }

  RouteLine route(String edge) {
    List<Spot> points = new ArrayList<>();
    for (RouteLine piece : pieces(edge)) {
      points.addAll(piece.points().subList(points.isEmpty() ? 0 : 1, piece.points().size()));
    }
    return new RouteLine(points);
  }

  /** Returns the rectangle round the boxes and frames. */
  Area hull() {
    return Area.hull(
        Stream.concat(boxes.values().stream(), frames.values().stream())
            .flatMap(it -> it.corners().stream())
            .toList());
  }

  Shot map(UnaryOperator<Spot> map) {
    Shot image = new Shot(new HashMap<>(), new HashMap<>(), new HashMap<>());
    boxes.forEach((node, box) -> image.boxes.put(node, box.map(map)));
    frames.forEach((group, frame) -> image.frames.put(group, frame.map(map)));
    routes.forEach(
        (edge, pieces) ->
            image.routes.put(
                edge,
                pieces.stream()
                    .map(it -> new RouteLine(it.points().stream().map(map).toList()))
                    .toList()));
    return image;
  }
}
