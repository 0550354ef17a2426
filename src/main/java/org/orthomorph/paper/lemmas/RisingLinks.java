package org.orthomorph.paper.lemmas;

import java.util.Collections;
import java.util.Comparator;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 4: if a wire reaches the even spirality s, then some vertical line meets at least s / 4 + 1
 * of its links that rise in index, height and spirality.
 */
final class RisingLinks {
  private RisingLinks() {}

  /**
   * The chain to a wire's highest spirality serves all its links. It counts the chains; the extreme
   * is the longest.
   */
  static Finding check(WiredDrawing drawing) {
    int chains = 0;
    int longest = 0;
    for (Winding winding : Winding.allIn(drawing)) {
      Link top = Collections.max(winding.evenLinks(), Comparator.comparingInt(winding::spirality));
      if (winding.spirality(top) > 0) {
        int length = chainLength(winding, top);
        if (4 * (length - 1) < winding.spirality(top)) {
          return Lemma.RISING_LINKS.refutedBy(
              "%s has spirality %s, but the chain that leads to it has length %s",
              top, top.spirality(), length);
        }
        chains++;
        longest = Math.max(longest, length);
      }
    }
    return Lemma.RISING_LINKS.holds(chains, longest);
  }

  /** Applies Lemma 3 again and again, on the line just beyond the link's low end. */
  private static int chainLength(Winding winding, Link top) {
    Axis axis = winding.axis();
    int length = 1;
    Link latest = top;
    for (int index = top.index() - 2; index >= 0; index -= 2) {
      Link link = winding.wire().piece(index);
      int drop = winding.spirality(latest) - winding.spirality(link);
      if ((drop == 2 || drop == 4)
          && link.low(axis) <= top.low(axis)
          && top.low(axis) < link.high(axis)
          && winding.height(link) < winding.height(latest)) {
        latest = link;
        length++;
      }
    }
    return length;
  }
}
