package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.INDEPENDENCE;
import static org.orthomorph.internal.lemmas.Lemma.MERGE;
import static org.orthomorph.internal.lemmas.Lemma.REROUTE;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation.Shear;
import org.orthomorph.internal.trace.LemmaVerdict;

/** The lemmas that relate the scenes before and after a shear. */
final class ShearCheck {
  private final Shear shear;
  private final Segments before;
  private final Crossings crossings;
  private final Segments after;
  private final boolean[] vanishes;

  ShearCheck(Shear shear, Survey before, Survey after) {
    this.shear = shear;
    this.before = before.segments();
    this.crossings = before.crossings();
    this.after = after.segments();
    this.vanishes = vanishing(shear, before.segments(), before.crossings());
  }

  /** Marks the links of the shear's levels, and the edges' uncrossed zigzags if it takes those. */
  private static boolean[] vanishing(Shear shear, Segments segments, Crossings crossings) {
    boolean[] vanishes = new boolean[segments.pointCount()];
    Family family = shear.family();
    for (int level : shear.levels()) {
      for (int wire = segments.firstWire(family); wire < segments.endOfWires(family); wire++) {
        for (int link = segments.first(wire); link < segments.last(wire); link++) {
          vanishes[link] |= segments.level(link) == level;
        }
      }
    }
    for (int segment = 0; shear.edgeZigzags() && segments.isOnEdge(segment); segment++) {
      vanishes[segment] =
          segments.isZigzagMiddle(segment)
              && segments.axis(segment) == shear.axis()
              && !crossings.isCrossed(segment);
    }
    return vanishes;
  }

  private boolean vanishes(int segment) {
    return vanishes[segment];
  }

  /**
   * {@code lem:independence}: no wire of the other family gains spirality. It counts the wires that
   * the shear has cut; the extreme is their largest spirality.
   */
  LemmaVerdict independence() {
    Family family = shear.family().other();
    int cut = 0;
    int extreme = 0;
    for (int wire = before.firstWire(family); wire < before.endOfWires(family); wire++) {
      if (after.spirality(wire) > before.spirality(wire)) {
        throw INDEPENDENCE.fails(
            "the spirality of %s grows from %s to %s",
            before.describePath(wire), before.spirality(wire), after.spirality(wire));
      }
      if (after.length(wire) != before.length(wire)) {
        cut++;
        extreme = Math.max(extreme, after.spirality(wire));
      }
    }
    return INDEPENDENCE.holds(cut, extreme);
  }

  /** The end of {@code lem:reroute}: after rerouting, no vanishing link crosses an edge. */
  void cutsNoEdge() {
    for (int segment = 0; before.isOnEdge(segment); segment++) {
      for (int slot = crossings.start(segment); slot < crossings.end(segment); slot++) {
        if (vanishes(crossings.other(slot))) {
          throw REROUTE.fails(
              "%s vanishes, though it crosses edge %s",
              before.describe(crossings.other(slot)), before.path(segment));
        }
      }
    }
  }

  /**
   * {@code lem:merge}: all the slides happen, and nothing else does, in one planar linear morph of
   * the drawing. It counts the slides, and the extreme is the same number.
   */
  LemmaVerdict merge() {
    int slides = 0;
    for (int segment = 0; segment < vanishes.length; segment++) {
      if (vanishes[segment]) {
        slides++;
        if (!before.isZigzagMiddle(segment) || before.axis(segment) != shear.axis()) {
          throw MERGE.fails(
              "%s is not the middle of a zigzag along the shear", before.describe(segment));
        }
      }
    }
    for (int wire = before.edgeCount(); wire < before.pathCount(); wire++) {
      follow(wire, null);
    }
    Slide slide = new Slide(shear.axis(), before);
    for (int edge = 0; edge < before.edgeCount(); edge++) {
      addVertex(slide, before.first(edge), after.first(edge));
      follow(edge, slide);
      addVertex(slide, before.last(edge), after.last(edge));
    }
    slide.requirePlanar();
    return MERGE.holds(slides, slides);
  }

  private void addVertex(Slide slide, int point, int pointAfter) {
    Axis along = shear.axis();
    int x = before.coordinate(along.other(), point);
    int xAfter = after.coordinate(along.other(), pointAfter);
    slide.post(x, xAfter);
    slide.piece(point, before.coordinate(along, point), after.coordinate(along, pointAfter));
    slide.post(x, xAfter);
  }

  /**
   * Matches a path with what becomes of it: the neighbours of a vanishing segment join, and a
   * segment gets a riser wherever it crosses one. An edge's motion is added to the slide.
   */
  private void follow(int path, @Nullable Slide slide) {
    Follower follower = new Follower(MERGE, after, path);
    int first = before.first(path);
    int image = 0;
    for (int segment = first; segment < before.last(path); segment++) {
      if (vanishes(segment)) {
        if (slide != null) {
          slide.vanishingPost(before.line(segment));
        }
        continue;
      }
      int direction = before.direction(segment);
      if (segment == first || !vanishes(segment - 1)) {
        image = follower.follow(direction);
      }
      add(slide, segment, image);
      for (int slot = crossings.start(segment); slot < crossings.end(segment); slot++) {
        int link = crossings.other(slot);
        if (vanishes(link)) {
          // The riser turns as the link's wire does when it comes to the next link.
          add(
              slide,
              link,
              follower.follow(direction + before.level(link + 1) - before.level(link)));
          image = follower.follow(direction);
          add(slide, segment, image);
        }
      }
    }
    follower.requireEnd();
  }

  private void add(@Nullable Slide slide, int segment, int image) {
    if (slide == null) {
      return;
    }
    if (before.axis(segment) == shear.axis()) {
      slide.post(before.line(segment), after.line(image));
    } else {
      slide.piece(segment, before.line(segment), after.line(image));
    }
  }
}
