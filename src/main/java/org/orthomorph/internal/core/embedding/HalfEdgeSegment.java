package org.orthomorph.internal.core.embedding;

import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Segment;

/** A segment of an edge, in the direction of one of its halves. */
public /*@ pure @*/ record HalfEdgeSegment(HalfEdge half, GridPoint from, GridPoint to)
    implements Segment {
  /*@ private invariant (from.x() == to.x()) != (from.y() == to.y()); @*/
}
