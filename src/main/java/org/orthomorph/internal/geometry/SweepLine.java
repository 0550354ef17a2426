package org.orthomorph.internal.geometry;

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
final class SweepLine<S extends Segment> {
  private final List<Stretch<S>> byStart;

  /** The lines on which segments lie. Their ranks, from 1, index the two fields below. */
  private final LineRanks lines;

  /** The latest segment on each line. */
  private final List<@Nullable Stretch<S>> latest;

  /**
   * The lines whose latest segment is not known to have ended. One that has is dropped when found.
   */
  private final RankSet open;

  private int next;
  private int position;

  SweepLine(List<Stretch<S>> stretches) {
    byStart = CountingSort.by(Stretch::low, stretches);
    lines = new LineRanks(stretches.stream().mapToInt(Stretch::line).toArray());
    latest = new ArrayList<>(Collections.<@Nullable Stretch<S>>nCopies(lines.bound(), null));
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

  /** Passes on the segments that the line meets strictly between two places on it, in order. */
  void between(int low, int high, Consumer<Stretch<S>> each) {
    int end = lines.ceiling(high);
    for (int rank = open.higher(lines.floor(low));
        rank != RankSet.NONE && rank < end;
        rank = open.higher(rank)) {
      Stretch<S> stretch = met(rank);
      if (stretch != null) {
        each.accept(stretch);
      }
    }
  }

  /** Returns the last segment that the line meets strictly before a place on it. */
  Optional<S> before(int place) {
    return first(lines.ceiling(place), open::lower);
  }

  /** Returns the first segment that the line meets strictly after a place on it. */
  Optional<S> after(int place) {
    return first(lines.floor(place), open::higher);
  }

  private Optional<S> first(int from, IntUnaryOperator onwards) {
    for (int rank = onwards.applyAsInt(from);
        rank != RankSet.NONE;
        rank = onwards.applyAsInt(rank)) {
      Stretch<S> stretch = met(rank);
      if (stretch != null) {
        return Optional.of(stretch.segment());
      }
    }
    return Optional.empty();
  }

  private @Nullable Stretch<S> met(int rank) {
    Stretch<S> stretch = latest.get(rank);
    if (stretch != null && stretch.high() >= position) {
      return stretch;
    }
    open.remove(rank);
    return null;
  }
}
