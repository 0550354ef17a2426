package org.orthomorph.paper;

/** A horizontal or vertical segment of an edge. */
public /*@ pure @*/ record EdgeSegment(DrawnEdge curve, int index) implements Piece {
  /*@ private invariant 0 <= index && index < curve.path().segmentCount(); @*/

  /** Returns the edge of the graph that it is a part of. */
  public GraphEdge edge() {
    return curve.edge();
  }

  @Override
  public String toString() {
    return curve + " from " + from() + " to " + to();
  }
}
