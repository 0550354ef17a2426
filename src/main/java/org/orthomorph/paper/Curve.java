package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;

/** An edge or a wire, as it is drawn. */
public sealed /*@ pure @*/ interface Curve permits DrawnEdge, Wire {
  /** Returns its course. */
  OrthogonalPath path();

  /** Returns one of its segments or links. */
  Piece piece(int index);

  /** Returns all its segments or links, in order. */
  default List<Piece> pieces() {
    return Lists.tabulate(path().segmentCount(), this::piece);
  }
}
