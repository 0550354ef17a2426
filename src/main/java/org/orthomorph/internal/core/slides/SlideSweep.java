package org.orthomorph.internal.core.slides;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Crossing;
import org.orthomorph.internal.core.geometry.Sweeps;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.operations.MovablePoint;
import org.orthomorph.paper.operations.Redrawing;

/**
 * Composes zigzag-eliminating slides by a sweep from left to right, as proofs-notes/slides.md
 * explains. The words are for vertical middles.
 *
 * <pre>
 *         +--------+                  a             c
 *     a   |   b    |   c      ->    -----------------
 *   ------+        +------                   b
 * </pre>
 *
 * <p>Invariant: the points behind the sweep line have their final order of heights, and those ahead
 * still have their old one. The {@link HeightOrder} says how the two interleave. So each point is
 * visited once, however many slides move it, and m points and crossings take O(m log m) time.
 */
public final class SlideSweep {
  /** The order on one line: what is left of the middles there, their slides, and what is right. */
  private enum PlaceOnLine {
    LEFT,
    MIDDLE,
    RIGHT
  }

  private sealed interface Event {
    int position();
  }

  private record PointEvent(int position, MovablePoint point, int oldHeight) implements Event {}

  private record SlideEvent(int position, Zigzag zigzag) implements Event {}

  private final Direction up;
  private final Direction right;
  private final Redrawing redrawing;
  private final List<Event> events = new ArrayList<>();
  private int greatestHeight;

  private SlideSweep(WiredDrawing before, Zigzag any) {
    this.up = any.up();
    this.right = any.right();
    this.redrawing = new Redrawing(before);
  }

  /** Takes one or more zigzags with parallel middles. */
  public static Move apply(WiredDrawing before, List<Zigzag> zigzags) {
    SlideSweep sweep = new SlideSweep(before, zigzags.get(0));
    sweep.redrawing.points().forEach(point -> sweep.visit(point, PlaceOnLine.LEFT));
    zigzags.forEach(
        zigzag ->
            sweep.events.add(
                new SlideEvent(sweep.position(zigzag.leftBend(), PlaceOnLine.MIDDLE), zigzag)));
    sweep.cutCrossers(before, zigzags.stream().map(Zigzag::middle).toList());
    sweep.moveAllPoints();
    zigzags.forEach(sweep::closeMiddle);
    return sweep.redrawing.finish();
  }

  private int position(GridPoint at, PlaceOnLine place) {
    return Math.multiplyExact(3, at.towards(right)) + place.ordinal();
  }

  private MovablePoint visit(MovablePoint point, PlaceOnLine side) {
    int height = point.start().towards(up);
    greatestHeight = Math.max(greatestHeight, height);
    events.add(new PointEvent(position(point.start(), side), point, height));
    return point;
  }

  /**
   * The cuts on one middle stand ε apart, which is the staircase that the paper's bend-creating
   * slides make of it.
   */
  private void cutCrossers(WiredDrawing before, List<Piece> middles) {
    List<Piece> crossers = new ArrayList<>(before.segments());
    crossers.addAll(before.links(right.axis()));
    Map<Piece, Integer> cutsSoFar = new IdentityHashMap<>();
    for (Crossing<Piece> cut : Sweeps.<Piece>crossings(right.axis(), crossers, middles)) {
      Piece middle = cut.along(up.axis());
      int stair = cutsSoFar.getOrDefault(middle, 0) + (new Zigzag(middle).rises() ? 1 : -1);
      cutsSoFar.put(middle, stair);
      redrawing.insert(
          cut.along(right.axis()),
          right,
          visit(new MovablePoint(cut.point()).offset(right, stair), PlaceOnLine.LEFT),
          visit(new MovablePoint(cut.point()).offset(right, stair), PlaceOnLine.RIGHT));
    }
  }

  private void moveAllPoints() {
    HeightOrder order = new HeightOrder(greatestHeight);
    List<MovablePoint> passed = new ArrayList<>(events.size());
    List<HeightOrder.NewHeight> heights = new ArrayList<>(events.size());
    for (Event event : CountingSort.<Event>by(Event::position, events)) {
      if (event instanceof PointEvent visit) {
        passed.add(visit.point());
        heights.add(order.newHeightOf(visit.oldHeight()));
      } else if (event instanceof SlideEvent slide) {
        order.slide(slide.zigzag().leftBend().towards(up), slide.zigzag().rightBend().towards(up));
      }
    }
    order.assignRanks();
    for (int i = 0; i < passed.size(); i++) {
      passed.get(i).set(up.axis(), heights.get(i).rank());
    }
  }

  /**
   * The sweep took the right bend to be left of its own middle. It goes where the left bend went.
   */
  private void closeMiddle(Zigzag zigzag) {
    List<MovablePoint> points = redrawing.pointsOf(zigzag.middle().curve());
    MovablePoint from = points.get(zigzag.middle().index());
    MovablePoint to = points.get(zigzag.middle().index() + 1);
    long joined = (zigzag.headsRight() ? from : to).on(up.axis());
    from.set(up.axis(), joined);
    to.set(up.axis(), joined);
  }
}
