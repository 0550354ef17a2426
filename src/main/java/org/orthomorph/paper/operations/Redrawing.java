package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * A drawing while an operation moves its points and adds new ones. Ranks replace the coordinates at
 * the end, so an operation may say "by ε" as the paper does.
 *
 * <pre>{@code
 * Redrawing redrawing = new Redrawing(before);
 * List<MovablePoint> points = redrawing.pointsOf(link.wire());
 * points.get(link.index()).offset(Direction.EAST, 1);
 * points.get(link.index() + 1).offset(Direction.EAST, 1);
 * return redrawing.finish();
 * }</pre>
 */
public final class Redrawing {
  /** Consecutive new points inside a piece, in the order in which its curve passes them. */
  private record Insertion(Piece piece, List<MovablePoint> points) {
    long progress() {
      return piece.direction().sign() * points.get(0).on(piece.axis());
    }
  }

  private final WiredDrawing before;
  private final Map<Curve, List<MovablePoint>> oldPoints = new IdentityHashMap<>();
  private final Map<Curve, List<Insertion>> insertions = new IdentityHashMap<>();

  /** Starts from a drawing in which nothing has moved. */
  public Redrawing(WiredDrawing before) {
    this.before = before;
  }

  /** Returns the points that one of the drawing's curves had. */
  public List<MovablePoint> pointsOf(Curve curve) {
    return oldPoints.computeIfAbsent(
        own(curve), key -> Lists.map(key.path().points(), MovablePoint::new));
  }

  /** Returns the points that all curves had. */
  public List<MovablePoint> points() {
    List<MovablePoint> all = new ArrayList<>();
    before.curves().forEach(curve -> all.addAll(pointsOf(curve)));
    return all;
  }

  /**
   * Adds points to a piece, in the order of someone who travels along it in the given direction.
   */
  public void insert(Piece piece, Direction travel, MovablePoint... points) {
    List<MovablePoint> inOrder = new ArrayList<>(List.of(points));
    if (piece.direction() != travel) {
      Collections.reverse(inOrder);
    }
    insertionsIn(own(piece.curve())).add(new Insertion(piece, inOrder));
  }

  /** Returns the result. The wires lose their idle bends, and the edges keep theirs. */
  public Move finish() {
    List<MovablePoint> all = new ArrayList<>();
    Map<Curve, Integer> firstOf = new IdentityHashMap<>();
    List<List<Move.Origin>> origins = new ArrayList<>();
    for (Curve curve : before.curves()) {
      firstOf.put(curve, all.size());
      all.addAll(withInsertions(curve));
      if (curve instanceof DrawnEdge edge) {
        origins.add(origins(edge));
      }
    }
    List<GridPoint> ranked = ranked(all);
    WiredDrawing after =
        before.redrawn(
            curve -> {
              int first = firstOf.getOrDefault(curve, 0);
              List<GridPoint> points = ranked.subList(first, first + pointCount(curve));
              OrthogonalPath path = new OrthogonalPath(points);
              return curve instanceof Wire ? path.simplified() : path;
            });
    return new Move(before, after, origins);
  }

  /** Returns the drawing's own copy of a curve, by which the maps know it. */
  private Curve own(Curve curve) {
    Preconditions.require(before.has(curve), "it changes only the curves of its drawing");
    return curve instanceof Wire wire
        ? before.wires(wire.family()).get(wire.index())
        : before.drawn(((DrawnEdge) curve).edge());
  }

  private List<Insertion> insertionsIn(Curve curve) {
    return insertions.computeIfAbsent(curve, key -> new ArrayList<>());
  }

  private int pointCount(Curve curve) {
    return pointsOf(curve).size()
        + insertionsIn(curve).stream().mapToInt(insertion -> insertion.points().size()).sum();
  }

  private List<MovablePoint> withInsertions(Curve curve) {
    List<Insertion> added = insertionsIn(curve);
    added.sort(
        Comparator.<Insertion>comparingInt(insertion -> insertion.piece().index())
            .thenComparingLong(Insertion::progress));
    List<MovablePoint> old = pointsOf(curve);
    List<MovablePoint> points = new ArrayList<>();
    int next = 0;
    for (Insertion insertion : added) {
      points.addAll(old.subList(next, insertion.piece().index() + 1));
      points.addAll(insertion.points());
      next = insertion.piece().index() + 1;
    }
    points.addAll(old.subList(next, old.size()));
    return points;
  }

  private List<Move.Origin> origins(DrawnEdge edge) {
    List<Move.Origin> origins = new ArrayList<>();
    EdgePoint.along(edge).forEach(point -> origins.add(new Move.Origin(point, false)));
    for (Insertion insertion : insertionsIn(edge)) {
      Move.Origin inside =
          new Move.Origin(new EdgePoint(edge.edge(), insertion.piece().index()), true);
      origins.addAll(Collections.nCopies(insertion.points().size(), inside));
    }
    // The sort is stable, so each old point stays before the new ones on its segment.
    origins.sort(Comparator.comparingInt(origin -> origin.point().index()));
    return origins;
  }

  private static List<GridPoint> ranked(List<MovablePoint> points) {
    int[] xs = ranks(points, Axis.HORIZONTAL);
    int[] ys = ranks(points, Axis.VERTICAL);
    return Lists.tabulate(xs.length, i -> new GridPoint(xs[i], ys[i]));
  }

  private static int[] ranks(List<MovablePoint> points, Axis axis) {
    long[] coordinates = new long[points.size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = points.get(i).on(axis);
    }
    return Ranks.of(coordinates);
  }
}
