package org.orthomorph.internal.morph;

import org.orthomorph.internal.geometry.RankSet;

/**
 * Composes vertical slides during a sweep from left to right. It holds the new order of heights as
 * a linked list of tiers, and says on which tier each old height now lies, right of the sweep line.
 *
 * <p>A slide changes the order only within the heights of its link: there, all that lies on one
 * side of the link ends up above all that lies on the other. What the sweep has passed keeps its
 * tiers, so a slide only has to say where the rest will go. Each call takes amortised logarithmic
 * time.
 */
final class Frontier {
  /** The tier under all others, where the circular list starts and ends. */
  private static final int GROUND = 0;

  private final int[] tierAbove;
  private final int[] tierBelow;
  private int tiers = 1;

  private final RankSet placed;
  private final int[] tierAt;

  /** For a placed height, the tier right above which the next higher old heights belong. */
  private final int[] gapAbove;

  /** Takes a bound on the old heights, and one on the points and slides to come. */
  Frontier(int heights, int events) {
    tierAbove = new int[events + 1];
    tierBelow = new int[events + 1];
    placed = new RankSet(heights);
    tierAt = new int[heights];
    gapAbove = new int[heights];
  }

  /** Returns the tier of a point on the sweep line. */
  int tier(int height) {
    if (!placed.contains(height)) {
      int lower = placed.lower(height);
      int tier = newTierAbove(lower == RankSet.NONE ? GROUND : gapAbove[lower]);
      place(height, tier, tier);
    }
    return tierAt[height];
  }

  /** Slides away the link between two heights; the wire leaves it leftwards at the first. */
  void slide(int leftHeight, int rightHeight) {
    int joined = tier(leftHeight);
    int low = Math.min(leftHeight, rightHeight);
    int high = Math.max(leftHeight, rightHeight);
    int highestPlaced = placed.contains(high) ? high : placed.lower(high);
    int gapAboveLink = gapAbove[highestPlaced];
    for (int height = highestPlaced; height >= low; height = placed.lower(height)) {
      placed.remove(height);
    }
    if (leftHeight < rightHeight) {
      int fresh = newTierAbove(tierBelow[joined]);
      place(low, fresh, fresh);
      place(high, joined, gapAboveLink);
    } else {
      int fresh = newTierAbove(joined);
      place(low, joined, joined);
      place(high, fresh, gapAboveLink == joined ? fresh : gapAboveLink);
    }
  }

  /** Returns each tier's place from the bottom, once the sweep is over. */
  int[] heightsOfTiers() {
    int[] heights = new int[tiers];
    for (int tier = tierAbove[GROUND]; tier != GROUND; tier = tierAbove[tier]) {
      heights[tier] = heights[tierBelow[tier]] + 1;
    }
    return heights;
  }

  private void place(int height, int tier, int gap) {
    placed.add(height);
    tierAt[height] = tier;
    gapAbove[height] = gap;
  }

  private int newTierAbove(int lower) {
    int tier = tiers++;
    tierBelow[tier] = lower;
    tierAbove[tier] = tierAbove[lower];
    tierBelow[tierAbove[lower]] = tier;
    tierAbove[lower] = tier;
    return tier;
  }
}
