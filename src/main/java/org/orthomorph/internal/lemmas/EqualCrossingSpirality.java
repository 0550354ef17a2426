package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.geometry.Crossing;
import org.orthomorph.internal.wires.Arrangement;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Piece;
import org.orthomorph.internal.wires.WiredDrawing;

/** Lemma 2: where an lr-wire and a tb-wire cross, their links have the same spirality. */
public final /*@ pure @*/ class EqualCrossingSpirality {
  private EqualCrossingSpirality() {}

  /** Tells whether a drawing is well formed and the lemma holds in it. */
  public static boolean holds(WiredDrawing drawing) {
    return WellFormed.arrangement(drawing).filter(it -> check(it).holds()).isPresent();
  }

  static Finding check(Arrangement arrangement) {
    List<LinkPair> pairs = new ArrayList<>();
    for (Crossing<Piece> crossing : arrangement.crossings()) {
      if (crossing.horizontal() instanceof Link one
          && crossing.vertical() instanceof Link other
          && one.wire().family() != other.wire().family()) {
        pairs.add(new LinkPair(one, other));
      }
    }
    return LinkPair.haveEqualSpirality(Lemma.EQUAL_CROSSING_SPIRALITY, pairs);
  }
}
