package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * An aligned step as numbered points, nodes first, and the pieces between them. A bend that stays
 * on its neighbour throughout is left out.
 */
final class Pieces {
  /**
   * A segment from point a to point b, or a node or lone point if they are the same.
   *
   * @param edge the index of a segment's edge, else -1
   */
  record StepPiece(int a, int b, int edge) {
    static StepPiece point(int point) {
      return new StepPiece(point, point, -1);
    }

    boolean isPoint() {
      return a == b;
    }

    boolean endsAt(int point) {
      return a == point || b == point;
    }
  }

  private final List<Point> starts = new ArrayList<>();
  private final List<Point> ends = new ArrayList<>();
  private final List<StepPiece> pieces = new ArrayList<>();
  private final int nodeCount;

  /** Takes a step in which no edge has length zero at time 0. */
  static Pieces of(Step aligned) {
    Drawing from = aligned.from();
    Pieces result = new Pieces(from.nodes().size());
    for (int i = 0; i < from.nodes().size(); i++) {
      result.starts.add(from.nodes().get(i).position());
      result.ends.add(aligned.to().nodes().get(i).position());
      result.pieces.add(StepPiece.point(i));
    }
    for (int i = 0; i < from.edges().size(); i++) {
      Edge edge = from.edges().get(i);
      result.addEdge(
          i,
          from.indexOf(edge.source()),
          from.indexOf(edge.target()),
          edge.bends(),
          aligned.to().edges().get(i).bends());
    }
    return result;
  }

  private Pieces(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  private void addEdge(int edge, int source, int target, List<Point> before, List<Point> after) {
    int count = before.size();
    while (count > 0 && staysOn(target, before.get(count - 1), after.get(count - 1))) {
      count--;
    }
    int previous = source;
    for (int i = 0; i < count; i++) {
      if (!staysOn(previous, before.get(i), after.get(i))) {
        int point = starts.size();
        starts.add(before.get(i));
        ends.add(after.get(i));
        pieces.add(new StepPiece(previous, point, edge));
        previous = point;
      }
    }
    pieces.add(new StepPiece(previous, target, edge));
  }

  private boolean staysOn(int point, Point start, Point end) {
    return start(point).equals(start) && end(point).equals(end);
  }

  /** Returns the nodes, and then each edge's segments from its source to its target. */
  List<StepPiece> all() {
    return pieces;
  }

  int pointCount() {
    return starts.size();
  }

  boolean isNode(int point) {
    return point < nodeCount;
  }

  Point start(int point) {
    return starts.get(point);
  }

  Point end(int point) {
    return ends.get(point);
  }

  Point at(int point, Rational time) {
    if (time.signum() == 0) {
      return start(point);
    }
    return time.equals(Rational.ONE) ? end(point) : start(point).towards(end(point), time);
  }

  /** Returns the lower left and upper right end of what two pieces share at a time of contact. */
  List<Point> common(StepPiece s, StepPiece u, Rational time) {
    Point a = at(s.a, time);
    Point b = at(s.b, time);
    Point c = at(u.a, time);
    Point d = at(u.b, time);
    return List.of(max(min(a, b), min(c, d)), min(max(a, b), max(c, d)));
  }

  private static Point min(Point p, Point q) {
    return new Point(p.x().min(q.x()), p.y().min(q.y()));
  }

  private static Point max(Point p, Point q) {
    return new Point(p.x().max(q.x()), p.y().max(q.y()));
  }
}
