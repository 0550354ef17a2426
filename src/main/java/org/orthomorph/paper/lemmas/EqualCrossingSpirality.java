package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;

/** Lemma 2: where an lr-wire and a tb-wire cross, their links have the same spirality. */
final class EqualCrossingSpirality {
  private EqualCrossingSpirality() {}

  static Finding check(Arrangement arrangement) {
    List<LinkPair> pairs = new ArrayList<>();
    for (Wire wire : arrangement.drawing().lrWires()) {
      for (Link one : wire.links()) {
        for (Piece crossed : arrangement.across(one)) {
          if (crossed instanceof Link other && other.wire().family() == WireFamily.TB) {
            pairs.add(new LinkPair(one, other));
          }
        }
      }
    }
    return LinkPair.haveEqualSpirality(Lemma.EQUAL_CROSSING_SPIRALITY, pairs);
  }
}
