package org.orthomorph.internal.core.schedule;

import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Unification;

/** A way to straighten the wires of one pair, with the bounds that it promises. */
sealed interface MorphSchedule permits BasicSchedule, PaperSchedule, FusedSchedule {
  /*@ pure @*/
  static MorphSchedule of(Schedule schedule, Unification pair) {
    return switch (schedule) {
      case BASIC -> new BasicSchedule(pair);
      case PAPER -> new PaperSchedule();
      case FUSED -> new FusedSchedule(pair.largestRotation());
    };
  }

  /** Straightens wires whose spirality is s. */
  void straighten(Straightening morph, int s);

  /** Returns the most linear morphs, the last one to the target included. */
  /*@ pure @*/
  long mostSteps(int s);

  /** Returns the most bends that an edge of the unified graph ever has. */
  /*@ pure @*/
  long mostBends(GraphEdge edge);

  /** Returns the most vertices and bends that a drawing of a graph with n vertices ever has. */
  /*@ pure @*/
  long mostPoints(int n);
}
