package org.orthomorph.internal.core.schedule;

import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.Unification;

/** A way to straighten the wires of one pair, with the bounds that it promises. */
public sealed interface BoundedSchedule
    permits BasicSchedule, PaperSchedule, FusedSchedule, OwnSchedule {
  /** Returns a built-in schedule. */
  /*@ pure @*/
  static BoundedSchedule of(Schedule schedule, Unification pair) {
    return switch (schedule) {
      case BASIC -> new BasicSchedule(pair);
      case PAPER -> new PaperSchedule();
      case FUSED -> new FusedSchedule(pair.largestRotation());
    };
  }

  /** Returns which built-in schedule it is, or nothing for a user's. */
  /*@ pure @*/
  Optional<Schedule> name();

  /** Straightens the wires. */
  void straighten(Straightening morph);

  /** Returns the number of iterations for wires of spirality s. */
  /*@ pure @*/
  default int iterations(int s) {
    return s;
  }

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
