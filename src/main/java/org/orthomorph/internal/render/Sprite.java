package org.orthomorph.internal.render;

import java.util.List;
import java.util.Locale;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Text;

/**
 * Something that a film shows from one key frame to another, and that moves linearly between key
 * frames. It is in the coordinates of {@link Pen}.
 *
 * @param id that of the node, group or edge, if it is worth showing
 * @param first the key frame at which it enters
 * @param poses one for each key frame from there on. A pose is one line of text, or shapes that all
 *     have one style.
 * @param opacity linear between these points of the timeline, and constant outside them
 */
record Sprite(Role role, String id, int first, List<List<Mark>> poses, List<Fade> opacity) {
  static final List<Fade> OPAQUE = List.of(new Fade(0, 1));

  /** What a sprite is, from the back of the picture to its front. */
  enum Role {
    FRAME,
    HIGHLIGHT,
    BOX,
    EDGE,
    ARROW,
    ORNAMENT,
    LABEL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An opacity, at a position that counts key frames. */
  record Fade(double at, double opacity) {}

  /** Makes a sprite of one mark. Text is in front, whatever it belongs to. */
  static Sprite of(Role role, String id, int first, List<Mark> poses, List<Fade> opacity) {
    return new Sprite(
        poses.get(0) instanceof Text ? Role.LABEL : role,
        id,
        first,
        poses.stream().map(List::of).toList(),
        opacity);
  }

  /** Returns a mark that has its colours and its pen or font. */
  Mark style() {
    return poses.get(0).get(0);
  }

  /** Returns the key frame at which it leaves. */
  int last() {
    return first + poses.size() - 1;
  }

  /** Returns the pose at a key frame, or the nearest that there is. */
  List<Mark> pose(int key) {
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
