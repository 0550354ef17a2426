package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/**
 * Pulls apart the horizontal links that share a row, without adding a bend or a needless crossing.
 * Two links keep the sides on which their wires part. Wires that must cross part on other sides at
 * the two ends of their common stretch; then the end that the lr-wire comes from decides.
 */
final class Lanes {
  /** A horizontal link, and its place in the list of all links from the bottom up. */
  private static final class Link {
    final int wire;
    final int index;
    final int row;
    final int left;
    final int right;
    final boolean runsEast;
    @Nullable Link above;

    Link(int wire, int index, Polyline path) {
      this.wire = wire;
      this.index = index;
      this.row = path.y(index);
      this.left = Math.min(path.x(index), path.x(index + 1));
      this.right = Math.max(path.x(index), path.x(index + 1));
      this.runsEast = path.x(index) == left;
    }
  }

  private final List<Polyline> wires;
  private final int firstTbWire;
  private final Leftness leftness;

  private Lanes(Scene overlapping, Leftness leftness) {
    this.leftness = leftness;
    wires = overlapping.paths();
    firstTbWire = overlapping.firstPathOf(Family.TB);
  }

  /**
   * Returns for each wire and point the lane of its horizontal link, counted from 1 in each row.
   */
  static int[][] of(Scene overlapping, Leftness leftness) {
    return new Lanes(overlapping, leftness).assign();
  }

  private int[][] assign() {
    int[][] lanes = new int[wires.size()][];
    List<Link> links = new ArrayList<>();
    for (int wire = 0; wire < wires.size(); wire++) {
      Polyline path = wires.get(wire);
      lanes[wire] = new int[path.size()];
      for (int index = 0; index < path.segments(); index++) {
        if (path.runsAlong(Axis.HORIZONTAL, index)) {
          links.add(new Link(wire, index, path));
        }
      }
    }
    links.sort(Comparator.<Link>comparingInt(link -> link.row).thenComparingInt(link -> link.left));
    int first = 0;
    for (int next = 1; next <= links.size(); next++) {
      if (next == links.size() || links.get(next).row != links.get(first).row) {
        int lane = 0;
        for (Link link = sweepRow(links.subList(first, next)); link != null; link = link.above) {
          lanes[link.wire][link.index] = ++lane;
          lanes[link.wire][link.index + 1] = lane;
        }
        first = next;
      }
    }
    return lanes;
  }

  /**
   * Returns the lowest link of a row. A new link goes below all that have ended in its gap, which
   * parts a corner that opens to the south-east from one that opens to the north-west. The same
   * sweep over the turned wires parts the other two kinds.
   */
  private @Nullable Link sweepRow(List<Link> byLeft) {
    List<Link> byRight = new ArrayList<>(byLeft);
    byRight.sort(Comparator.comparingInt(link -> link.right));
    TreeSet<Link> active = new TreeSet<>(this::compareHeights);
    Link lowest = null;
    int ended = 0;
    for (Link link : byLeft) {
      while (byRight.get(ended).right <= link.left) {
        active.remove(byRight.get(ended++));
      }
      Link below = active.lower(link);
      if (below == null) {
        link.above = lowest;
        lowest = link;
      } else {
        link.above = below.above;
        below.above = link;
      }
      active.add(link);
    }
    return lowest;
  }

  /** For a traveller who heads east, left is up. */
  private int compareHeights(Link a, Link b) {
    boolean sameFamily = a.wire < firstTbWire == b.wire < firstTbWire;
    boolean eastDecides = sameFamily || !(a.wire < b.wire ? a : b).runsEast;
    int side =
        Integer.compare(
            leftness.rank(a.wire, a.index, a.runsEast == eastDecides),
            leftness.rank(b.wire, b.index, b.runsEast == eastDecides));
    return eastDecides ? side : -side;
  }
}
