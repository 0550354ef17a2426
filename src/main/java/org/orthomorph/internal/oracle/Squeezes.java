package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;

/** Ways to make a drawing's geometry simpler. The result may be invalid; the caller checks it. */
final class Squeezes {
  private Squeezes() {}

  /** Replaces each coordinate by its rank among those of all the given drawings. */
  static Drawing ranked(Drawing drawing, List<Drawing> among) {
    List<Point> points = among.stream().flatMap(each -> Tags.points(each).stream()).toList();
    Ranking ranking = Ranking.of(points);
    return drawing.mapPoints(point -> Point.of(ranking.rank(point).x(), ranking.rank(point).y()));
  }

  /** Drops a run of an edge's bends. */
  static Drawing withoutBends(Drawing drawing, int edge, int first, int count) {
    List<Point> bends = new ArrayList<>(drawing.edges().get(edge).bends());
    bends.subList(first, first + count).clear();
    return withBends(drawing, edge, bends);
  }

  /** Replaces three bends in a row by the fourth corner of their rectangle. */
  static Drawing cornerCut(Drawing drawing, int edge, int first) {
    List<Point> bends = new ArrayList<>(drawing.edges().get(edge).bends());
    Point start = bends.remove(first);
    Point middle = bends.remove(first);
    Point end = bends.get(first);
    bends.set(
        first,
        start.x().equals(middle.x())
            ? new Point(end.x(), start.y())
            : new Point(start.x(), end.y()));
    return withBends(drawing, edge, bends);
  }

  /** Moves the whole row or column of one bend onto that of the next, and drops both bends. */
  static Drawing collapsed(Drawing drawing, int edge, int first, boolean backwards) {
    List<Point> bends = drawing.edges().get(edge).bends();
    Point from = bends.get(backwards ? first + 1 : first);
    Point to = bends.get(backwards ? first : first + 1);
    Drawing moved =
        drawing.mapPoints(
            point ->
                new Point(
                    point.x().equals(from.x()) ? to.x() : point.x(),
                    point.y().equals(from.y()) ? to.y() : point.y()));
    return withoutBends(moved, edge, first, 2);
  }

  private static Drawing withBends(Drawing drawing, int edge, List<Point> bends) {
    List<Edge> edges = new ArrayList<>(drawing.edges());
    edges.set(edge, edges.get(edge).withBends(bends));
    return new Drawing(drawing.nodes(), edges);
  }
}
