package org.orthomorph.internal.core.schedule;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Point;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;

/** A user's schedule. It promises no bounds. */
record OwnSchedule(MorphSchedule schedule) implements BoundedSchedule {
  @Override
  public Optional<Schedule> name() {
    return Optional.empty();
  }

  WiredDrawing initialWires(Unification pair) {
    WiredDrawing start = schedule.initialWires(pair);
    if (!start.graph().equals(pair.graph()) || !showsSource(start, pair)) {
      throw new IllegalArgumentException(
          "the initial wires must run through a drawing that is similar to the unified source");
    }
    return start;
  }

  private static boolean showsSource(WiredDrawing start, Unification pair) {
    List<Vertex> vertices = pair.graph().vertices();
    StraightLineDrawing shown =
        new StraightLineDrawing(
            vertices.stream().map(start::position).map(at -> Point.of(at.x(), at.y())).toList());
    return start.edges().stream().allMatch(edge -> edge.path().bendCount() == 0)
        && vertices.stream().allMatch(at -> shown.rank(at).equals(pair.source().rank(at)));
  }

  @Override
  public void straighten(Straightening morph) {
    schedule.straighten(morph);
    if (morph.drawing().spirality() > 0) {
      throw new IllegalStateException(
          "the schedule has left wires of spirality " + morph.drawing().spirality());
    }
  }

  @Override
  public long mostSteps(int s) {
    return Long.MAX_VALUE;
  }

  @Override
  public long mostBends(GraphEdge edge) {
    return Long.MAX_VALUE;
  }

  @Override
  public long mostPoints(int n) {
    return Long.MAX_VALUE;
  }
}
