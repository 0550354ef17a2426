package org.orthomorph.internal.render;

import java.util.List;
import java.util.Locale;

/**
 * Something that a film shows from one key frame to another, and that moves linearly between key
 * frames. Lengths are in units of the usual font size, and y points up.
 *
 * @param text a label's lines, or the id of anything else that has one
 * @param first the key frame at which it enters
 * @param poses one for each key frame from there on. A pose is a list of polylines, each as x, y,
 *     x, y and so on; that of a label is its centre and its font size.
 * @param opacity linear between these points of the timeline, and constant outside them
 */
record Sprite(
    Role role, List<String> text, int first, List<List<double[]>> poses, List<Fade> opacity) {
  static final List<Fade> OPAQUE = List.of(new Fade(0, 1));

  /** What a sprite is, from the back of the picture to its front. */
  enum Role {
    BOX,
    EDGE,
    ARROW,
    DOT,
    LABEL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An opacity, at a position that counts key frames. */
  record Fade(double at, double opacity) {}

  /** Returns the key frame at which it leaves. */
  int last() {
    return first + poses.size() - 1;
  }

  /** Returns the pose at a key frame, or the nearest that there is. */
  List<double[]> pose(int key) {
    return poses.get(Math.max(0, Math.min(key, last()) - first));
  }

  double opacityAt(double position) {
    Fade before = opacity.get(0);
    for (Fade after : opacity) {
      if (position < after.at) {
        double share = after == before ? 0 : (position - before.at) / (after.at - before.at);
        return before.opacity + share * (after.opacity - before.opacity);
      }
      before = after;
    }
    return before.opacity;
  }

  /** Tells whether it is part of a key frame, of which the given one is the last. */
  boolean showsAt(int key, int lastKey) {
    int scene = Math.min(key, lastKey - 1);
    return first <= scene && scene < last() && opacityAt(key) > 0;
  }
}
