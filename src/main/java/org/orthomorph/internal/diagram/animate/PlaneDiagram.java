package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;

/**
 * A diagram as a planar drawing that still knows its boxes.
 *
 * @param pieces every node, and the edges outside the boxes
 */
record PlaneDiagram(Drawing pieces, List<BoxOutline> outlines) {
  /** Returns the pieces and the outlines together. */
  Drawing drawing() {
    List<Edge> edges = new ArrayList<>(pieces.edges());
    outlines.forEach(outline -> edges.addAll(outline.edges()));
    return new Drawing(pieces.nodes(), edges);
  }
}
