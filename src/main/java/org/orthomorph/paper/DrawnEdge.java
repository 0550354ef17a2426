package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;

/** An edge of the unified graph, with its course from its first vertex to its second. */
public /*@ pure @*/ record DrawnEdge(GraphEdge edge, OrthogonalPath path) implements Curve {
  /*@ private invariant !path.first().equals(path.last()); @*/

  /** Returns the segments in order. */
  public List<EdgeSegment> segments() {
    return Lists.tabulate(path.segmentCount(), this::piece);
  }

  @Override
  public EdgeSegment piece(int segment) {
    return new EdgeSegment(this, segment);
  }

  @Override
  public String toString() {
    return edge.toString();
  }
}
