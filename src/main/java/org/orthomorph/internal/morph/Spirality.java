package org.orthomorph.internal.morph;

import org.orthomorph.internal.kernel.Levels;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** The paper's spirality, of a link (its level) and of all wires (s). */
final class Spirality {
  private Spirality() {}

  /** Returns the left turns less the right turns before each segment of a simplified polyline. */
  static int[] levels(Polyline path) {
    int[] turns = new int[path.segments() - 1];
    int heading = direction(path, 0);
    for (int bend = 0; bend < turns.length; bend++) {
      int next = direction(path, bend + 1);
      turns[bend] = Turns.turn(heading, next);
      heading = next;
    }
    return Levels.prefixSums(turns);
  }

  /** Returns the largest absolute level of any link. */
  static int of(Scene scene) {
    int largest = 0;
    for (Family family : Family.values()) {
      for (Polyline wire : scene.wires(family)) {
        largest = Math.max(largest, Levels.largestAbsolute(levels(wire)));
      }
    }
    return largest;
  }

  private static int direction(Polyline path, int segment) {
    return Turns.direction(
        path.x(segment), path.y(segment), path.x(segment + 1), path.y(segment + 1));
  }
}
