package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** A morph made ready for any picture. Step k runs from key frame k to key frame k + 1. */
final class Storyboard {
  private static final Drawing NOTHING = new Drawing(List.of(), List.of());

  private final List<Motion> motions;
  private final List<KeyFrame> keys;
  private final GivenEnds missed;

  Storyboard(List<Step> steps) {
    this(steps, Optional.empty(), GivenEnds.NONE);
  }

  /** Pairs the faulty step in the way that shows the fault, and makes room for a missed end. */
  Storyboard(List<Step> given, Optional<Fault> fault, GivenEnds ends) {
    missed = ends.missedBy(fault);
    // A morph without steps stays at its source.
    List<Step> steps =
        given.isEmpty() && fault.isPresent()
            ? ends.source().map(it -> new Step(it, it)).stream().toList()
            : given;
    motions =
        IntStream.range(0, steps.size())
            .mapToObj(i -> Motion.of(steps.get(i), fault.filter(it -> it.step().orElse(-1) == i)))
            .toList();
    keys = keyFrames(motions, missed);
  }

  /** Returns the storyboard of one drawing. */
  static Storyboard of(Drawing drawing) {
    return new Storyboard(List.of(new Step(drawing, drawing)));
  }

  private static List<KeyFrame> keyFrames(List<Motion> motions, GivenEnds missed) {
    List<Ranking> rankings = new ArrayList<>();
    List<NodeBox> boxes = new ArrayList<>();
    for (int key = 0; key <= motions.size(); key++) {
      Drawing before = key > 0 ? motions.get(key - 1).to() : missed.source().orElse(NOTHING);
      Drawing after =
          key < motions.size() ? motions.get(key).from() : missed.target().orElse(NOTHING);
      List<Point> points = new ArrayList<>(EdgeRoutes.nodesAndBends(before));
      points.addAll(EdgeRoutes.nodesAndBends(after));
      if (points.isEmpty()) {
        points.add(Point.of(0, 0));
      }
      rankings.add(Ranking.of(points));
      boxes.add(NodeBox.hull(points));
    }
    List<KeyFrame> keys = new ArrayList<>();
    for (View view : View.following(boxes)) {
      keys.add(KeyFrame.of(rankings.get(keys.size()), view));
    }
    return keys;
  }

  List<Motion> motions() {
    return motions;
  }

  /** Returns the given end that the morph misses. It is part of the first or the last key frame. */
  GivenEnds missed() {
    return missed;
  }

  List<KeyFrame> keys() {
    return keys;
  }

  /** Returns the drawing with which a step begins, or at the last key frame the target. */
  Drawing drawing(int key) {
    if (motions.isEmpty()) {
      return NOTHING;
    }
    return key < motions.size() ? motions.get(key).from() : motions.get(key - 1).to();
  }

  /** Returns {@link #drawing} on the grid. */
  Figure figure(int key) {
    return keys.get(key).placed(drawing(key));
  }

  /** Tells whether the view moves with the drawing. */
  boolean follows() {
    return keys.stream().anyMatch(key -> !key.view().equals(keys.get(0).view()));
  }

  /** Returns the share of the view's width that the morph needs. */
  double width() {
    return reach(KeyFrame::gridXs);
  }

  /** Returns the share of the view's height that the morph needs. */
  double height() {
    return reach(KeyFrame::gridYs);
  }

  private double reach(Function<KeyFrame, long[]> axis) {
    long farthest = 0;
    for (KeyFrame key : keys) {
      for (long place : axis.apply(key)) {
        farthest = Math.max(farthest, Math.abs(place));
      }
    }
    return 2.0 * farthest / View.GRID;
  }

  /**
   * Returns about how many points a picture shows. Most of a step's bends are too small to count.
   */
  int points() {
    int peak = motions.stream().mapToInt(motion -> motion.from().complexity()).max().orElse(0);
    return Math.max(peak / 4, drawing(0).nodes().size()) + 1;
  }

  /** Returns how many distinct coordinates the source has along the axis that has more. */
  int lines() {
    return Math.max(keys.get(0).gridXs().length, keys.get(0).gridYs().length);
  }

  /** Returns how many of the points would lie along a side if they formed a square grid. */
  double density() {
    return Math.sqrt(points());
  }
}
