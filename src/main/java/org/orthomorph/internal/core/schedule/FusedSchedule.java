package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;

/**
 * Theorem 15 with a whole iteration in one linear morph, as proofs-notes/fusing.md shows. Before
 * the iteration for k, edges are crossed with spiralities up to k, and other links reach k + 1. The
 * slides on the last links, of spirality 1, are a part of the step to the target.
 */
record FusedSchedule(int largestRotation) implements BoundedSchedule {
  @Override
  public Optional<Schedule> name() {
    return Optional.of(Schedule.FUSED);
  }

  @Override
  /*@ ensures morph.drawing().spirality() == 0; @*/
  public void straighten(Straightening morph) {
    int s = morph.drawing().spirality();
    for (int spirality = iterations(s); spirality > 0; spirality--) {
      morph.step(
          new Reroute(WireFamily.LR, spirality),
          new Reroute(WireFamily.TB, spirality),
          new Offset(1),
          MergedSlides.onLinksAndEdges(Axis.VERTICAL, spirality + 1),
          MergedSlides.onLinksAndEdges(Axis.HORIZONTAL, spirality + 1));
      morph.endIteration(spirality);
    }
    morph.apply(MergedSlides.onLinksAndEdges(Axis.VERTICAL, 1));
    morph.apply(MergedSlides.onLinksAndEdges(Axis.HORIZONTAL, 1));
    morph.endIteration(0);
  }

  @Override
  public int iterations(int s) {
    return Math.max(largestRotation, s - 1);
  }

  @Override
  public long mostSteps(int s) {
    return iterations(s) + 1L;
  }

  @Override
  public long mostBends(GraphEdge edge) {
    return 8;
  }

  @Override
  public long mostPoints(int n) {
    return 9L * n;
  }
}
