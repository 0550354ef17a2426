package org.orthomorph.internal.core.keyframes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;

/**
 * Turns drawings on the grid of ranks into the linear morphs that users see. It remembers where
 * each point of the edges was when the step at hand began. A step stays planar under any strictly
 * increasing change of its last frame's coordinates, so those are free to be chosen.
 */
public final class KeyFrames {
  /** A node's travel is easier to see than a bend's. */
  private static final int NODE_WEIGHT = 16;

  private static final int BEND_WEIGHT = 1;

  private record Scales(RankValues x, RankValues y) {}

  private record Way(Rational from, Rational to) {}

  private final ConnectedPair connected;
  private final Unification pair;
  private final VisiblePart visible;
  private final FrameSizes sizes;
  private Frame start;
  private Rational progressAtStart = Rational.ZERO;

  /*@ private invariant start.points().size() == pair.graph().edges().size(); @*/

  /** Starts at the source. */
  public KeyFrames(ConnectedPair connected, Unification pair) {
    this.connected = connected;
    this.pair = pair;
    this.visible = VisiblePart.of(connected, pair);
    this.sizes =
        new FrameSizes(connected.strip(connected.source()), connected.strip(connected.target()));
    this.start = Frame.of(pair.graph(), pair.source());
  }

  /** Adds a move to the step at hand. */
  public void follow(Move move) {
    start = start.subdividedFor(move);
  }

  /**
   * Returns the linear morph to a drawing, unless what users see need not move to get there.
   *
   * @param progress how far the drawing is on the way from the source to the target, below 1
   */
  public Optional<Step> stepTo(WiredDrawing drawing, Rational progress) {
    WiredDrawing simplified = drawing.simplified();
    Optional<Scales> unmoved = valuesThatShow(drawing, start);
    Scales values =
        unmoved.or(() -> targetValues(simplified)).orElseGet(() -> calmValues(drawing, progress));
    RankValues x = values.x().filledFor(drawing, Axis.HORIZONTAL);
    RankValues y = values.y().filledFor(drawing, Axis.VERTICAL);
    Optional<Step> step = Optional.empty();
    if (unmoved.isEmpty()) {
      step = Optional.of(stepTo(Frame.scaled(drawing, x::of, y::of)));
      progressAtStart = progress;
    }
    start = Frame.scaled(simplified, x::of, y::of);
    return step;
  }

  /**
   * Returns the last linear morph, which sends each cell to its point of the target (Section 3).
   */
  /*@ requires straight.spirality() == 0; @*/
  public Step stepToTarget(WiredDrawing straight) {
    return stepTo(
        Frame.scaled(straight, byCell(straight, WireFamily.TB), byCell(straight, WireFamily.LR)));
  }

  /** Returns the last linear morph from a drawing in which no edge has a bend. */
  public Step stepToTarget() {
    return stepTo(Frame.of(pair.graph(), pair.target()));
  }

  private Step stepTo(Frame end) {
    return new Step(shown(start), shown(end));
  }

  private Drawing shown(Frame frame) {
    return connected.strip(frame.joined(connected.source(), pair.subdivisions()));
  }

  private IntFunction<Rational> byCell(WiredDrawing straight, WireFamily family) {
    Contract.check(straight.spirality() == 0, "all wires are straight");
    Axis axis = family.direction().axis().other();
    List<Integer> lines =
        straight.wires(family).stream().map(wire -> wire.path().first().on(axis)).toList();
    List<Rational> values = pair.target().coordinates(axis);
    return rank -> values.get(-1 - Collections.binarySearch(lines, rank));
  }

  /**
   * Returns the values of x and of y under which a drawing looks like a frame, if it is similar.
   */
  private Optional<Scales> valuesThatShow(WiredDrawing drawing, Frame frame) {
    List<EdgePoint> points = visible.pointsIn(drawing);
    Function<Axis, Optional<RankValues>> on =
        axis ->
            RankValues.of(drawing, axis, points, point -> axis.of(frame.at(point)))
                .filter(RankValues::increase);
    return on.apply(Axis.HORIZONTAL)
        .flatMap(x -> on.apply(Axis.VERTICAL).map(y -> new Scales(x, y)));
  }

  /** A drawing that already looks similar to the target goes straight to it. */
  private Optional<Scales> targetValues(WiredDrawing simplified) {
    if (visible.edges().stream().anyMatch(edge -> simplified.drawn(edge).path().bendCount() > 0)) {
      return Optional.empty();
    }
    Function<EdgePoint, Point> end = point -> pair.target().position(nearerEnd(point, simplified));
    return valuesThatShow(
        simplified, Frame.of(simplified, p -> end.apply(p).x(), p -> end.apply(p).y()));
  }

  private Scales calmValues(WiredDrawing drawing, Rational progress) {
    Rational share =
        progress.subtract(progressAtStart).divide(Rational.ONE.subtract(progressAtStart));
    List<EdgePoint> nodes = visible.nodesIn(drawing);
    List<EdgePoint> bends = visible.cornersIn(drawing);
    // Many points have the same way, and arithmetic on fractions is slow.
    Map<Way, Rational> known = new HashMap<>();
    Function<Way, Rational> wanted =
        way -> known.computeIfAbsent(way, it -> Interval.interpolate(it.from(), it.to(), share));
    Function<Axis, RankValues> on =
        axis -> {
          List<CalmSpacing.Corner> corners = new ArrayList<>();
          nodes.forEach(node -> corners.add(corner(node, true, drawing, axis, wanted)));
          bends.forEach(bend -> corners.add(corner(bend, false, drawing, axis, wanted)));
          return CalmSpacing.of(corners, axis, sizes, progress);
        };
    return new Scales(on.apply(Axis.HORIZONTAL), on.apply(Axis.VERTICAL));
  }

  /** The function says where on its remaining way a point should be after this step. */
  private CalmSpacing.Corner corner(
      EdgePoint point,
      boolean isNode,
      WiredDrawing drawing,
      Axis axis,
      Function<Way, Rational> onWay) {
    Vertex vertex = nearerEnd(point, drawing);
    Rational target = axis.of(pair.target().position(vertex));
    Rational wanted = onWay.apply(new Way(axis.of(start.at(point)), target));
    return new CalmSpacing.Corner(
        point.in(drawing).on(axis),
        new IsotonicRegression.Wanted(wanted, isNode ? NODE_WEIGHT : BEND_WEIGHT),
        axis.of(pair.source().position(vertex)),
        target,
        isNode && pair.source().position(vertex).equals(pair.target().position(vertex)));
  }

  private static Vertex nearerEnd(EdgePoint point, WiredDrawing drawing) {
    int last = drawing.drawn(point.edge()).path().segmentCount();
    return 2 * point.index() <= last ? point.edge().first() : point.edge().second();
  }
}
