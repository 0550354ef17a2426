package org.orthomorph.paper.lemmas;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.orthomorph.internal.kernel.BendSeparationOnPaths;
import org.orthomorph.internal.kernel.CellBendsOnPaths;
import org.orthomorph.internal.kernel.CrossingSpiralityOnPaths;
import org.orthomorph.internal.kernel.ProperWiresOnPaths;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.WiredDrawing;

/**
 * Hands a drawing's coordinates to the proved checkers that try all pairs of segments. They check
 * the spiralities and crossings that they are given, so a crossing that a sweep misses is noticed.
 */
final class AllPairsChecks {
  /** The most segments and links that a run's drawing may have to be checked in this way. */
  private static final int MOST_PIECES = 400;

  private final Arrangement arrangement;
  private final WiredDrawing drawing;
  private final PathPoints points;

  AllPairsChecks(Arrangement arrangement) {
    this.arrangement = arrangement;
    this.drawing = arrangement.drawing();
    this.points = new PathPoints(drawing, false);
  }

  static Optional<AllPairsChecks> ifSmall(Arrangement arrangement) {
    long pieces =
        arrangement.drawing().curves().stream().mapToLong(it -> it.path().segmentCount()).sum();
    return pieces <= MOST_PIECES ? Optional.of(new AllPairsChecks(arrangement)) : Optional.empty();
  }

  /** Refutes a lemma that has just held by its formula, unless this second check agrees. */
  void confirm(Lemma lemma, Predicate<AllPairsChecks> holds, Consumer<Finding> report) {
    if (!holds.test(this)) {
      report.accept(
          lemma.refutedBy(
              "the check of all pairs of segments refutes it, though the sweep does not"));
    }
  }

  /** Section 3, against a target with the same graph and as many wires. */
  boolean properWires(AllPairsChecks target) {
    PathPoints p = points;
    PathPoints t = target.points;
    int vertices = drawing.graph().vertices().size();
    int firstTb = p.wires + drawing.lrWires().size();
    int end = firstTb + drawing.tbWires().size();
    return ProperWiresOnPaths.keepVertices(
            p.x, p.y, p.path, t.x, t.y, t.path, vertices, p.wires, firstTb, true)
        && ProperWiresOnPaths.keepVertices(
            p.y, p.x, p.path, t.y, t.x, t.path, vertices, firstTb, end, false)
        && ProperWiresOnPaths.keepCrossings(
            p.x,
            p.y,
            p.path,
            crossings(Meeting::own),
            crossings(Meeting::other),
            t.x,
            t.y,
            t.path,
            target.crossings(Meeting::own),
            target.crossings(Meeting::other),
            p.wires);
  }

  /** Lemma 2. */
  boolean equalCrossingSpirality() {
    return CrossingSpiralityOnPaths.whereWiresCross(
        points.x, points.y, points.path, points.wires, turnSums());
  }

  /** Lemma 9. */
  boolean equalSegmentSpirality() {
    return CrossingSpiralityOnPaths.alongSegments(
        points.x, points.y, points.path, points.wires, turnSums());
  }

  /** Lemma 11. */
  boolean bendSeparation(ToIntFunction<GraphEdge> rotations, Moment moment) {
    int[] atPoints =
        points.valuesOn(
            drawing.edges(), piece -> rotations.applyAsInt(((EdgeSegment) piece).edge()));
    return BendSeparationOnPaths.holds(
        points.x, points.y, points.path, points.wires, atPoints, moment == Moment.AFTER_THE_OFFSET);
  }

  /** Lemma 12. */
  boolean bendDifference(Moment moment) {
    return cellBends(Integer.MAX_VALUE, BendDifference.allowed(moment));
  }

  /** Theorem 15, in the cells of the vertices. By Lemma 11 the others have no bends. */
  boolean constantBends(int most) {
    return cellBends(most, most);
  }

  /** Confirms both of those. One pass serves both, unless it fails. */
  void confirmCellBends(int most, Moment moment, Consumer<Finding> report) {
    if (!cellBends(most, BendDifference.allowed(moment))) {
      confirm(Lemma.BEND_DIFFERENCE, it -> it.bendDifference(moment), report);
      confirm(Lemma.CONSTANT_BENDS, it -> it.constantBends(most), report);
    }
  }

  private boolean cellBends(int most, int difference) {
    PathPoints halves = new PathPoints(drawing, true);
    return CellBendsOnPaths.holds(halves.x, halves.y, halves.path, halves.wires, most, difference);
  }

  private int[] turnSums() {
    return points.valuesOn(
        drawing.curves(), piece -> piece.curve().path().turnSumBefore(piece.index()));
  }

  /** Returns one of the two pieces of each crossing, in order along the wires. */
  private int[] crossings(Function<Meeting, Piece> side) {
    return drawing.wires().stream()
        .flatMap(wire -> arrangement.along(wire).stream())
        .map(side)
        .mapToInt(points::indexOf)
        .toArray();
  }
}
