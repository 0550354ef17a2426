package org.orthomorph.paper;

import java.util.List;

/**
 * What an operation made of a drawing. The edges keep all their points, even those at which they no
 * longer turn, so that each can be followed through a linear morph.
 *
 * @param origins for each edge and each of its points afterwards, where that point comes from
 */
public /*@ pure @*/ record Move(
    WiredDrawing before, WiredDrawing after, List<List<Origin>> origins) {
  /** Copies the lists, and refuses a point without an origin. */
  public Move {
    origins = origins.stream().map(List::copyOf).toList();
    if (!before.graph().equals(after.graph()) || origins.size() != after.edges().size()) {
      throw new IllegalArgumentException("a move keeps the graph, and has origins for each edge");
    }
    for (DrawnEdge edge : after.edges()) {
      if (origins.get(edge.edge().index()).size() != edge.path().points().size()) {
        throw new IllegalArgumentException("each point of " + edge + " needs one origin");
      }
    }
  }

  /** Returns the move in which each edge keeps its points. The wires may change in any way. */
  public static Move pointByPoint(WiredDrawing before, WiredDrawing after) {
    List<List<Origin>> origins =
        before.edges().stream()
            .map(edge -> EdgePoint.along(edge).stream().map(at -> new Origin(at, false)).toList())
            .toList();
    return new Move(before, after, origins);
  }

  /** Returns this move, followed by a change in which each edge keeps its points. */
  public Move then(WiredDrawing changed) {
    return new Move(before, changed, origins);
  }

  /** Returns the move of an operation that has nothing to do. */
  public static Move none(WiredDrawing drawing) {
    return pointByPoint(drawing, drawing);
  }

  /** Tells whether nothing has changed. */
  public boolean isEmpty() {
    return before.equals(after);
  }

  /** An old point, or, for a new point, the old one at which its segment began. */
  public /*@ pure @*/ record Origin(EdgePoint point, boolean isNew) {}

  /** Returns where a point of the drawing afterwards comes from. */
  public Origin originOf(EdgePoint point) {
    return origins.get(point.edge().index()).get(point.index());
  }
}
