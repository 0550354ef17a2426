package org.orthomorph.internal.core.schedule;

import org.orthomorph.model.InputException;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Unification;

/**
 * Refuses, before the long work starts, a pair whose wires cannot fit in the heap. The costs are
 * measured ones; docs/performance.md gives the method.
 */
final class HeapBudget {
  private static final long MEBIBYTE = 1 << 20;
  private static final long BYTES_PER_CROSSING = 300;
  private static final long BYTES_PER_LINK = 200;
  private static final long BYTES_PER_BEND = 700;

  private final long heap;
  private final Unification pair;
  private final Schedule schedule;
  private final int lrWires;
  private final int tbWires;
  private long fixedBytes;
  private long linkBytes;
  private int wiresLaid;

  HeapBudget(long heap, Unification pair, Schedule schedule) {
    this.heap = heap;
    this.pair = pair;
    this.schedule = schedule;
    this.lrWires = pair.target().coordinates(Axis.VERTICAL).size() - 1;
    this.tbWires = pair.target().coordinates(Axis.HORIZONTAL).size() - 1;
  }

  /** Counts what is known before any wire is routed: the crossings and the most bends. */
  void reserveCrossingsAndBends() {
    long crossings = (long) lrWires * tbWires;
    long bends = 0;
    BoundedSchedule bounds = BoundedSchedule.of(schedule, pair);
    for (GraphEdge edge : pair.graph().edges()) {
      crossings += pair.wiresCrossing(edge);
      bends += pair.rotation(edge) == 0 ? 0 : bounds.mostBends(edge);
    }
    fixedBytes = bytes(crossings, BYTES_PER_CROSSING) + bytes(bends, BYTES_PER_BEND);
    refuseIfOver(fixedBytes);
  }

  /** Counts one more wire. */
  void reserveLinks(int links) {
    linkBytes += bytes(links, BYTES_PER_LINK);
    wiresLaid++;
    // The advice takes the wires to come to be like those so far; the decision does not.
    refuseIfOver(fixedBytes + linkBytes + linkBytes / wiresLaid * (lrWires + tbWires - wiresLaid));
  }

  /** Counts beyond any heap are capped, so that the product cannot overflow. */
  private static long bytes(long count, long bytesEach) {
    return Math.min(count, 1L << 40) * bytesEach;
  }

  private void refuseIfOver(long needed) {
    if (fixedBytes + linkBytes > heap) {
      String sizes = "the heap of %d MiB: its %d by %d wires need about %d MiB or more. ";
      throw new InputException(
          "the pair is too large for "
              + sizes.formatted(heap / MEBIBYTE, lrWires, tbWires, needed / MEBIBYTE + 1)
              + "Raise the heap (ORTHOMORPH_OPTS=-Xmx8g, or java -Xmx8g), "
              + (schedule == Schedule.BASIC ? "choose the fused schedule, " : "")
              + "or use morph --method chords, which needs no wires");
    }
  }
}
