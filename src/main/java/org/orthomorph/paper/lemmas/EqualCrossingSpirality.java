package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;

/** Lemma 2: where an lr-wire and a tb-wire cross, their links have the same spirality. */
final class EqualCrossingSpirality {
  private static final Lemma LEMMA = Lemma.EQUAL_CROSSING_SPIRALITY;

  private EqualCrossingSpirality() {}

  /** Counts the crossings; the extreme is the largest absolute spirality at one. */
  static Finding check(Arrangement arrangement) {
    long crossings = 0;
    int extreme = 0;
    for (Wire wire : arrangement.drawing().lrWires()) {
      for (Link link : wire.links()) {
        List<Link> crossing = tbLinksAcross(link, arrangement);
        Optional<Link> other = Formulas.withOtherSpirality(crossing, link.spirality());
        if (other.isPresent()) {
          return LEMMA.refutedBy(
              "%s has spirality %s, but %s has spirality %s",
              link, link.spirality(), other.get(), other.get().spirality());
        }
        crossings += crossing.size();
        extreme = Math.max(extreme, crossing.isEmpty() ? 0 : Math.abs(link.spirality()));
      }
    }
    return LEMMA.holds(crossings, extreme);
  }

  private static List<Link> tbLinksAcross(Link link, Arrangement arrangement) {
    List<Piece> pieces = arrangement.across(link);
    List<Link> links = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      if (piece instanceof Link other && other.wire().family() == WireFamily.TB) {
        links.add(other);
      }
    }
    return links;
  }
}
