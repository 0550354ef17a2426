package org.orthomorph.internal.core.embedding;

import java.util.List;
import java.util.function.ToIntFunction;
import org.orthomorph.paper.HalfEdge;

/**
 * A face of one component: a closed walk of half-edges that have it on their left. So each
 * component with an edge has an outer face of its own. A face equals only itself.
 */
public final /*@ pure @*/ class Face {
  private final List<HalfEdge> walk;

  /*@ private invariant !walk.isEmpty() && (\forall int i; 0 <= i && i < walk.size();
  @     walk.get(i).destination().equals(walk.get((i + 1) % walk.size()).origin()));
  @*/

  Face(List<HalfEdge> walk) {
    this.walk = List.copyOf(walk);
  }

  /** Returns the half-edges in order. */
  public List<HalfEdge> walk() {
    return walk;
  }

  /**
   * Returns the walk's left turns less its right turns in an orthogonal drawing. If that is planar,
   * an inner face's walk turns once round to the left, and an outer face's to the right.
   *
   * @param turns gives the same along one half-edge
   * @param angle gives the quarters from a half-edge clockwise to the next one, from 0 to 4
   */
  public int turnSum(ToIntFunction<HalfEdge> turns, ToIntFunction<HalfEdge> angle) {
    return walk.stream()
        .mapToInt(half -> turns.applyAsInt(half) + 2 - angle.applyAsInt(half.twin()))
        .sum();
  }

  /** Returns the half-edge with which the walk starts. */
  public HalfEdge first() {
    return walk.get(0);
  }
}
