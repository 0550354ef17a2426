package org.orthomorph.model;

/**
 * A node or an edge that a fault names.
 *
 * @param isNode true for a node, false for an edge
 * @param index its place in the drawing's list; in a morph, in the list of the step's {@code from}
 * @param name a node's id, or {@link Edge#name()}
 */
public record Element(boolean isNode, int index, String name) {
  /** Returns the element for the drawing's node at this index. */
  public static Element node(Drawing drawing, int index) {
    return new Element(true, index, drawing.nodes().get(index).id().text());
  }

  /** Returns the element for the drawing's edge at this index. */
  public static Element edge(Drawing drawing, int index) {
    return new Element(false, index, drawing.edges().get(index).name());
  }

  @Override
  public String toString() {
    return (isNode ? "node \"" : "edge \"") + name + "\"";
  }
}
