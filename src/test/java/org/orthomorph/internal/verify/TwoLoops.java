package org.orthomorph.internal.verify;

import java.util.Arrays;
import org.orthomorph.testing.Sketch;

/**
 * Two opposite loops at one node, before and after a quarter turn. The step is valid whether they
 * keep their places in the list, and turn counterclockwise, or trade them and turn clockwise.
 */
final class TwoLoops {
  private static final long[] NORTH_WEST = {
    0, 0, 0, 2, 0, 2, 0, 2, -2, 2, -2, 2, -2, 2, -2, 0, -2, 0, -2, 0, 0, 0
  };
  private static final long[] SOUTH_WEST = {
    -2, 0, -2, 0, -4, 0, -4, -2, -4, -2, -4, -4, -2, -4, -2, -4, 0, -4, 0, -2, 0, -2
  };

  private TwoLoops() {}

  static Sketch before(String first, String second) {
    return opposite(first, second, NORTH_WEST);
  }

  static Sketch after(String first, String second) {
    return opposite(first, second, SOUTH_WEST);
  }

  private static Sketch opposite(String first, String second, long[] bends) {
    return new Sketch()
        .node("a", 0, 0)
        .edge(first, "a", "a", bends)
        .edge(second, "a", "a", Arrays.stream(bends).map(value -> -value).toArray());
  }
}
