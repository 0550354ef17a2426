package org.orthomorph.internal.trace;

import java.io.OutputStream;
import java.util.List;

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
}
