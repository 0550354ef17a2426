package org.orthomorph.testing;

import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** How far the nodes of a morph move. */
public final class Travel {
  private Travel() {}

  /** Returns the way of all nodes together, divided by the sum of their direct distances. */
  public static double overDirectDistance(Morph morph) {
    List<Step> steps = morph.steps();
    return steps.stream().mapToDouble(step -> distance(step.from(), step.to())).sum()
        / distance(steps.get(0).from(), steps.get(steps.size() - 1).to());
  }

  private static double distance(Drawing from, Drawing to) {
    double sum = 0;
    for (Node node : from.nodes()) {
      Point start = node.position();
      Point end = to.node(node.id()).position();
      sum +=
          Math.hypot(
              end.x().subtract(start.x()).doubleValue(), end.y().subtract(start.y()).doubleValue());
    }
    return sum;
  }
}
