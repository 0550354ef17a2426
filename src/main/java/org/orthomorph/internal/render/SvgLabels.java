package org.orthomorph.internal.render;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthomorph.model.Node;

/**
 * Chooses the labels of a still so that none covers another. Nodes at fault come first, and then
 * those that have a label of their own. The reader's font is unknown, so widths are estimates.
 */
final class SvgLabels {
  private static final double LETTER_WIDTH = 7.5;
  private static final double HEIGHT = 12;

  private record TextLine(double left, double right, double base) {
    boolean covers(TextLine other) {
      return left < other.right && other.left < right && Math.abs(base - other.base) < HEIGHT;
    }
  }

  private final Map<Integer, TextLine> chosen = new LinkedHashMap<>();

  SvgLabels(SvgPanel panel, Still still) {
    Figure figure = still.figure();
    List<Node> nodes = figure.drawing().nodes();
    Comparator<Integer> urgency =
        Comparator.comparing((Integer node) -> !still.markedNodes().contains(node))
            .thenComparing(node -> nodes.get(node).label().isEmpty());
    for (int node :
        IntStream.range(0, nodes.size()).filter(still::labels).boxed().sorted(urgency).toList()) {
      double left = panel.left(figure.x(node)) + panel.radius();
      double width = LETTER_WIDTH * Texts.label(nodes.get(node)).length();
      TextLine place = new TextLine(left, left + width, panel.top(figure.y(node)));
      if (chosen.values().stream().noneMatch(place::covers)) {
        chosen.put(node, place);
      }
    }
  }

  boolean has(int node) {
    return chosen.containsKey(node);
  }

  /** Returns how wide the image must be for the labels. */
  double right() {
    return chosen.values().stream().mapToDouble(TextLine::right).max().orElse(0) + 2 * HEIGHT;
  }
}
