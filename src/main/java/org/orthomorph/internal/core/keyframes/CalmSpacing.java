package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Lists;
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

  /**
   * The corners of one rank.
   *
   * @param wanted their different wishes, each with the weight of all that have it
   * @param movesAsOne whether they have one coordinate in the source, and one in the target
   */
  private record TiedCorners(
      List<Corner> corners, List<IsotonicRegression.Wanted> wanted, boolean movesAsOne) {
    static TiedCorners of(List<Corner> corners) {
      Corner first = corners.get(0);
      Map<Rational, Integer> weights = new LinkedHashMap<>();
      boolean movesAsOne = true;
      for (Corner corner : corners) {
        weights.merge(corner.wanted().value(), corner.wanted().weight(), Math::addExact);
        movesAsOne &=
            corner.source().equals(first.source()) && corner.target().equals(first.target());
      }
      List<IsotonicRegression.Wanted> wanted = new ArrayList<>(weights.size());
      weights.forEach((value, weight) -> wanted.add(new IsotonicRegression.Wanted(value, weight)));
      return new TiedCorners(corners, wanted, movesAsOne);
    }

    Corner first() {
      return corners.get(0);
    }
  }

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
    List<TiedCorners> lines = lines(corners);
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

  private static List<TiedCorners> lines(List<Corner> corners) {
    List<Corner> sorted = CountingSort.<Corner>by(Corner::rank, corners);
    List<TiedCorners> lines = new ArrayList<>();
    for (int start = 0, end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size() || sorted.get(end).rank() != sorted.get(start).rank()) {
        lines.add(TiedCorners.of(sorted.subList(start, end)));
        start = end;
      }
    }
    return lines;
  }

  private static Rational needlessTravel(List<Corner> corners, RankValues values) {
    return Spacing.roundedSum(
        corners.stream()
            .filter(Corner::isRestingNode)
            .map(corner -> values.of(corner.rank()).subtract(corner.target()).abs())
            .toList());
  }

  private static RankValues withGaps(List<TiedCorners> lines, Rational usualGap, Interval room) {
    // With the least gaps below it taken off each value, the values only have to be in order.
    List<Rational> gapsBelow = new ArrayList<>(List.of(Rational.ZERO));
    for (int i = 1; i < lines.size(); i++) {
      gapsBelow.add(gapsBelow.get(i - 1).add(leastGap(lines.get(i - 1), lines.get(i), usualGap)));
    }
    List<Rational> fitted =
        IsotonicRegression.fit(
            Lists.tabulate(
                lines.size(),
                i -> Lists.map(lines.get(i).wanted(), it -> it.minus(gapsBelow.get(i)))));
    Rational highest = room.high().subtract(gapsBelow.get(lines.size() - 1));
    List<Rational> exact =
        Lists.tabulate(
            lines.size(), i -> fitted.get(i).max(room.low()).min(highest).add(gapsBelow.get(i)));
    List<Rational> gaps =
        Lists.tabulate(
            lines.size() + 1,
            i ->
                i == 0 || i == lines.size()
                    ? usualGap
                    : usualGap.min(exact.get(i).subtract(exact.get(i - 1))));
    Rational middle = room.middle();
    return new RankValues(
        Lists.<TiedCorners>numbers(lines, line -> line.first().rank()),
        Lists.tabulate(
            lines.size(),
            i -> shortened(exact.get(i), gaps.get(i).min(gaps.get(i + 1)), lines.get(i), middle)));
  }

  /** Two lines that both given drawings have, in this order, may be as close as they are there. */
  private static Rational leastGap(TiedCorners lower, TiedCorners upper, Rational usual) {
    if (!lower.movesAsOne() || !upper.movesAsOne()) {
      return usual;
    }
    Rational inSource = upper.first().source().subtract(lower.first().source());
    Rational given = inSource.min(upper.first().target().subtract(lower.first().target()));
    return given.signum() > 0 && given.compareTo(usual) < 0
        ? Spacing.roundedDown(given, given)
        : usual;
  }

  /** Keeps a given coordinate, and rounds any other towards the middle of the room. */
  private static Rational shortened(
      Rational value, Rational gap, TiedCorners line, Rational middle) {
    for (Corner corner : line.corners()) {
      if (corner.source().equals(value) || corner.target().equals(value)) {
        return value;
      }
    }
    return value.compareTo(middle) > 0
        ? Spacing.roundedDown(value, gap)
        : Spacing.roundedDown(value.negate(), gap).negate();
  }
}
