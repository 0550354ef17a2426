package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.MergedSlides;

/**
 * Theorem 8: slides alone lower the spirality by one in each iteration. They cut every edge that
 * their links cross, so the complexity can become cubic. The paper's bend-creating slides move only
 * wires, and so cost no step here.
 */
record BasicSchedule(Unification pair) implements BoundedSchedule {
  @Override
  public Optional<Schedule> name() {
    return Optional.of(Schedule.BASIC);
  }

  @Override
  /*@ ensures morph.drawing().spirality() == 0; @*/
  public void straighten(Straightening morph) {
    for (int spirality = morph.drawing().spirality(); spirality > 0; spirality--) {
      for (WireFamily family : WireFamily.values()) {
        morph.step(MergedSlides.onLinks(family, spirality));
        morph.step(MergedSlides.onLinks(family, -spirality));
      }
      morph.endIteration(spirality);
    }
  }

  @Override
  public long mostSteps(int s) {
    return 4L * s + 1;
  }

  /** Each wire adds two bends in each iteration from the edge's rotation down. */
  @Override
  public long mostBends(GraphEdge edge) {
    return 2L * pair.wiresCrossing(edge) * Math.abs(pair.rotation(edge));
  }

  @Override
  public long mostPoints(int n) {
    return n + pair.graph().edges().stream().mapToLong(this::mostBends).sum();
  }
}
