package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;

/**
 * The paper's slide and rerouting (lem:reroute). A segment crossed at level ±L gets one tiny
 * zigzag, and all its wires are led along it to cross the zigzag's middle, one level nearer 0.
 *
 * <p>Requires that L is positive and that the links on one segment share their level and heading.
 * Ensures that the family crosses no edge at ±L, that each new link at ±(L + 1) crosses nothing,
 * and that the order of coordinates changes only where ties are broken.
 */
final class Kink {
  /** A vertical segment, its crossing links from the bottom up, and the sign of their level. */
  private record Site(int segment, IntList links, int sign) {
    /** The zigzag lies just above this many of the links. */
    int linksBelow() {
      return (links.size() + 1) / 2;
    }

    /** How far the upper half of the segment moves to the right of the lower half. */
    int jog() {
      return sign * (links.size() + 1);
    }
  }

  private final FlatScene flat;
  private final Draft draft;

  /** By the place of each zigzag, how far its vertical line is shifted above it. */
  private final TreeMap<Long, Integer> shifts = new TreeMap<>();

  private Kink(FlatScene flat) {
    this.flat = flat;
    this.draft = new Draft(flat);
  }

  /** Returns nothing if no edge is crossed at that level. */
  static Optional<Change> apply(Scene scene, Operation.Kink kink) {
    Contract.check(kink.level() > 0, "a kink lowers a positive level");
    Axis segments = kink.family().axisAt(kink.level()).other();
    return Change.along(
        segments, scene, turned -> onVerticals(turned, kink.family(), kink.level()));
  }

  private static Optional<Change> onVerticals(Scene scene, Family family, int level) {
    FlatScene flat = new FlatScene(scene);
    List<Site> sites = sites(flat, family, level);
    return sites.isEmpty() ? Optional.empty() : Optional.of(new Kink(flat).bend(sites));
  }

  private static List<Site> sites(FlatScene flat, Family family, int level) {
    boolean[] positive = new boolean[flat.pointCount()];
    for (int link : flat.linksAt(family, other -> other == level, false)) {
      positive[link] = true;
    }
    List<Site> sites = new ArrayList<>();
    flat.crossings(
        flat.linksAt(family, other -> Math.abs(other) == level, false),
        flat.edgeSegments(Axis.VERTICAL),
        (link, segment) -> {
          int sign = positive[link] ? 1 : -1;
          if (sites.isEmpty() || sites.get(sites.size() - 1).segment != segment) {
            sites.add(new Site(segment, new IntList(), sign));
          }
          Site site = sites.get(sites.size() - 1);
          Contract.check(site.sign == sign, "the links on one segment share their level");
          site.links.add(link);
        });
    return sites;
  }

  private Change bend(List<Site> sites) {
    TreeMap<Long, Site> byPlace = new TreeMap<>();
    sites.forEach(site -> byPlace.put(place(flat.x(site.segment), height(site)), site));
    boolean[] lineIsBroken = new boolean[flat.scene.width()];
    byPlace.forEach(
        (place, site) -> {
          int x = flat.x(site.segment);
          int below = shift(x, height(site));
          shifts.put(place, below + site.jog());
          lineIsBroken[x] = true;
          zigzag(site, Draft.fine(x) + below);
        });
    for (int point = 0; point < flat.pointCount(); point++) {
      if (lineIsBroken[flat.x(point)]) {
        draft.shift(point, shift(flat.x(point), flat.y(point)), 0);
      }
    }
    return draft.finish();
  }

  /** Each wire dips past the zigzag and returns. The farthest takes the innermost lane. */
  private void zigzag(Site site, long lowerX) {
    int count = site.links.size();
    long upperX = lowerX + site.jog();
    long middleY = Draft.fine(height(site)) + count + 1;
    draft.insert(site.segment, lowerX, middleY);
    draft.insert(site.segment, upperX, middleY);
    for (int i = 0; i < count; i++) {
      int link = site.links.get(i);
      int side = i < site.linksBelow() ? -1 : 1;
      int depth = side < 0 ? i + 1 : count - i;
      long crossingX = lowerX + site.sign * (i + 1);
      long returnX = (side < 0 ? lowerX : upperX) + site.sign * side * depth;
      long ownY = Draft.fine(flat.y(link));
      long farY = middleY - side * depth;
      draft.insert(link, Math.min(crossingX, returnX), ownY);
      draft.insert(link, Math.min(crossingX, returnX), farY);
      draft.insert(link, Math.max(crossingX, returnX), farY);
      draft.insert(link, Math.max(crossingX, returnX), ownY);
    }
  }

  private int height(Site site) {
    return flat.y(site.links.get(site.linksBelow() - 1));
  }

  private int shift(int x, int y) {
    Map.Entry<Long, Integer> below = shifts.lowerEntry(place(x, y));
    return below == null || below.getKey() < place(x, 0) ? 0 : below.getValue();
  }

  private static long place(int x, int y) {
    return Draft.fine(x) + y;
  }
}
