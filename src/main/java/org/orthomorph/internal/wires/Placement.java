package org.orthomorph.internal.wires;

import java.util.List;
import org.orthomorph.model.Point;

/** A straight-line drawing of the unified graph, in exact coordinates and in their ranks. */
public final class Placement {
  private final List<Point> positions;
  private final Coordinates xs;
  private final Coordinates ys;
  private final int[] rankX;
  private final int[] rankY;

  Placement(List<Point> positions) {
    Coordinates distinctX = Coordinates.of(positions, Point::x);
    Coordinates distinctY = Coordinates.of(positions, Point::y);
    this.positions = List.copyOf(positions);
    this.xs = distinctX;
    this.ys = distinctY;
    this.rankX = positions.stream().mapToInt(point -> distinctX.rank(point.x())).toArray();
    this.rankY = positions.stream().mapToInt(point -> distinctY.rank(point.y())).toArray();
  }

  /** Returns where a vertex is. */
  public Point position(int vertex) {
    return positions.get(vertex);
  }

  /** Returns the distinct x. */
  public Coordinates xs() {
    return xs;
  }

  /** Returns the distinct y. */
  public Coordinates ys() {
    return ys;
  }

  /** Returns the rank of a vertex's x. */
  public int x(int vertex) {
    return rankX[vertex];
  }

  /** Returns the rank of a vertex's y. */
  public int y(int vertex) {
    return rankY[vertex];
  }
}
