package org.orthomorph.internal.morph;

import org.orthomorph.internal.kernel.Spiralities;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;

/** The paper's spirality of all wires, s. */
final class Spirality {
  private Spirality() {}

  /** Returns the largest absolute level of any link. */
  static int of(Scene scene) {
    int largest = 0;
    for (Family family : Family.values()) {
      for (Polyline wire : scene.wires(family)) {
        largest = Math.max(largest, Spiralities.largestAbsolute(wire.levels()));
      }
    }
    return largest;
  }
}
