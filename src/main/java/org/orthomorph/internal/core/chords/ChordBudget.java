package org.orthomorph.internal.core.chords;

import org.orthomorph.model.InputException;

/**
 * Refuses, before the long work starts, a pair whose chords cannot fit in the heap. The cost is a
 * measured one; docs/performance.md gives the method.
 */
final class ChordBudget {
  private static final long BYTES_PER_VERTEX = 12_000;

  private ChordBudget() {}

  /** Takes the vertices of the unified graph, or a number that they are known to reach. */
  static void requireRoom(int vertices, long heap) {
    long needed = vertices * BYTES_PER_VERTEX;
    if (needed > heap) {
      throw new InputException(
          ("the pair is too large for the heap of %d MiB: its %d vertices and their chords need"
                  + " about %d MiB or more. Raise the heap (ORTHOMORPH_OPTS=-Xmx8g, or java -Xmx8g)")
              .formatted(heap >> 20, vertices, (needed >> 20) + 1));
    }
  }
}
