package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.diagram.look.Area;

/**
 * Chooses what each key frame of a film shows of the plane. The view fits each of the two diagrams,
 * and glides from one to the other while things move.
 */
final class Framing {
  /** The view stands still if it is then at most this much wider and higher than either diagram. */
  private static final double SLACK = 1.15;

  private Framing() {}

  static List<Area> of(Scenes scenes, List<Sprite> sprites) {
    int last = scenes.all().size();
    Area first = Reel.hull(sprites, 0, last);
    Area end = Reel.hull(sprites, last, last);
    Area both = first.with(end);
    if (!scenes.flips() && fills(first, both) && fills(end, both)) {
      first = both;
      end = both;
    }
    Area flipped = first.map(scenes::mirrored);
    List<Area> views = new ArrayList<>();
    for (int key = 0; key <= last; key++) {
      if (key <= scenes.firstMove() || key >= scenes.lastMove()) {
        views.add(key <= scenes.firstMove() ? first : end);
      } else {
        views.add(flipped.towards(end, scenes.progress(key)).with(Reel.hull(sprites, key, last)));
      }
    }
    return views;
  }

  private static boolean fills(Area part, Area whole) {
    return whole.width() <= SLACK * part.width() && whole.height() <= SLACK * part.height();
  }
}
