package org.orthomorph.paper;

/** An edge, by its place in its graph. Its drawings run from its first vertex to its second. */
public /*@ pure @*/ record GraphEdge(int index, Vertex first, Vertex second) {
  /*@ private invariant index >= 0; @*/

  /** Returns the half that leaves the first vertex. */
  public HalfEdge forward() {
    return new HalfEdge(this, true);
  }

  /** Returns the half that leaves the second vertex. */
  public HalfEdge backward() {
    return new HalfEdge(this, false);
  }

  @Override
  public String toString() {
    return "edge " + index;
  }
}
