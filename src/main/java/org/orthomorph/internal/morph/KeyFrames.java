package org.orthomorph.internal.morph;

import static org.orthomorph.internal.scene.Axis.HORIZONTAL;
import static org.orthomorph.internal.scene.Axis.VERTICAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.orthomorph.internal.connect.ConnectedPair;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.wires.Coordinates;
import org.orthomorph.internal.wires.Unification;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * Turns scenes into the linear morphs that users see. It remembers where each point of the edges
 * was when the step at hand began. Any strictly monotone change of coordinates keeps a step planar,
 * so each key frame is spaced afresh, and its numbers do not grow from step to step.
 */
final class KeyFrames {
  private final ConnectedPair ties;
  private final Unification pair;
  private final Visible visible;
  private final Box sourceBox;
  private final Box targetBox;
  private final Track targetX;
  private final Track targetY;
  private Track startX;
  private Track startY;
  private Rational progressAtStart = Rational.ZERO;

  KeyFrames(ConnectedPair ties, Unification pair) {
    this.ties = ties;
    this.pair = pair;
    this.visible = new Visible(pair.graph(), ties.userNodes(), pair.firstPiece(ties.userEdges()));
    this.sourceBox = Box.round(ties.strip(ties.source()));
    this.targetBox = Box.round(ties.strip(ties.target()));
    this.targetX = Track.of(pair.graph(), pair.target(), HORIZONTAL);
    this.targetY = Track.of(pair.graph(), pair.target(), VERTICAL);
    this.startX = Track.of(pair.graph(), pair.source(), HORIZONTAL);
    this.startY = Track.of(pair.graph(), pair.source(), VERTICAL);
  }

  void follow(Scene before, Change change) {
    startX = startX.through(before, change);
    startY = startY.through(before, change);
  }

  /**
   * Returns the linear morph to a scene, unless the drawing need not move to get there.
   *
   * @param simplified the same scene, with which the next step starts
   * @param progress how far the frame's box is on its way from the source's to the target's
   */
  Optional<Step> stepTo(Scene scene, Scene simplified, Rational progress) {
    Optional<Scale> sameX = startX.scaleFor(scene.edges(), scene, visible);
    Optional<Scale> sameY = startY.scaleFor(scene.edges(), scene, visible);
    if (sameX.isPresent() && sameY.isPresent()) {
      startAt(simplified, sameX.get(), sameY.get());
      return Optional.empty();
    }
    // A drawing that is already similar to the target goes straight to it.
    Optional<Scale> finalX = targetX.scaleFor(simplified.edges(), scene, visible);
    Optional<Scale> finalY = targetY.scaleFor(simplified.edges(), scene, visible);
    boolean similar = finalX.isPresent() && finalY.isPresent();
    Box box = sourceBox.towards(targetBox, progress);
    Rational share =
        progress.subtract(progressAtStart).divide(Rational.ONE.subtract(progressAtStart));
    Layout layout = new Layout(scene, visible.landmarks(scene), box, share);
    Scale x = similar ? finalX.get() : layout.scale(startX, targetX);
    Scale y = similar ? finalY.get() : layout.scale(startY, targetY);
    Step step = step(scene, x::valueOf, y::valueOf);
    startAt(simplified, x, y);
    progressAtStart = progress;
    return Optional.of(step);
  }

  private void startAt(Scene simplified, Scale x, Scale y) {
    startX = Track.of(simplified, HORIZONTAL, x::valueOf);
    startY = Track.of(simplified, VERTICAL, y::valueOf);
  }

  /** Returns the last linear morph, which sends each cell of the straight wires to one point. */
  Step stepToTarget(Scene straight) {
    return step(
        straight,
        byCell(straight.wires(Family.TB), HORIZONTAL, pair.target().xs()),
        byCell(straight.wires(Family.LR), VERTICAL, pair.target().ys()));
  }

  private static IntFunction<Rational> byCell(List<Polyline> wires, Axis axis, Coordinates target) {
    Contract.check(wires.stream().allMatch(wire -> wire.size() == 2), "all wires are straight");
    int[] lines = wires.stream().mapToInt(wire -> wire.coordinate(axis, 0)).toArray();
    return coordinate -> target.values().get(-1 - Arrays.binarySearch(lines, coordinate));
  }

  private Step step(Scene scene, IntFunction<Rational> x, IntFunction<Rational> y) {
    return new Step(
        drawing(startX, startY),
        drawing(Track.of(scene, HORIZONTAL, x), Track.of(scene, VERTICAL, y)));
  }

  /** Joins the unified edges into the user's again; the vertices between them become bends. */
  private Drawing drawing(Track x, Track y) {
    Drawing source = ties.source();
    List<Node> nodes = new ArrayList<>(source.nodes());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : source.edges()) {
      int firstPiece = pair.firstPiece(edges.size());
      List<Point> points = new ArrayList<>();
      for (int piece = firstPiece; piece < pair.firstPiece(edges.size() + 1); piece++) {
        for (int i = piece == firstPiece ? 0 : 1; i < x.values().get(piece).size(); i++) {
          points.add(new Point(x.value(piece, i), y.value(piece, i)));
        }
      }
      move(nodes, source.indexOf(edge.source()), points.get(0));
      move(nodes, source.indexOf(edge.target()), points.get(points.size() - 1));
      edges.add(edge.withBends(points.subList(1, points.size() - 1)));
    }
    return ties.strip(new Drawing(nodes, edges));
  }

  private static void move(List<Node> nodes, int index, Point position) {
    nodes.set(index, nodes.get(index).withPosition(position));
  }
}
