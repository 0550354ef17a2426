package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Crossing;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/** A segment of an edge with the links that cross it, from the left or from the bottom. */
/*@ pure @*/ record CrossedSegment(Piece segment, List<Link> links) {
  /*@ private invariant !links.isEmpty(); @*/

  /** Returns the segments that a family crosses with a spirality or its negative. */
  static List<CrossedSegment> allIn(WiredDrawing drawing, WireFamily family, int spirality) {
    Axis axis = family.axisAt(spirality);
    List<Link> links = drawing.links(family, other -> Math.abs(other) == spirality);
    Map<Piece, List<Link>> bySegment = new LinkedHashMap<>();
    for (Crossing<Piece> crossing : Sweeps.<Piece>crossings(axis, links, drawing.segments())) {
      Piece segment = crossing.along(axis.other());
      bySegment.computeIfAbsent(segment, key -> new ArrayList<>()).add((Link) crossing.along(axis));
    }
    List<CrossedSegment> crossed = new ArrayList<>();
    bySegment.forEach(
        (segment, crossing) -> {
          Preconditions.require(
              crossing.stream().allMatch(link -> link.spirality() == crossing.get(0).spirality()),
              "the links on one segment share their spirality");
          crossed.add(new CrossedSegment(segment, crossing));
        });
    Preconditions.require(
        crossed.stream().map(each -> each.segment().curve()).distinct().count() == crossed.size(),
        "wires cross just one segment of each edge");
    return crossed;
  }

  GridPoint crossingOf(Link link) {
    return Crossing.of(link, segment).point();
  }

  /** Returns the sign of the links' spirality. */
  int sign() {
    return Integer.signum(links.get(0).spirality());
  }
}
