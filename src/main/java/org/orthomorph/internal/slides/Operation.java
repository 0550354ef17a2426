package org.orthomorph.internal.slides;

import java.util.Optional;
import org.orthomorph.internal.wires.WiredDrawing;

/** What a schedule does to a drawing with its wires. */
public sealed interface Operation permits MergedSlides, Reroute, RemoveExcessBends {
  /** Returns what the operation makes of a drawing, or nothing if it has nothing to do there. */
  Optional<Move> applyTo(WiredDrawing before);
}
