package org.orthomorph.internal.trace;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * A whole trace in memory.
 *
 * @param header its first line
 * @param events its other lines
 */
public record Trace(TraceHeader header, List<TraceEvent> events) {
  /** Writes the trace and leaves the stream open. */
  public void writeTo(OutputStream out) {
    try (TraceWriter writer = new TraceWriter(out, header.schedule(), header.names())) {
      writer.start(header.graph());
      events.forEach(writer::write);
    }
  }

  /** Returns the first verdict that does not hold, if there is one. */
  public Optional<LemmaVerdict> failure() {
    return events.stream()
        .flatMap(it -> it.lemmas().stream())
        .filter(it -> !it.holds())
        .findFirst();
  }
}
