package org.orthomorph.internal.generate;

import org.orthomorph.model.Drawing;

/** A source and a target. */
public record Pair(Drawing source, Drawing target) {
  static Pair of(LatticeDrawing source, LatticeDrawing target) {
    return new Pair(source.drawing(), target.drawing());
  }

  /** Returns the pair the other way round. */
  public Pair swapped() {
    return new Pair(target, source);
  }

  Pair eitherWay(Dice dice) {
    return dice.percent(50) ? this : swapped();
  }
}
