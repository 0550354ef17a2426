package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Rectangles;
import org.orthomorph.internal.diagram.animate.Travel;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.look.RouteLine;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Looks at the key frames of a film's steps, from where most boxes seem to stay in place. */
final class StepShots {
  private final Film film;
  private final List<Id> nodes;
  private final Pen first;
  private final List<Point> firstCorners;

  /** For each kept edge, whether each of its pieces runs against it. */
  private final Map<String, List<Boolean>> against = new HashMap<>();

  StepShots(Film film) {
    this.film = film;
    nodes = film.commonNodes();
    Diagram flipped = film.before().map(film.reflection()::apply);
    Rational side = View.longerSide(hull(flipped)).max(View.longerSide(hull(film.after())));
    first = Pen.of(film, new View(hull(flipped).centre(), side.signum() > 0 ? side : Rational.ONE));
    Drawing start = film.morph().steps().get(0).from();
    firstCorners = corners(film, nodes, start);
    Map<Id, List<Point>> pieces = Rectangles.polylines(start);
    for (DiagramEdge edge : flipped.edges()) {
      Point at = edge.route().get(0);
      for (Id id : film.kept().getOrDefault(edge.name(), List.of())) {
        List<Point> piece = pieces.getOrDefault(id, edge.route());
        boolean backwards = !piece.get(0).equals(at);
        against.computeIfAbsent(edge.name(), it -> new ArrayList<>()).add(backwards);
        at = piece.get(backwards ? 0 : piece.size() - 1);
      }
    }
  }

  private static NodeBox hull(Diagram diagram) {
    return NodeBox.hull(diagram.nodes().isEmpty() ? List.of(Point.of(0, 0)) : diagram.points());
  }

  private static List<Point> corners(Film film, List<Id> nodes, Drawing frame) {
    return Rectangles.ofNodes(nodes, frame, film.boxes()).values().stream()
        .flatMap(box -> Diagram.corners(box).stream())
        .toList();
  }

  /** Returns the pen for the first diagram, before it flips. */
  Pen before() {
    return first.centredOn(film.reflection().apply(first.view().centre()));
  }

  /** With nothing in common, nothing ties the second diagram to a place. */
  Pen after() {
    List<Step> steps = film.morph().steps();
    return nodes.isEmpty()
        ? first.centredOn(hull(film.after()).centre())
        : pen(steps.get(steps.size() - 1).to());
  }

  private Pen pen(Drawing frame) {
    Point centre = first.view().centre();
    Point shift = Travel.shift(firstCorners, corners(film, nodes, frame));
    return first.centredOn(new Point(centre.x().add(shift.x()), centre.y().add(shift.y())));
  }

  /** Returns the common nodes and the kept edges, as yet without frames. */
  Shot of(Drawing frame) {
    Pen pen = pen(frame);
    Shot shot = new Shot(new HashMap<>(), new HashMap<>(), new HashMap<>());
    Rectangles.ofNodes(nodes, frame, film.boxes())
        .forEach((node, box) -> shot.boxes().put(node, pen.area(box)));
    Map<Id, List<Point>> polylines = Rectangles.polylines(frame);
    against.forEach(
        (edge, backwards) -> {
          List<RouteLine> pieces = new ArrayList<>();
          for (Id id : film.kept().getOrDefault(edge, List.of())) {
            RouteLine piece = pen.route(polylines.getOrDefault(id, List.of()));
            pieces.add(backwards.get(pieces.size()) ? piece.reversed() : piece);
          }
          shot.routes().put(edge, pieces);
        });
    return shot;
  }
}
