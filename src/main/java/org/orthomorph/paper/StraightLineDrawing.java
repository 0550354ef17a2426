package org.orthomorph.paper;

import java.util.List;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** A drawing of the unified graph, in which every edge is one horizontal or vertical segment. */
public final /*@ pure @*/ class StraightLineDrawing {
  private final List<Point> positions;
  private final Ranking ranking;
  private final List<GridPoint> ranks;

  /*@ private invariant ranks.stream().distinct().count() == positions.size(); @*/

  /** Takes the position of each vertex. */
  public StraightLineDrawing(List<Point> positions) {
    Ranking own = Ranking.of(positions);
    this.positions = List.copyOf(positions);
    this.ranking = own;
    this.ranks = positions.stream().map(own::rank).toList();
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
    return ranking.on(axis).values();
  }
}
