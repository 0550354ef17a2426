package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** A drawing of the unified graph, in which every edge is one horizontal or vertical segment. */
public final /*@ pure @*/ class StraightLineDrawing {
  private final List<Point> positions;
  private final Coordinates xs;
  private final Coordinates ys;
  private final List<GridPoint> ranks;

  /*@ private invariant ranks.stream().distinct().count() == positions.size(); @*/

  /** Takes the position of each vertex. */
  public StraightLineDrawing(List<Point> positions) {
    Coordinates columns = Coordinates.of(positions, Axis.HORIZONTAL);
    Coordinates rows = Coordinates.of(positions, Axis.VERTICAL);
    this.positions = List.copyOf(positions);
    this.xs = columns;
    this.ys = rows;
    this.ranks =
        positions.stream()
            .map(at -> new GridPoint(columns.rank(at.x()), rows.rank(at.y())))
            .toList();
  }

  /** Returns where a vertex is, in the user's coordinates. */
  public Point position(Vertex vertex) {
    return positions.get(vertex.index());
  }

  /** Returns the ranks of a vertex's coordinates. */
  public GridPoint rank(Vertex vertex) {
    return ranks.get(vertex.index());
  }

  /** Returns where an edge heads from its first vertex. */
  public Direction direction(GraphEdge edge) {
    return Direction.between(rank(edge.first()), rank(edge.second()));
  }

  /** Returns the distinct coordinates on an axis, in increasing order. */
  public List<Rational> coordinates(Axis axis) {
    return axis == Axis.HORIZONTAL ? xs.values() : ys.values();
  }
}
