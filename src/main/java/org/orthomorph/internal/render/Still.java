package org.orthomorph.internal.render;

import java.util.List;
import java.util.Optional;

/**
 * One picture on the grid.
 *
 * @param figure the drawing
 * @param markedNodes the indices of its nodes at fault
 * @param markedEdges the indices of its edges at fault
 * @param spot the x and y of the fault
 * @param ghost the drawing that this one fails to agree with
 * @param caption lines of plain text; there are none unless there is a fault
 */
record Still(
    Figure figure,
    List<Integer> markedNodes,
    List<Integer> markedEdges,
    Optional<PicturePoint> spot,
    Optional<Figure> ghost,
    List<String> caption) {
  private static final int MOST_LABELS = 100;

  static Still of(Figure figure) {
    return new Still(figure, List.of(), List.of(), Optional.empty(), Optional.empty(), List.of());
  }

  /** Tells whether a node gets its label. In a large drawing only those at fault do. */
  boolean labels(int node) {
    return figure.drawing().nodes().size() <= MOST_LABELS || markedNodes.contains(node);
  }
}
