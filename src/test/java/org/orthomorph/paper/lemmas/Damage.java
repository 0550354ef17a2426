package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.operations.MergedSlides;

/** Ways to change one curve in a random place. Some changes do no harm. */
enum Damage {
  /** An inner piece moves sideways. */
  MOVE,
  /** A narrow detour leaves a piece and comes back, across whatever is in its way. */
  DETOUR,
  /** A small loop turns the rest of a wire by a full turn. */
  CURL;

  private static final int FACTOR = 8;

  /** Returns the drawing enlarged and changed, unless the change would reach the frame. */
  Optional<WiredDrawing> to(WiredDrawing drawing, Random random) {
    List<? extends Piece> pieces = this == CURL ? drawing.links() : drawing.pieces();
    Piece piece = pieces.get(random.nextInt(pieces.size()));
    List<GridPoint> points = enlarged(piece.curve());
    Direction ahead = piece.direction();
    Direction side = ahead.turned(random.nextBoolean() ? Turn.LEFT : Turn.RIGHT);
    GridPoint start = points.get(piece.index()).moved(ahead, 4);
    int depth = 4 * (1 + random.nextInt(6));
    List<GridPoint> added =
        switch (this) {
          case MOVE ->
              points.subList(piece.index(), piece.index() + 2).stream()
                  .map(point -> point.moved(side, depth))
                  .toList();
          case DETOUR ->
              List.of(
                  start,
                  start.moved(side, depth),
                  start.moved(side, depth).moved(ahead, 1),
                  start.moved(ahead, 1));
          case CURL ->
              List.of(
                  start,
                  start.moved(side, 1),
                  start.moved(side, 1).moved(ahead, -1),
                  start.moved(side, -1).moved(ahead, -1),
                  start.moved(side, -1).moved(ahead, 1),
                  start.moved(ahead, 1));
        };
    if (this == MOVE) {
      if (piece.index() == 0 || piece.index() == piece.curve().path().bendCount()) {
        return Optional.empty();
      }
      points.subList(piece.index(), piece.index() + 2).clear();
    }
    points.addAll(piece.index() + (this == MOVE ? 0 : 1), added);
    OrthogonalPath path = new OrthogonalPath(points);
    if (!path.alternates() || !added.stream().allMatch(point -> isInside(point, drawing))) {
      return Optional.empty();
    }
    return Optional.of(
        drawing.redrawn(it -> it == piece.curve() ? path : new OrthogonalPath(enlarged(it))));
  }

  /** Moves a piece of the slides' result past another, if one keeps its turns and crossings so. */
  static Optional<WiredDrawing> toTheOrderOfCoordinates(Run.Change slides) {
    Axis axis = ((MergedSlides) slides.operation()).axis();
    List<Piece> across =
        slides.after().pieces().stream().filter(it -> it.runsAlong(axis.other())).toList();
    return across.stream()
        .filter(it -> it.index() > 0 && it.index() < it.curve().path().bendCount())
        .filter(it -> across.stream().anyMatch(next -> next.low(axis) == it.low(axis) + 1))
        .map(it -> pushed(slides.after(), it, axis.increasing()))
        .filter(it -> directions(it).equals(directions(slides.after())))
        .filter(it -> Lemma.WELL_FORMED.check(it).holds())
        .filter(it -> Lemma.PROPER_WIRES.check(slides.operation(), slides.before(), it).holds())
        .findFirst();
  }

  private static WiredDrawing pushed(WiredDrawing drawing, Piece piece, Direction side) {
    List<GridPoint> points = enlarged(piece.curve());
    points.subList(piece.index(), piece.index() + 2).replaceAll(it -> it.moved(side, FACTOR + 1));
    return drawing.redrawn(it -> new OrthogonalPath(it == piece.curve() ? points : enlarged(it)));
  }

  private static List<Direction> directions(WiredDrawing drawing) {
    return drawing.pieces().stream().map(Piece::direction).toList();
  }

  private static List<GridPoint> enlarged(Curve curve) {
    List<GridPoint> points = new ArrayList<>(curve.path().points());
    points.replaceAll(point -> new GridPoint(FACTOR * point.x(), FACTOR * point.y()));
    return points;
  }

  private static boolean isInside(GridPoint point, WiredDrawing drawing) {
    List<Piece> pieces = drawing.pieces();
    return List.of(Axis.values()).stream()
        .allMatch(
            axis ->
                pieces.stream().anyMatch(it -> FACTOR * it.low(axis) < point.on(axis))
                    && pieces.stream().anyMatch(it -> FACTOR * it.high(axis) > point.on(axis)));
  }
}
