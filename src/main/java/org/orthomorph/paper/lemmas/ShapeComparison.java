package org.orthomorph.paper.lemmas;

import java.util.Optional;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * Walks along an edge or a wire after an operation, while a lemma says piece by piece where it
 * should head. It keeps the first difference; what it returns after that means nothing.
 */
final class ShapeComparison {
  private final Lemma lemma;
  private final Curve curve;
  private int next;
  private Optional<Finding> difference = Optional.empty();

  /** Starts on what has become of a curve. */
  ShapeComparison(Lemma lemma, Curve old, WiredDrawing after) {
    this.lemma = lemma;
    this.curve =
        old instanceof Wire wire
            ? after.wires(wire.family()).get(wire.index())
            : after.drawn(((DrawnEdge) old).edge());
  }

  /** Tells whether there is a next piece that heads this way. */
  boolean heads(Direction direction) {
    return next < curve.path().segmentCount() && curve.path().direction(next) == direction;
  }

  /** Passes the next piece, which should head this way, and returns it. */
  Piece expect(Direction direction) {
    if (heads(direction)) {
      return curve.piece(next++);
    }
    refute("%s should head %s from %s", curve, direction, curve.path().point(next));
    return curve.piece(0);
  }

  /** Notes another way in which the curve is not as the lemma says. */
  void refute(String sentence, Object... objects) {
    difference = difference.or(() -> Optional.of(lemma.refutedBy(sentence, objects)));
  }

  /** Expects the curve to end here, and returns the first difference. */
  Optional<Finding> end() {
    if (next < curve.path().segmentCount()) {
      refute("%s should end at %s", curve, curve.path().point(next));
    }
    return difference;
  }
}
