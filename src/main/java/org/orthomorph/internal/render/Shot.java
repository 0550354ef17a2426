package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Rectangles;
import org.orthomorph.internal.diagram.animate.Reflection;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A key frame of a film's steps, and how it is looked at.
 *
 * @param boxes of the nodes that both diagrams have
 * @param pieces the polyline of each edge of the steps
 * @param mirror undoes the flip, for what comes before it
 * @param view is applied after the mirror
 */
record Shot(Map<Id, NodeBox> boxes, Map<Id, List<Point>> pieces, Reflection mirror, View view) {
  static Shot of(Film film, Drawing frame, View view) {
    Map<Id, NodeBox> boxes = new HashMap<>(Rectangles.in(frame, film.boxes()));
    for (Id node : film.commonNodes()) {
      boxes.computeIfAbsent(node, id -> NodeBox.at(frame.node(id).position()));
    }
    return new Shot(boxes, Rectangles.polylines(frame), Reflection.NONE, view);
  }

  NodeBox box(Id node) {
    return boxes.getOrDefault(node, NodeBox.at(view.centre()));
  }

  List<Point> piece(Id edge) {
    return pieces.getOrDefault(edge, List.of());
  }

  /** Returns the shot that turns into this one when the picture flips about its centre. */
  Shot beforeFlip(Reflection flip) {
    return new Shot(boxes, pieces, flip, new View(flip.apply(view.centre()), view.side()));
  }

  /** Returns this shot with the view shifted so that most boxes stay where the first has them. */
  Shot steadied(Shot first) {
    Point centre = first.view.centre();
    Point shifted =
        new Point(
            centre.x().add(medianMove(first, NodeBox::left, NodeBox::right)),
            centre.y().add(medianMove(first, NodeBox::bottom, NodeBox::top)));
    return new Shot(boxes, pieces, mirror, new View(shifted, view.side()));
  }

  private Rational medianMove(
      Shot first, Function<NodeBox, Rational> low, Function<NodeBox, Rational> high) {
    List<Rational> moves = new ArrayList<>();
    boxes.forEach(
        (node, box) -> {
          moves.add(low.apply(box).subtract(low.apply(first.box(node))));
          moves.add(high.apply(box).subtract(high.apply(first.box(node))));
        });
    moves.sort(Rational::compareTo);
    return moves.isEmpty() ? Rational.ZERO : moves.get(moves.size() / 2);
  }
}
