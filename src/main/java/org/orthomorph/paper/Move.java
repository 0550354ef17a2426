package org.orthomorph.paper;

import java.util.List;

/**
 * What an operation made of a drawing. The edges keep all their points, even those that have become
 * {@link org.orthomorph.internal.core.geometry.IdleBends idle bends}, so that each can be followed
 * through a linear morph.
 *
 * @param origins for each edge and each of its points afterwards, where that point comes from
 */
public /*@ pure @*/ record Move(
    WiredDrawing before, WiredDrawing after, List<List<Origin>> origins) {
  /*@ private invariant before.graph().equals(after.graph());
  @ private invariant (\forall int i; 0 <= i && i < origins.size();
  @     origins.get(i).size() == after.edges().get(i).path().points().size());
  @*/

  /** An old point, or, for a new point, the old one at which its segment began. */
  public /*@ pure @*/ record Origin(EdgePoint point, boolean isNew) {}

  /** Returns where a point of the drawing afterwards comes from. */
  public Origin originOf(EdgePoint point) {
    return origins.get(point.edge().index()).get(point.index());
  }
}
