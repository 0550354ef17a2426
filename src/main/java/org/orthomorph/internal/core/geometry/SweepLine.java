package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A line that moves along an axis, and the segments along that axis which it meets. No two of the
 * segments may overlap. A whole sweep over m segments takes O(m log m) time, plus its output.
 */
final class SweepLine {
  private final List<Stretch> byStart;

  /** The lines on which segments lie. Their ranks, from 1, index the two fields below. */
  private final LineRanks lines;

  /** The latest segment on each line. */
  private final List<@Nullable Stretch> latest;

  /**
   * The lines whose latest segment is not known to have ended. One that has is dropped when found.
   */
  private final RankSet open;

  private int next;
  private int position;

  SweepLine(List<Stretch> stretches) {
    byStart = CountingSort.by(Stretch::low, stretches);
    lines = new LineRanks(Lists.numbers(stretches, Stretch::line));
    latest = new ArrayList<>(Collections.<@Nullable Stretch>nCopies(lines.bound(), null));
    open = new RankSet(lines.bound());
  }

  /** Moves on, to just before a coordinate. */
  void moveTo(int coordinate) {
    position = coordinate;
    for (; next < byStart.size() && byStart.get(next).low() < coordinate; next++) {
      int rank = lines.floor(byStart.get(next).line());
      latest.set(rank, byStart.get(next));
      open.add(rank);
    }
  }

  /** Moves on to a segment across the axis, and passes on those that cross it, in order. */
  void cross(Stretch stop, Consumer<Stretch> each) {
    moveTo(stop.line());
    int end = lines.ceiling(stop.high());
    for (int rank = open.higher(lines.floor(stop.low()));
        rank != RankSet.NONE && rank < end;
        rank = open.higher(rank)) {
      Stretch stretch = met(rank);
      if (stretch != null && stretch.high() > position) {
        each.accept(stretch);
      }
    }
  }

  /** Returns the last segment that the line meets strictly before a place on it. */
  Optional<Stretch> before(int place) {
    return first(lines.ceiling(place), open::lower);
  }

  /** Returns the first segment that the line meets strictly after a place on it. */
  Optional<Stretch> after(int place) {
    return first(lines.floor(place), open::higher);
  }

  private Optional<Stretch> first(int from, IntUnaryOperator onwards) {
    for (int rank = onwards.applyAsInt(from);
        rank != RankSet.NONE;
        rank = onwards.applyAsInt(rank)) {
      Stretch stretch = met(rank);
      if (stretch != null) {
        return Optional.of(stretch);
      }
    }
    return Optional.empty();
  }

  private @Nullable Stretch met(int rank) {
    Stretch stretch = latest.get(rank);
    if (stretch != null && stretch.high() >= position) {
      return stretch;
    }
    open.remove(rank);
    return null;
  }
}
