package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;

/**
 * An orthogonal path across the whole drawing that stands for a line between two consecutive
 * coordinates of the target (Section 3).
 *
 * @param family whether it runs from left to right or from top to bottom
 * @param index how many wires of its family are below it, or to its left
 * @param path its course
 */
public /*@ pure @*/ record Wire(WireFamily family, int index, OrthogonalPath path)
    implements Curve {
  /*@ private invariant index >= 0 && path.alternates();
  @ private invariant path.direction(0) == family.direction() && path.turnSum() == 0;
  @*/

  /** Returns the largest absolute spirality of a link. */
  public int spirality() {
    return path.largestTurnSum();
  }

  /** Returns the links in order. */
  public List<Link> links() {
    return Lists.tabulate(path.segmentCount(), this::piece);
  }

  @Override
  public Link piece(int link) {
    return new Link(this, link);
  }

  @Override
  public String toString() {
    return family + "-wire " + index;
  }
}
