package org.orthomorph.paper;

import java.util.Optional;

/**
 * What a schedule does to a drawing with its wires. A new kind also needs its check in {@code
 * lemmas.Checklist}, and its words in {@code trace.OperationJson}, {@code trace.TraceEvent} and
 * {@code render.TraceData}.
 */
public interface Operation {
  /** Returns what the operation makes of a drawing, or nothing if it has nothing to do there. */
  Optional<Move> applyTo(WiredDrawing before);
}
