package org.orthomorph.internal.generate;

import org.orthomorph.model.Drawing;

/** A source and a target. */
public record DrawingPair(Drawing source, Drawing target) {
  static DrawingPair of(LatticeDrawing source, LatticeDrawing target) {
    return new DrawingPair(source.drawing(), target.drawing());
  }

  /** Returns the pair the other way round. */
  public DrawingPair swapped() {
    return new DrawingPair(target, source);
  }

  DrawingPair eitherWay(Dice dice) {
    return dice.percent(50) ? this : swapped();
  }
}
