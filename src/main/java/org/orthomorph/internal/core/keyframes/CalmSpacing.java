package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.Spacing;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Axis;

/**
 * Spaces a key frame along one axis. Validity depends only on the order of its coordinates. Among
 * the spacings with that order and with visible gaps, this is the one in which the nodes and bends
 * are nearest to their straight ways to the target. So what has no reason to move stands still.
 */
final /*@ pure @*/ class CalmSpacing {
  /**
   * A node or bend, with its coordinates on the axis.
   *
   * @param rank its rank in the key frame
   * @param wanted where it would be on its straight way, and how much that matters
   * @param source where its vertex is in the source; for a bend, the nearer vertex of its edge
   * @param target where that vertex is in the target
   * @param isRestingNode whether it is a node that has one position in both
   */
  record Corner(
      int rank,
      IsotonicRegression.Wanted wanted,
      Rational source,
      Rational target,
      boolean isRestingNode) {}

  private static final int MOST_HALVINGS = 2;

  private CalmSpacing() {}

  /**
   * Returns a value for the rank of each corner, within the room. The gaps are halved, twice at
   * most, while they push aside too many nodes that should stand still.
   */
  /*@ requires !corners.isEmpty();
  @ ensures \result.increase();
  @*/
  static RankValues of(List<Corner> corners, Axis axis, FrameSizes sizes, Rational progress) {
    SortedMap<Integer, List<Corner>> byRank = new TreeMap<>();
    corners.forEach(c -> byRank.computeIfAbsent(c.rank(), rank -> new ArrayList<>()).add(c));
    List<List<Corner>> lines = List.copyOf(byRank.values());
    Rational gap = sizes.leastGap(lines.size(), axis, progress);
    RankValues values = withGaps(lines, gap, sizes.room(axis));
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      if (needlessTravel(corners, values).compareTo(sizes.tolerableDetour()) <= 0) {
        break;
      }
      gap = gap.divide(Rational.of(2));
      values = withGaps(lines, gap, sizes.room(axis));
    }
    return values;
  }

  private static Rational needlessTravel(List<Corner> corners, RankValues values) {
    return Spacing.roundedSum(
        corners.stream()
            .filter(Corner::isRestingNode)
            .map(corner -> values.of(corner.rank()).subtract(corner.target()).abs())
            .toList());
  }

  private static RankValues withGaps(List<List<Corner>> lines, Rational usualGap, Interval room) {
    // With the least gaps below it taken off each value, the values only have to be in order.
    List<Rational> gapsBelow = new ArrayList<>(List.of(Rational.ZERO));
    for (int i = 1; i < lines.size(); i++) {
      gapsBelow.add(gapsBelow.get(i - 1).add(leastGap(lines.get(i - 1), lines.get(i), usualGap)));
    }
    List<Rational> fitted =
        IsotonicRegression.fit(
            IntStream.range(0, lines.size())
                .mapToObj(
                    i ->
                        lines.get(i).stream().map(c -> c.wanted().minus(gapsBelow.get(i))).toList())
                .toList());
    Rational highest = room.high().subtract(gapsBelow.get(lines.size() - 1));
    List<Rational> exact =
        IntStream.range(0, lines.size())
            .mapToObj(i -> fitted.get(i).max(room.low()).min(highest).add(gapsBelow.get(i)))
            .toList();

    SortedMap<Integer, Rational> values = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Rational value = exact.get(i);
      Rational gap = usualGap;
      gap = i == 0 ? gap : gap.min(value.subtract(exact.get(i - 1)));
      gap = i + 1 == lines.size() ? gap : gap.min(exact.get(i + 1).subtract(value));
      values.put(lines.get(i).get(0).rank(), shortened(value, gap, lines.get(i), room));
    }
    return new RankValues(values);
  }

  /** Two lines that both given drawings have, in this order, may be as close as they are there. */
  private static Rational leastGap(List<Corner> lower, List<Corner> upper, Rational usual) {
    if (!movesAsOne(lower) || !movesAsOne(upper)) {
      return usual;
    }
    Rational inSource = upper.get(0).source().subtract(lower.get(0).source());
    Rational given = inSource.min(upper.get(0).target().subtract(lower.get(0).target()));
    return given.signum() > 0 && given.compareTo(usual) < 0
        ? Spacing.roundedDown(given, given)
        : usual;
  }

  private static boolean movesAsOne(List<Corner> line) {
    Corner first = line.get(0);
    return line.stream()
        .allMatch(c -> c.source().equals(first.source()) && c.target().equals(first.target()));
  }

  /** Keeps a given coordinate, and rounds any other towards the middle of the room. */
  private static Rational shortened(
      Rational value, Rational gap, List<Corner> line, Interval room) {
    if (line.stream().anyMatch(c -> c.source().equals(value) || c.target().equals(value))) {
      return value;
    }
    return value.compareTo(room.middle()) > 0
        ? Spacing.roundedDown(value, gap)
        : Spacing.roundedDown(value.negate(), gap).negate();
  }
}
