package org.orthomorph.internal.morph;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Scene;

/**
 * The result of an operation. Its edges keep all their points, even those that have stopped being
 * bends, so that each can be followed through a linear morph.
 *
 * @param scene the new scene
 * @param descent for each edge and point: 2i if it was point i, 2i + 1 if it is new on segment i
 */
record Change(Scene scene, List<int[]> descent) {
  /**
   * Runs an operation that is written for vertical segments on the segments of either axis. The
   * scene is turned, because a transposition would change the sign of every level.
   */
  static Optional<Change> along(
      Axis axis, Scene scene, Function<Scene, Optional<Change>> onVerticals) {
    return axis == Axis.VERTICAL
        ? onVerticals.apply(scene)
        : onVerticals
            .apply(scene.turnedLeft())
            .map(change -> new Change(change.scene.turnedRight(), change.descent));
  }
}
