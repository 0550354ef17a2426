package org.orthomorph.paper;

/** An edge as it is seen from one of its ends. */
public /*@ pure @*/ record HalfEdge(GraphEdge edge, boolean isForward) {
  /** Returns the vertex that it leaves. */
  public Vertex origin() {
    return isForward ? edge.first() : edge.second();
  }

  /** Returns the vertex that it reaches. */
  public Vertex destination() {
    return isForward ? edge.second() : edge.first();
  }

  /** Returns the same edge, seen from its other end. */
  /*@ ensures \result.edge().equals(edge()) && \result.origin().equals(destination()); @*/
  public HalfEdge twin() {
    return new HalfEdge(edge, !isForward);
  }

  /** Returns its place in {@link Graph#halfEdges()}. */
  public int index() {
    return 2 * edge.index() + (isForward ? 0 : 1);
  }

  @Override
  public String toString() {
    return edge + " at " + origin();
  }
}
