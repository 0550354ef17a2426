package org.orthomorph.internal.embedding;

import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.Segment;
import org.orthomorph.internal.graph.HalfEdge;

/** A segment of an edge, in the direction of one of its halves. */
public /*@ pure @*/ record HalfEdgeSegment(HalfEdge half, GridPoint from, GridPoint to)
    implements Segment {
  /*@ private invariant (from.x() == to.x()) != (from.y() == to.y()); @*/
}
