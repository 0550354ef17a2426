package org.orthomorph.internal.trace;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Graph;

/**
 * The first line of a trace.
 *
 * @param schedule the schedule that ran, if it is one of ours
 * @param graph the graph that every drawing in the trace draws
 * @param names the names of the first vertices, which are the user's nodes; it may be empty
 */
public record TraceHeader(Optional<Schedule> schedule, Graph graph, List<String> names) {
  static final String FORMAT = "orthomorph-trace";
  static final int VERSION = 1;
}
