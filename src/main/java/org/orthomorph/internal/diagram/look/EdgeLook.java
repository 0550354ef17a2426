package org.orthomorph.internal.diagram.look;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How an edge is drawn along its route.
 *
 * @param lines side by side, from the right of the route to its left; most edges have one
 * @param labels what goes along with the edge, in the diagram's coordinates. A junction's dot is
 *     one.
 */
public record EdgeLook(
    List<LineStyle> lines, EndLook atSource, EndLook atTarget, List<List<Mark>> labels) {
  /**
   * An arrowhead, a port or nothing. The origin is where the route meets the node's outline, and
   * the x axis points along the route, away from the node.
   *
   * @param length the x at which the line begins
   */
  public record EndLook(List<Mark> marks, double length) {
    public static final EndLook BARE = new EndLook(List.of(), 0);

    /** Keeps only what is safe to write. */
    public EndLook {
      marks = List.copyOf(marks);
      length = Spot.rounded(length);
    }

    /** Returns this end, and behind it another. */
    public EndLook then(EndLook next) {
      List<Mark> both = new ArrayList<>(marks);
      both.addAll(Mark.shifted(next.marks, new Spot(length, 0)));
      return new EndLook(both, length + next.length);
    }

    public EndLook scaled(double factor) {
      return new EndLook(marks.stream().map(it -> it.scaled(factor)).toList(), length * factor);
    }
  }

  /** Returns the same picture for the route in its other direction. */
  public EdgeLook reversed() {
    List<LineStyle> mirrored = new ArrayList<>(lines);
    Collections.reverse(mirrored);
    return new EdgeLook(mirrored, atTarget, atSource, labels);
  }
}
