package org.orthomorph.model;

import java.util.List;
import java.util.Optional;

/**
 * An edge of a drawing.
 *
 * @param id if present, unique among the drawing's edges
 * @param source the node where the edge starts
 * @param target the node where it ends
 * @param bends the points between the two, from source to target; they may repeat or be collinear
 */
public /*@ pure @*/ record Edge(Optional<Id> id, Id source, Id target, List<Point> bends) {
  /** Copies the bends. */
  public Edge {
    bends = List.copyOf(bends);
  }

  /** Makes an edge that has an id. */
  public Edge(Id id, Id source, Id target, List<Point> bends) {
    this(Optional.of(id), source, target, bends);
  }

  /** Returns the same edge on another route. */
  public Edge withBends(List<Point> newBends) {
    return new Edge(id, source, target, newBends);
  }

  /** Returns the id, or {@code source--target} for an edge that has none. */
  public String name() {
    return id.map(Id::text).orElseGet(() -> source + "--" + target);
  }
}
