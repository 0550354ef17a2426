package org.orthomorph.internal.core.embedding;

import java.util.List;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** A connected component of a graph. It equals only itself. */
public final /*@ pure @*/ class Component {
  private final Vertex first;
  private final List<HalfEdge> halfEdges;

  /*@ private invariant halfEdges.isEmpty() || halfEdges.get(0).origin().equals(first); @*/

  Component(Vertex first, List<HalfEdge> halfEdges) {
    this.first = first;
    this.halfEdges = List.copyOf(halfEdges);
  }

  /** Returns its vertex with the least index. */
  public Vertex first() {
    return first;
  }

  /**
   * Returns its half-edges in breadth-first order: each but the first is the twin or the clockwise
   * neighbour of an earlier one.
   */
  public List<HalfEdge> halfEdges() {
    return halfEdges;
  }

  /** Tells whether it is a vertex without an edge. */
  public boolean isIsolatedVertex() {
    return halfEdges.isEmpty();
  }
}
