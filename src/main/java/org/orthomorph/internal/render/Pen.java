package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.PlainLook;
import org.orthomorph.internal.diagram.look.RouteLine;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.model.Point;

/**
 * Takes a diagram's coordinates to a film's, in which the usual font is {@link #FONT_SIZE} high.
 * They are shifted and scaled exactly, and only then rounded.
 *
 * @param unit the film's unit, on the view's grid
 */
record Pen(View view, double unit) {
  static final double FONT_SIZE = 14;

  /** Chooses the unit by the diagrams' own font, or by one that fits most of their boxes. */
  static Pen of(Film film, View view) {
    Pen grid = new Pen(view, 1);
    List<Double> sizes = new ArrayList<>();
    int nodes = 0;
    for (Diagram diagram : List.of(film.before(), film.after())) {
      for (DiagramNode node : diagram.nodes()) {
        double width = View.onGrid(node.box().width().divide(view.side()));
        double height = View.onGrid(node.box().height().divide(view.side()));
        sizes.add(
            diagram
                .backdrop()
                .map(it -> it.fontSize() * grid.scale())
                .orElseGet(() -> PlainLook.fontFor(label(node), width, height)));
        nodes++;
      }
    }
    double sparse = View.GRID / (30 + 5 * Math.sqrt(nodes));
    double font = PlainLook.usual(sizes).orElse(sparse);
    return new Pen(view, Math.max(sparse / 10, Math.min(font, View.GRID)) / FONT_SIZE);
  }

  /** Returns what a node without a look shows. */
  static String label(DiagramNode node) {
    return node.label().orElse(node.id().text());
  }

  /** Returns how long one unit of the diagram is in the film. */
  double scale() {
    return View.GRID / unit / view.side().doubleValue();
  }

  Pen centredOn(Point centre) {
    return new Pen(new View(centre, view.side()), unit);
  }

  Spot spot(Point point) {
    return new Spot(view.x(point.x()) / unit, view.y(point.y()) / unit);
  }

  Area area(NodeBox box) {
    return Area.hull(Diagram.corners(box).stream().map(this::spot).toList());
  }

  RouteLine route(List<Point> points) {
    return new RouteLine(points.stream().map(this::spot).toList());
  }

  List<Mark> scaled(List<Mark> marks) {
    return marks.stream().map(mark -> mark.scaled(scale())).toList();
  }

  /** Takes marks that are in the diagram's coordinates. */
  List<Mark> placed(List<Mark> marks) {
    return marks.isEmpty() ? marks : scaled(Mark.shifted(marks, Spot.of(view.centre()).times(-1)));
  }
}
