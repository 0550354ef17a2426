package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;

/** Lemma 9: all links that cross the same segment of an edge have the same spirality. */
final class EqualSegmentSpirality {
  private EqualSegmentSpirality() {}

  static Finding check(Arrangement arrangement) {
    List<LinkPair> neighbours = new ArrayList<>();
    for (EdgeSegment segment : arrangement.drawing().segments()) {
      List<Piece> links = arrangement.across(segment);
      for (int i = 1; i < links.size(); i++) {
        if (links.get(i - 1) instanceof Link one && links.get(i) instanceof Link other) {
          neighbours.add(new LinkPair(one, other));
        }
      }
    }
    return LinkPair.haveEqualSpirality(Lemma.EQUAL_SEGMENT_SPIRALITY, neighbours);
  }
}
