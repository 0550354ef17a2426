package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.wires.Placement;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Half a key frame: one exact coordinate for every point of every edge of a scene.
 *
 * @param axis horizontal for x, vertical for y
 * @param values by edge and point
 */
record Track(Axis axis, List<List<Rational>> values) {
  /** Gives each point the value of its coordinate in the scene. */
  static Track of(Scene scene, Axis axis, IntFunction<Rational> valueOf) {
    List<List<Rational>> values = new ArrayList<>();
    for (Polyline edge : scene.edges()) {
      List<Rational> row = new ArrayList<>(edge.size());
      for (int point = 0; point < edge.size(); point++) {
        row.add(valueOf.apply(edge.coordinate(axis, point)));
      }
      values.add(row);
    }
    return new Track(axis, values);
  }

  /** Returns the track of a straight-line drawing. */
  static Track of(UnifiedGraph graph, Placement drawing, Axis axis) {
    List<List<Rational>> values = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Point from = drawing.position(graph.firstVertex(edge));
      Point to = drawing.position(graph.secondVertex(edge));
      values.add(axis == Axis.HORIZONTAL ? List.of(from.x(), to.x()) : List.of(from.y(), to.y()));
    }
    return new Track(axis, values);
  }

  Rational value(int edge, int point) {
    return values.get(edge).get(point);
  }

  /** Returns the value at one end of an edge. */
  Rational atEnd(int edge, boolean last) {
    return value(edge, last ? values.get(edge).size() - 1 : 0);
  }

  /**
   * Returns a strictly increasing scale that gives these values to the visible points of some
   * edges, if there is one. The edges' coordinates must occur in the scene.
   */
  Optional<Scale> scaleFor(List<Polyline> edges, Scene scene, Visible visible) {
    Scale scale = new Scale(scene, axis);
    boolean fits = true;
    for (int edge = 0; fits && edge < edges.size(); edge++) {
      Polyline line = edges.get(edge);
      if (edge < visible.edges()) {
        fits = line.size() == values.get(edge).size();
        for (int point = 0; fits && point < line.size(); point++) {
          fits = scale.pin(line.coordinate(axis, point), value(edge, point));
        }
      }
      if (visible.isNode(edge, false)) {
        fits &= scale.pin(line.coordinate(axis, 0), atEnd(edge, false));
      }
      if (visible.isNode(edge, true)) {
        fits &= scale.pin(line.coordinate(axis, line.segments()), atEnd(edge, true));
      }
    }
    return fits && scale.increases() ? Optional.of(scale.fillGaps()) : Optional.empty();
  }

  /**
   * Follows the points through a change. A new point takes the value of its segment, or, if the
   * segment runs along this axis, a value that keeps it in order among the others.
   */
  Track through(Scene before, Change change) {
    List<Polyline> edges = change.scene().edges();
    Scale scale = new Scale(change.scene(), axis);
    boolean anyFree = false;
    boolean consistent = true;
    for (int edge = 0; edge < edges.size(); edge++) {
      int[] descent = change.descent().get(edge);
      for (int point = 0; point < descent.length; point++) {
        if (isFree(before, edge, descent[point])) {
          anyFree = true;
        } else {
          int coordinate = edges.get(edge).coordinate(axis, point);
          consistent &= scale.pin(coordinate, value(edge, descent[point] / 2));
        }
      }
    }
    if (anyFree) {
      Contract.check(consistent, "points are added before anything moves along their segments");
      return of(change.scene(), axis, scale.fillGaps()::valueOf);
    }
    List<List<Rational>> inherited = new ArrayList<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      List<Rational> row = new ArrayList<>();
      for (int descent : change.descent().get(edge)) {
        row.add(value(edge, descent / 2));
      }
      inherited.add(row);
    }
    return new Track(axis, inherited);
  }

  private boolean isFree(Scene before, int edge, int descent) {
    return descent % 2 == 1 && before.edges().get(edge).runsAlong(axis, descent / 2);
  }
}
