package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Sprite.Role;

/**
 * A film made ready for any picture. Scene k runs from key frame k to key frame k + 1.
 *
 * @param scenes what happens in each scene, in words
 * @param sprites from the back to the front
 * @param views what each key frame shows of the plane
 * @param paper the background, if the diagrams have their own. The theme is then always light.
 */
record Reel(List<String> scenes, List<Sprite> sprites, List<Area> views, Optional<String> paper) {
  private static final double FADE_SECONDS = 0.8;
  private static final double LEAST_SECONDS = 0.4;
  private static final double MOST_SECONDS = 1.5;

  /** How far a box and how far a bend moves in a second. */
  private static final double BOX_SPEED = 30;

  private static final double BEND_SPEED = 100;

  /** Returns the rectangle round all that shows in a key frame. */
  static Area hull(List<Sprite> sprites, int key, int lastKey) {
    return Area.round(
        sprites.stream()
            .filter(it -> it.showsAt(key, lastKey))
            .flatMap(it -> it.pose(key).stream())
            .toList());
  }

  /** Returns the size of a picture in which both diagrams have their own scale or more. */
  Area sheet() {
    return views
        .get(0)
        .centred()
        .with(views.get(scenes.size()).centred())
        .with(new Area(Spot.ORIGIN, 1, 1));
  }

  /** Returns a colour as it is to be written. */
  String colour(String colour) {
    return paper.isPresent() ? Colours.inLight(colour) : colour;
  }

  /** Returns how long each scene plays: the longer, the farther something moves in it. */
  List<Double> seconds() {
    List<Double> seconds = new ArrayList<>(Collections.nCopies(scenes.size(), LEAST_SECONDS));
    for (Sprite sprite : sprites) {
      for (int scene = sprite.first(); scene < sprite.last(); scene++) {
        double moving =
            LEAST_SECONDS
                + travel(sprite, scene) / (sprite.role() == Role.BOX ? BOX_SPEED : BEND_SPEED);
        double fading = sprite.opacityAt(scene) == sprite.opacityAt(scene + 1) ? 0 : FADE_SECONDS;
        seconds.set(
            scene, Math.max(seconds.get(scene), Math.min(MOST_SECONDS, Math.max(moving, fading))));
      }
    }
    return seconds;
  }

  private static double travel(Sprite sprite, int scene) {
    double farthest = 0;
    for (int mark = 0; mark < sprite.pose(scene).size(); mark++) {
      List<Spot> from = sprite.pose(scene).get(mark).points();
      List<Spot> to = sprite.pose(scene + 1).get(mark).points();
      for (int i = 0; i < from.size(); i++) {
        farthest = Math.max(farthest, from.get(i).distance(to.get(i)));
      }
    }
    return farthest;
  }
}
