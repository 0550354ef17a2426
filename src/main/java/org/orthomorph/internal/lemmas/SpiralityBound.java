package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.INTERSECT_SPIRAL;
import static org.orthomorph.internal.lemmas.Lemma.LINEAR_INTERSECTIONS;
import static org.orthomorph.internal.lemmas.Lemma.SPIRAL_LINEAR;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * The three lemmas that bound the spirality of the initial wires. The words are the paper's, for an
 * lr-wire and positive levels. For a tb-wire "below" is to the left; multiplying levels and heights
 * by a sign gives the negative case.
 */
final class SpiralityBound {
  private static final int[] SIGNS = {1, -1};

  private SpiralityBound() {}

  /**
   * {@code lem:intersectSpiral}: each vertical line through a link of even level s &ge; 2 meets an
   * earlier link of level s - 2 or s - 4 below it. It counts those links, each for all its lines;
   * the extreme is their largest absolute level.
   */
  static LemmaVerdict intersectSpiral(Segments segments) {
    long instances = 0;
    int extreme = 0;
    for (int wire = segments.edgeCount(); wire < segments.pathCount(); wire++) {
      for (int sign : SIGNS) {
        List<IntList> groups = groups(segments, wire, sign);
        for (int half = 1; half <= groups.size(); half++) {
          instances += requireSupport(segments, groups.get(half - 1), 2 * half, sign);
          extreme = Math.max(extreme, 2 * half);
        }
      }
    }
    return INTERSECT_SPIRAL.holds(instances, extreme);
  }

  /** Lists for s = 2, 4 and so on the wire's links of the levels s, s - 2 and s - 4, in order. */
  private static List<IntList> groups(Segments segments, int wire, int sign) {
    int top = sign * segments.level(topLink(segments, wire, sign));
    List<IntList> groups = new ArrayList<>();
    while (groups.size() < top / 2) {
      groups.add(new IntList());
    }
    for (int link = segments.first(wire); link < segments.last(wire); link += 2) {
      int level = sign * segments.level(link);
      for (int s = Math.max(2, level); s <= Math.min(top, level + 4); s += 2) {
        groups.get(s / 2 - 1).add(link);
      }
    }
    return groups;
  }

  /** Returns the first link of the wire's highest even level. */
  private static int topLink(Segments segments, int wire, int sign) {
    int top = segments.first(wire);
    for (int link = top; link < segments.last(wire); link += 2) {
      if (sign * segments.level(link) > sign * segments.level(top)) {
        top = link;
      }
    }
    return top;
  }

  /** Checks the links of one level against the others of their group, and counts them. */
  private static int requireSupport(Segments segments, IntList links, int level, int sign) {
    long[] ends = new long[2 * links.size()];
    for (int i = 0; i < links.size(); i++) {
      ends[2 * i] = segments.low(links.get(i));
      ends[2 * i + 1] = segments.high(links.get(i));
    }
    int[] slabs = Ranks.of(ends);
    Envelope earlier = new Envelope(slabs.length);
    int checked = 0;
    for (int i = 0; i < links.size(); i++) {
      int link = links.get(i);
      int height = sign * segments.line(link);
      if (sign * segments.level(link) != level) {
        earlier.add(slabs[2 * i], slabs[2 * i + 1], height);
      } else if (earlier.highest(slabs[2 * i], slabs[2 * i + 1]) < height) {
        checked++;
      } else {
        throw INTERSECT_SPIRAL.fails(
            "%s has level %s, but a line through it meets no earlier link of level %s or %s on the due side",
            segments.describe(link), sign * level, sign * (level - 2), sign * (level - 4));
      }
    }
    return checked;
  }

  /**
   * {@code lem:linearIntersections}: if a wire reaches the even level s, a vertical line meets at
   * least s / 4 + 1 of its links, rounded up, that rise in index, height and level. The chain for
   * the highest level serves all links. It counts the chains; the extreme is the longest.
   */
  static LemmaVerdict linearIntersections(Segments segments) {
    int chains = 0;
    int longest = 0;
    for (int wire = segments.edgeCount(); wire < segments.pathCount(); wire++) {
      for (int sign : SIGNS) {
        int top = topLink(segments, wire, sign);
        int level = sign * segments.level(top);
        if (level == 0) {
          continue;
        }
        int length = chainBelow(segments, top, sign);
        if (4 * (length - 1) < level) {
          throw LINEAR_INTERSECTIONS.fails(
              "%s has level %s, but the chain that leads to it has length %s",
              segments.describe(top), segments.level(top), length);
        }
        chains++;
        longest = Math.max(longest, length);
      }
    }
    return LINEAR_INTERSECTIONS.holds(chains, longest);
  }

  /** Applies {@code lem:intersectSpiral} again and again, just beyond the link's low end. */
  private static int chainBelow(Segments segments, int top, int sign) {
    int line = segments.low(top);
    int length = 1;
    int latest = top;
    for (int link = top - 2; link >= segments.first(segments.path(top)); link -= 2) {
      int drop = sign * (segments.level(latest) - segments.level(link));
      if ((drop == 2 || drop == 4)
          && segments.low(link) <= line
          && line < segments.high(link)
          && sign * Integer.compare(segments.line(latest), segments.line(link)) == 1) {
        latest = link;
        length++;
      }
    }
    return length;
  }

  /**
   * {@code lem:spirallinear}: no wire's spirality exceeds 5n + 4, as proofs-notes/wires.md proves.
   * It counts the wires; the extreme is the spirality s.
   */
  static LemmaVerdict spiralLinear(Survey survey) {
    Segments segments = survey.segments();
    long bound = 5L * survey.vertices().count() + 4;
    for (int wire = segments.edgeCount(); wire < segments.pathCount(); wire++) {
      if (segments.spirality(wire) > bound) {
        throw SPIRAL_LINEAR.fails(
            "%s has spirality %s, above the bound of %s",
            segments.describePath(wire), segments.spirality(wire), bound);
      }
    }
    return SPIRAL_LINEAR.holds(segments.pathCount() - segments.edgeCount(), segments.spirality());
  }
}
