package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.WiredDrawing;

/**
 * Lemma 3: every vertical line through a link of even spirality s &ge; 2 also meets, below it, an
 * earlier link of the wire that has spirality s - 2 or s - 4.
 */
final class LowerLink {
  private LowerLink() {}

  /** Counts those links, each for all its lines; the extreme is their largest spirality. */
  static Finding check(WiredDrawing drawing) {
    long instances = 0;
    int extreme = 0;
    for (Winding winding : Winding.allIn(drawing)) {
      for (Map.Entry<Integer, List<Link>> group : linksThatMatter(winding).entrySet()) {
        int s = group.getKey();
        LowerEnvelope earlier = new LowerEnvelope(group.getValue(), winding.axis());
        for (Link link : group.getValue()) {
          if (winding.spirality(link) < s) {
            earlier.add(link, winding.height(link));
          } else if (earlier.highestAlong(link) < winding.height(link)) {
            instances++;
            extreme = Math.max(extreme, s);
          } else {
            return Lemma.LOWER_LINK.refutedBy(
                "%s has spirality %s, but a line through it meets no earlier link of 2 or 4 less on the due side",
                link, link.spirality());
          }
        }
      }
    }
    return Lemma.LOWER_LINK.holds(instances, extreme);
  }

  /** Lists for each even s &ge; 2 the links of spirality s, s - 2 and s - 4, in order. */
  private static Map<Integer, List<Link>> linksThatMatter(Winding winding) {
    List<Link> links = winding.evenLinks();
    int top = links.stream().mapToInt(winding::spirality).max().orElse(0);
    Map<Integer, List<Link>> groups = new TreeMap<>();
    for (Link link : links) {
      int own = winding.spirality(link);
      for (int s = Math.max(2, own); s <= Math.min(top, own + 4); s += 2) {
        groups.computeIfAbsent(s, key -> new ArrayList<>()).add(link);
      }
    }
    return groups;
  }
}
