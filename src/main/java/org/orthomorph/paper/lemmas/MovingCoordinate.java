package org.orthomorph.paper.lemmas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.WiredDrawing;

/** One coordinate of a vertex or a segment, at the start and at the end of a linear morph. */
record MovingCoordinate(int before, int after) {
  /** The order just after the start. */
  static final Comparator<MovingCoordinate> EARLY =
      Comparator.comparingInt(MovingCoordinate::before).thenComparingInt(MovingCoordinate::after);

  /** The order just before the end. */
  static final Comparator<MovingCoordinate> LATE =
      Comparator.comparingInt(MovingCoordinate::after).thenComparingInt(MovingCoordinate::before);

  static MovingCoordinate of(Axis axis, GridPoint before, GridPoint after) {
    return new MovingCoordinate(before.on(axis), after.on(axis));
  }

  /** Returns one coordinate of each vertex. */
  static List<MovingCoordinate> ofVertices(Axis axis, WiredDrawing before, WiredDrawing after) {
    return before.graph().vertices().stream()
        .map(vertex -> of(axis, before.position(vertex), after.position(vertex)))
        .toList();
  }

  /** Refutes Lemma 7 by two coordinates that lose their strict order. Ties may be broken. */
  static Optional<Finding> lostOrder(Axis axis, List<MovingCoordinate> coordinates) {
    List<MovingCoordinate> sorted = coordinates.stream().sorted(EARLY).toList();
    for (int i = 1; i < sorted.size(); i++) {
      MovingCoordinate low = sorted.get(i - 1);
      MovingCoordinate high = sorted.get(i);
      if (low.before < high.before && low.after >= high.after) {
        return Optional.of(
            Lemma.COMBINED_SLIDES.refutedBy(
                "the drawing's %s-coordinates %s and %s become %s and %s",
                axis == Axis.HORIZONTAL ? "x" : "y",
                low.before,
                high.before,
                low.after,
                high.after));
      }
    }
    return Optional.empty();
  }
}
