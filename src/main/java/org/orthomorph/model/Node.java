package org.orthomorph.model;

import java.util.Optional;

/**
 * A node of a drawing.
 *
 * @param id unique among the drawing's nodes
 * @param position where the node is drawn
 * @param label what pictures show in place of the id
 */
public /*@ pure @*/ record Node(Id id, Point position, Optional<String> label) {
  /** Makes a node without a label. */
  public Node(Id id, Point position) {
    this(id, position, Optional.empty());
  }

  /** Returns the same node in another place. */
  public Node withPosition(Point newPosition) {
    return new Node(id, newPosition, label);
  }
}
