package org.orthomorph.internal.core.geometry;

import java.util.Collection;
import org.orthomorph.model.Point;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;

/** The distinct coordinates that some points use along both axes. */
public /*@ pure @*/ record Ranking(Coordinates columns, Coordinates rows) {
  /** Returns those of some points. */
  public static Ranking of(Collection<Point> points) {
    return new Ranking(
        Coordinates.of(points, Axis.HORIZONTAL), Coordinates.of(points, Axis.VERTICAL));
  }

  /** Returns those along one axis. */
  public Coordinates on(Axis axis) {
    return axis == Axis.HORIZONTAL ? columns : rows;
  }

  /** Returns the ranks of a point whose coordinates are in use. */
  public GridPoint rank(Point point) {
    return new GridPoint(columns.rank(point.x()), rows.rank(point.y()));
  }

  /** Returns the point that has the given ranks. */
  public Point point(GridPoint ranks) {
    return new Point(columns.values().get(ranks.x()), rows.values().get(ranks.y()));
  }
}
