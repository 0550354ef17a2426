package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Unification;

/** Section 2: the unification only subdivides the edges of its two drawings. */
final class UnifiedDrawings {
  private UnifiedDrawings() {}

  /** Refutes that by an edge whose unified edges do not run along it, once and in order. */
  static Optional<Finding> changedEdge(Drawing source, Drawing target, Unification pair) {
    return changedEdge("source", source, pair.source(), pair)
        .or(() -> changedEdge("target", target, pair.target(), pair));
  }

  private static Optional<Finding> changedEdge(
      String name, Drawing given, StraightLineDrawing unified, Unification pair) {
    for (int number = 0; number < given.edges().size(); number++) {
      List<GraphEdge> run = pair.subdivisions().get(number);
      List<Point> course = new ArrayList<>(List.of(unified.position(run.get(0).first())));
      run.forEach(edge -> course.add(unified.position(edge.second())));
      List<Point> due = IdleBends.drop(given.polyline(given.edges().get(number)));
      if (!IdleBends.drop(course).equals(due)) {
        return Optional.of(
            Lemma.WELL_FORMED.refutedBy(
                "edges[%s] of the %s runs along %s, but once unified along %s",
                number, name, due, course));
      }
    }
    return Optional.empty();
  }
}
