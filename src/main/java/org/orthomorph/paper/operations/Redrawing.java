package org.orthomorph.paper.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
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

  /** A curve's old points, and the new ones. */
  private record Points(Curve curve, List<MovablePoint> old, List<Insertion> added) {
    /** Returns all of them in order, and puts the new ones in order too. */
    List<MovablePoint> inOrder() {
      if (added.isEmpty()) {
        return old;
      }
      added.sort(ALONG_THE_CURVE);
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

    /** Each old point comes before the new ones on its segment. */
    List<Move.Origin> origins(GraphEdge edge) {
      List<Move.Origin> origins = new ArrayList<>(old.size());
      for (int index = 0, next = 0; index < old.size(); index++) {
        EdgePoint point = new EdgePoint(edge, index);
        origins.add(new Move.Origin(point, false));
        for (; next < added.size() && added.get(next).piece().index() == index; next++) {
          int count = added.get(next).points().size();
          origins.addAll(Collections.nCopies(count, new Move.Origin(point, true)));
        }
      }
      return origins;
    }
  }

  private static final Comparator<Insertion> ALONG_THE_CURVE =
      Comparator.<Insertion>comparingInt(insertion -> insertion.piece().index())
          .thenComparingLong(Insertion::progress);

  private final WiredDrawing before;

  /** In the order of {@link WiredDrawing#curves()}. */
  private final List<Points> curves;

  /** Starts from a drawing in which nothing has moved. */
  public Redrawing(WiredDrawing before) {
    this.before = before;
    this.curves =
        Lists.map(
            before.curves(),
            curve ->
                new Points(
                    curve, Lists.map(curve.path().points(), MovablePoint::new), new ArrayList<>()));
  }

  /** Returns the points that one of the drawing's curves had. */
  public List<MovablePoint> pointsOf(Curve curve) {
    return curves.get(number(curve)).old();
  }

  /** Returns the points that all curves had. */
  public List<MovablePoint> points() {
    List<MovablePoint> all = new ArrayList<>();
    curves.forEach(points -> all.addAll(points.old()));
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
    curves.get(number(piece.curve())).added().add(new Insertion(piece, inOrder));
  }

  /** Returns the result. The wires lose their idle bends, and the edges keep theirs. */
  public Move finish() {
    List<MovablePoint> all = new ArrayList<>();
    int[] starts = new int[curves.size() + 1];
    List<List<Move.Origin>> origins = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      all.addAll(curves.get(i).inOrder());
      starts[i + 1] = all.size();
      if (curves.get(i).curve() instanceof DrawnEdge edge) {
        origins.add(curves.get(i).origins(edge.edge()));
      }
    }
    List<GridPoint> ranked = ranked(all);
    WiredDrawing after =
        before.redrawn(
            curve -> {
              int i = number(curve);
              OrthogonalPath path = new OrthogonalPath(ranked.subList(starts[i], starts[i + 1]));
              return curve instanceof Wire ? path.simplified() : path;
            });
    return new Move(before, after, origins);
  }

  private int number(Curve curve) {
    Preconditions.require(before.has(curve), "it changes only the curves of its drawing");
    if (curve instanceof Wire wire) {
      int earlier = wire.family() == WireFamily.LR ? 0 : before.lrWires().size();
      return before.edges().size() + earlier + wire.index();
    }
    return ((DrawnEdge) curve).edge().index();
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
