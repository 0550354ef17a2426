package org.orthomorph.internal.lemmas;

import org.orthomorph.internal.scene.Axis;

/**
 * The motion of the drawing in a kink or a twist, which are bend-creating slides. The new segments
 * grow from points. If the old ones keep their order on both axes, then segments that meet at some
 * time also meet at the end, where the scene is sound: the morph is planar.
 */
final class NewBends {
  private final Segments before;
  private final Segments after;
  private final KeptOrder xs;
  private final KeptOrder ys;

  NewBends(Survey before, Survey after) {
    this.before = before.segments();
    this.after = after.segments();
    xs = new KeptOrder(Axis.HORIZONTAL, this.before);
    ys = new KeptOrder(Axis.VERTICAL, this.before);
    for (int vertex = 0; vertex < before.vertices().count(); vertex++) {
      int point = before.vertices().point(vertex);
      int image = after.vertices().point(vertex);
      xs.add(
          this.before.coordinate(Axis.HORIZONTAL, point),
          this.after.coordinate(Axis.HORIZONTAL, image));
      ys.add(
          this.before.coordinate(Axis.VERTICAL, point),
          this.after.coordinate(Axis.VERTICAL, image));
    }
  }

  /** Passes the next segment of an edge, which must be all or part of an old one. */
  void follow(Follower follower, int segment) {
    int image = follower.follow(before.direction(segment));
    (before.axis(segment) == Axis.VERTICAL ? xs : ys).add(before.line(segment), after.line(image));
  }

  void requirePlanar() {
    xs.require();
    ys.require();
  }
}
