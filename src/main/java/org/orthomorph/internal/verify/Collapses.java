package org.orthomorph.internal.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthomorph.internal.verify.Pieces.StepPiece;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * The instants inside a step at which segments have length zero. A chain of such segments makes its
 * points one point of the drawing, so the pieces that end there may touch.
 */
final class Collapses {
  private record PointInTime(int point, Rational time) {}

  /** For each point of a chain, the one that stands for it: its node, if it has one. */
  private final Map<PointInTime, Integer> leaders = new HashMap<>();

  private Rational firstLostEdge = Rational.ONE;

  private Collapses() {}

  /** Takes a step in which each segment stays horizontal or stays vertical. */
  static Collapses of(Pieces step) {
    Collapses result = new Collapses();
    List<StepPiece> pieces = step.all();
    List<Optional<Rational>> times = pieces.stream().map(piece -> reversal(step, piece)).toList();
    int start = 0;
    for (int end = 1; end <= pieces.size(); end++) {
      Optional<Rational> time = times.get(start);
      if (end == pieces.size()
          || step.isNode(pieces.get(end).a())
          || !times.get(end).equals(time)) {
        List<StepPiece> chain = pieces.subList(start, end);
        time.ifPresent(instant -> result.add(step, chain, instant));
        start = end;
      }
    }
    return result;
  }

  /** Returns when a segment that points opposite ways at the two ends has length zero. */
  private static Optional<Rational> reversal(Pieces step, StepPiece piece) {
    Point a0 = step.start(piece.a());
    Point b0 = step.start(piece.b());
    Point a1 = step.end(piece.a());
    Point b1 = step.end(piece.b());
    return crossing(a0.x(), a1.x(), b0.x(), b1.x())
        .or(() -> crossing(a0.y(), a1.y(), b0.y(), b1.y()));
  }

  private static Optional<Rational> crossing(Rational a0, Rational a1, Rational b0, Rational b1) {
    if (a0.compareTo(b0) * a1.compareTo(b1) >= 0) {
      return Optional.empty();
    }
    Rational gap = b0.subtract(a0);
    return Optional.of(gap.divide(gap.subtract(b1.subtract(a1))));
  }

  private void add(Pieces step, List<StepPiece> chain, Rational time) {
    int first = chain.get(0).a();
    int last = chain.get(chain.size() - 1).b();
    if (step.isNode(first) && step.isNode(last)) {
      firstLostEdge = firstLostEdge.min(time);
      return;
    }
    int leader = step.isNode(last) ? last : first;
    for (StepPiece segment : chain) {
      leaders.put(new PointInTime(segment.a(), time), leader);
      leaders.put(new PointInTime(segment.b(), time), leader);
    }
  }

  /** Returns the first time inside the step at which a whole edge has length zero, else 1. */
  Rational firstLostEdge() {
    return firstLostEdge;
  }

  /** Tells whether an end of one piece is the same point of the drawing as an end of the other. */
  boolean join(StepPiece s, StepPiece u, Rational time) {
    StepPiece merged = new StepPiece(leader(u.a(), time), leader(u.b(), time), u.edge());
    return merged.endsAt(leader(s.a(), time)) || merged.endsAt(leader(s.b(), time));
  }

  private int leader(int point, Rational time) {
    return leaders.getOrDefault(new PointInTime(point, time), point);
  }
}
