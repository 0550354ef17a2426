package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.SlideAndReroute;

/**
 * Theorem 15: the iterations of Theorem 8, in which rerouting (Lemma 10) lets an edge gain only two
 * bends, and the removal of excess bends (Lemma 14) takes them away again.
 */
record PaperSchedule() implements BoundedSchedule {
  @Override
  public Optional<Schedule> name() {
    return Optional.of(Schedule.PAPER);
  }

  @Override
  /*@ ensures morph.drawing().spirality() == 0; @*/
  public void straighten(Straightening morph) {
    for (int spirality = morph.drawing().spirality(); spirality > 0; spirality--) {
      for (WireFamily family : WireFamily.values()) {
        morph.step(new SlideAndReroute(family, spirality));
        morph.step(MergedSlides.onLinks(family, spirality + 1));
        morph.step(MergedSlides.onLinks(family, -(spirality + 1)));
        morph.step(MergedSlides.onLinks(family, spirality));
        morph.step(MergedSlides.onLinks(family, -spirality));
      }
      morph.step(new Offset(2), MergedSlides.onEdges(Axis.VERTICAL));
      morph.step(MergedSlides.onEdges(Axis.HORIZONTAL));
      morph.endIteration(spirality);
    }
  }

  @Override
  public long mostSteps(int s) {
    return 12L * s + 1;
  }

  @Override
  public long mostBends(GraphEdge edge) {
    return 10;
  }

  @Override
  public long mostPoints(int n) {
    return 13L * n;
  }
}
