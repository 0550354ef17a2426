package org.orthomorph.internal.wires;

import java.util.Arrays;
import java.util.List;
import org.orthomorph.internal.geometry.Offsets;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Polyline;

/**
 * Says which of two overlapping wires leaves their common stretch on the left. Walking a wire
 * spells a word with one letter a link, for where and how it turns next, so this is the order of
 * suffixes. They are ranked by prefix doubling, with a logarithmic number of sorts.
 */
final class Leftness {
  /** Exceeds every coordinate and every wire's number. */
  private static final long FAR = 1L << 33;

  private final Offsets firstLinks;
  private final int[] ranks;

  Leftness(List<Polyline> wires) {
    firstLinks = new Offsets(wires.stream().mapToInt(Polyline::segments).toArray());
    long[] letters = new long[Math.multiplyExact(2, firstLinks.total())];
    for (int wire = 0; wire < wires.size(); wire++) {
      Polyline path = wires.get(wire);
      for (int link = 0; link < path.segments(); link++) {
        letters[firstLinks.start(wire) + link] = letter(path, wire, link + 1, 1);
        letters[letters.length - 1 - firstLinks.start(wire) - link] = letter(path, wire, link, -1);
      }
    }
    ranks = rankSuffixes(letters);
  }

  /** Of two travellers who set out side by side, the one with the higher rank is on the left. */
  int rank(int wire, int link, boolean forwards) {
    int place = firstLinks.start(wire) + link;
    return ranks[forwards ? place : ranks.length - 1 - place];
  }

  /** An early left turn is leftmost, and an early right turn rightmost. */
  private static long letter(Polyline path, int wire, int ahead, int step) {
    if (ahead == 0 || ahead == path.segments()) {
      // At the frame, a wire of either family has the higher numbers on its left.
      return step * (wire + 1L);
    }
    int heading = heading(path, ahead - step, ahead);
    int along = heading % 2 == 0 ? path.x(ahead) : path.y(ahead);
    int reach = heading < Turns.WEST ? along : -along;
    return Turns.turn(heading, heading(path, ahead, ahead + step)) * (FAR - reach);
  }

  private static int heading(Polyline path, int from, int to) {
    return Turns.direction(path.x(from), path.y(from), path.x(to), path.y(to));
  }

  /** Each walk ends in a letter of its own, so all suffixes differ before they end. */
  private static int[] rankSuffixes(long[] letters) {
    int[] ranks = Ranks.of(letters);
    long[] pairs = new long[letters.length];
    for (int known = 1; Arrays.stream(ranks).max().orElse(-1) < ranks.length - 1; known *= 2) {
      for (int i = 0; i < pairs.length; i++) {
        pairs[i] =
            (long) ranks[i] * ranks.length + (known < ranks.length - i ? ranks[i + known] : 0);
      }
      ranks = Ranks.of(pairs);
    }
    return ranks;
  }
}
