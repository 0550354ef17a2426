package org.orthomorph.internal.core.routing;

import java.util.Arrays;
import java.util.List;
import org.orthomorph.internal.core.geometry.PieceNumbers;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;

/**
 * Says which of two overlapping wires leaves their common stretch on the left. Following a wire
 * spells a word with a letter for each link, which says where and how it turns next, so this is the
 * order of suffixes. They are ranked by prefix doubling (Manber and Myers, <em>Suffix arrays</em>,
 * 1993), with O(log m) sorts of the m links.
 *
 * <pre>
 *         a       b
 *         |       |
 *   ======+=======+===+---- c      From left to right: a, b, c, d.
 *                     |
 *                     d
 * </pre>
 *
 * <p>Invariant: after j sorts, two suffixes have the same rank only if their first 2^j letters
 * agree. A comparison then takes constant time, however long the common stretch.
 */
final /*@ pure @*/ class PartingOrder {
  /** Exceeds every coordinate and every wire's number. */
  private static final long FAR = 1L << 33;

  private final PieceNumbers numbers;

  /** The rank of each suffix of the text that spells all wires forwards, and then backwards. */
  private final int[] ranks;

  /*@ private invariant ranks.length == 2 * numbers.count(); @*/

  PartingOrder(List<Wire> wires, PieceNumbers numbers) {
    long[] text = new long[Math.multiplyExact(2, numbers.count())];
    for (Wire wire : wires) {
      for (Link link : wire.links()) {
        text[numbers.of(link)] = letter(link, true);
        text[text.length - 1 - numbers.of(link)] = letter(link, false);
      }
    }
    this.numbers = numbers;
    this.ranks = rankSuffixes(text);
  }

  /** Of two overlapping links, followed with a heading, the higher ranked parts to the left. */
  /*@ requires link.axis() == heading.axis(); @*/
  int rank(Link link, Direction heading) {
    int number = numbers.of(link);
    return ranks[link.direction() == heading ? number : ranks.length - 1 - number];
  }

  /** An early left turn is leftmost, and an early right turn rightmost. */
  private static long letter(Link link, boolean forwards) {
    OrthogonalPath path = link.wire().path();
    int end = forwards ? link.index() + 1 : link.index();
    int sign = forwards ? 1 : -1;
    if (end == 0 || end == path.segmentCount()) {
      // At the frame, a wire of either family has the higher numbers on its left.
      return sign * (link.wire().index() + 1L);
    }
    int reach = sign * path.point(end).towards(link.direction());
    return sign * path.turnAt(end).quarters() * (FAR - reach);
  }

  /** Returns distinct ranks, since no two suffixes of a text are equal. */
  private static int[] rankSuffixes(long[] text) {
    int[] ranks = Ranks.of(text);
    long[] pairs = new long[text.length];
    for (int known = 1; Arrays.stream(ranks).max().orElse(-1) < text.length - 1; known *= 2) {
      for (int i = 0; i < text.length; i++) {
        long rest = known < text.length - i ? ranks[i + known] + 1 : 0;
        pairs[i] = ranks[i] * (text.length + 1L) + rest;
      }
      ranks = Ranks.of(pairs);
    }
    return ranks;
  }
}
