package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.orthomorph.internal.render.Sprite.Role;

/**
 * A film made ready for any picture. Scene k runs from key frame k to key frame k + 1.
 *
 * @param scenes what happens in each scene, in words
 * @param sprites from the back to the front
 * @param xs the range of all that is ever shown
 */
record Reel(
    List<String> scenes,
    List<Sprite> sprites,
    DoubleSummaryStatistics xs,
    DoubleSummaryStatistics ys) {
  private static final double FADE_SECONDS = 0.8;
  private static final double LEAST_SECONDS = 0.3;
  private static final double MOST_SECONDS = 1.4;

  static Reel of(List<String> scenes, List<Sprite> sprites) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    xs.accept(0);
    ys.accept(0);
    for (Sprite sprite : sprites) {
      double halfWidth = Lettering.width(sprite.text()) / 2;
      double halfHeight = Lettering.LINE_HEIGHT * sprite.text().size() / 2;
      for (double[] line : sprite.poses().stream().flatMap(List::stream).toList()) {
        double size = sprite.role() == Role.LABEL ? line[2] : 0;
        for (int i = 0; i + 1 < line.length; i += 2) {
          for (int sign : new int[] {-1, 1}) {
            xs.accept(line[i] + sign * size * halfWidth);
            ys.accept(line[i + 1] + sign * size * halfHeight);
          }
        }
      }
    }
    return new Reel(scenes, sprites, xs, ys);
  }

  double width() {
    return Math.max(1, xs.getMax() - xs.getMin());
  }

  double height() {
    return Math.max(1, ys.getMax() - ys.getMin());
  }

  /** Returns how long each scene plays: the longer, the farther something moves in it. */
  List<Double> seconds() {
    double[] seconds = new double[scenes.size()];
    for (Sprite sprite : sprites) {
      for (int scene = sprite.first(); scene < sprite.last(); scene++) {
        double moving =
            LEAST_SECONDS + travel(sprite, scene) / (sprite.role() == Role.BOX ? 2 : 10);
        double fading = sprite.opacityAt(scene) == sprite.opacityAt(scene + 1) ? 0 : FADE_SECONDS;
        seconds[scene] = Math.max(seconds[scene], Math.max(moving, fading));
      }
    }
    List<Double> limited = new ArrayList<>();
    for (double time : seconds) {
      limited.add(
          Math.max(LEAST_SECONDS, Math.min(time, Math.min(MOST_SECONDS, 30.0 / seconds.length))));
    }
    return limited;
  }

  private static double travel(Sprite sprite, int scene) {
    double farthest = 0;
    for (int line = 0; line < sprite.pose(scene).size(); line++) {
      double[] from = sprite.pose(scene).get(line);
      double[] to = sprite.pose(scene + 1).get(line);
      for (int i = 0; i < from.length; i++) {
        farthest = Math.max(farthest, Math.abs(to[i] - from[i]));
      }
    }
    return farthest;
  }
}
