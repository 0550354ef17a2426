package org.orthomorph.internal.diagram.graphviz;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.Looks;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.EndFrame;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/** Takes the look of a graph from the draw operations that {@code -Tjson} lists for each part. */
final class GraphvizLook {
  private static final double FONT_SIZE = 14;

  private GraphvizLook() {}

  /** With {@code -Tjson0} there are no operations, and so there is no look. */
  static void graph(Looks looks, Item root) {
    if (root.has("_draw_")) {
      looks.backdrop(
          () ->
              new Backdrop(
                  paper(looks, root), FONT_SIZE, DrawOperations.of(looks, root, "_ldraw_")));
    }
  }

  private static Optional<String> paper(Looks looks, Item root) {
    List<Shape> shapes = shapes(DrawOperations.of(looks, root, "_draw_"));
    if (shapes.size() > 1 || shapes.stream().anyMatch(it -> it.fill().isGradient())) {
      looks.leaveOut("background picture");
    }
    return Optional.of(shapes.isEmpty() ? Colours.WHITE : shapes.get(0).fill().colour());
  }

  /** Reads a node or a cluster. */
  static void box(Looks looks, Id id, Item object) {
    looks.box(id, area -> DrawOperations.of(looks, object, "_draw_", "_ldraw_"));
  }

  /**
   * Reads the edge that was added last.
   *
   * @param spline its control points, which stop short of the arrowheads
   * @param exchanged whether Graphviz has drawn each arrowhead at the other end
   */
  static void edge(Looks looks, Item edge, List<Point> spline, boolean exchanged) {
    looks.lastEdge(
        (route, source, target) -> {
          List<Mark> tail = DrawOperations.of(looks, edge, exchanged ? "_hdraw_" : "_tdraw_");
          List<Mark> head = DrawOperations.of(looks, edge, exchanged ? "_tdraw_" : "_hdraw_");
          return new EdgeLook(
              lines(looks, edge),
              end(source, tail, looks.spot(spline.get(0))),
              end(target, head, looks.spot(spline.get(spline.size() - 1))),
              Stream.of("_ldraw_", "_tldraw_", "_hldraw_")
                  .map(key -> DrawOperations.of(looks, edge, key))
                  .filter(label -> !label.isEmpty())
                  .toList());
        });
  }

  private static EndLook end(EndFrame at, List<Mark> arrowhead, Spot lineEnd) {
    return new EndLook(
        arrowhead.stream().map(it -> it.map(at::local)).toList(), at.local(lineEnd).x());
  }

  /** A list of colours draws parallel lines, or with shares a stretch of the edge in each. */
  private static List<LineStyle> lines(Looks looks, Item edge) {
    List<Shape> shapes = shapes(DrawOperations.of(looks, edge, "_draw_"));
    if (!shapes.isEmpty() && !shapes.get(0).curved()) {
      looks.leaveOut("taper");
      return List.of(new LineStyle(shapes.get(0).fill().colour(), 1));
    }
    boolean inStretches = shapes.size() > 1 && edge.text("color").orElse("").contains(";");
    if (inStretches) {
      looks.leaveOut("multicolour edge style");
    }
    return shapes.stream().limit(inStretches ? 1 : shapes.size()).map(Shape::stroke).toList();
  }

  private static List<Shape> shapes(List<Mark> marks) {
    return marks.stream().filter(Shape.class::isInstance).map(mark -> (Shape) mark).toList();
  }
}
