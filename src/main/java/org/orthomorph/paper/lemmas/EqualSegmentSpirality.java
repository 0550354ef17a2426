package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;

/** Lemma 9: all links that cross the same segment of an edge have the same spirality. */
final class EqualSegmentSpirality {
  private static final Lemma LEMMA = Lemma.EQUAL_SEGMENT_SPIRALITY;

  private EqualSegmentSpirality() {}

  /** Counts the links after the first on each segment; the extreme is their absolute spirality. */
  static Finding check(Arrangement arrangement) {
    Finding pairs = LEMMA.holds(0, 0);
    for (EdgeSegment segment : arrangement.drawing().segments()) {
      // No edge crosses another.
      List<Link> links = Lists.map(arrangement.across(segment), piece -> (Link) piece);
      if (links.size() > 1) {
        Link first = links.get(0);
        Optional<Link> other = Formulas.withOtherSpirality(links, first.spirality());
        if (other.isPresent()) {
          return LEMMA.refutedBy(
              "%s has spirality %s, but %s has spirality %s",
              first, first.spirality(), other.get(), other.get().spirality());
        }
        pairs = pairs.plus(LEMMA.holds(links.size() - 1, Math.abs(first.spirality())));
      }
    }
    return pairs;
  }
}
