package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;

/** An end or a bend of an edge, by its place along the edge. */
public /*@ pure @*/ record EdgePoint(GraphEdge edge, int index) {
  /*@ private invariant index >= 0; @*/

  /** Returns the points of an edge in a drawing, in order. */
  public static List<EdgePoint> along(DrawnEdge drawn) {
    return Lists.tabulate(
        drawn.path().bendCount() + 2, index -> new EdgePoint(drawn.edge(), index));
  }

  /** Returns the points of all edges of a drawing. */
  public static List<EdgePoint> allIn(WiredDrawing drawing) {
    return drawing.edges().stream().flatMap(drawn -> along(drawn).stream()).toList();
  }

  /** Returns where it is in a drawing. */
  public GridPoint in(WiredDrawing drawing) {
    return drawing.drawn(edge).path().point(index);
  }
}
