package org.orthomorph.internal.diagram.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Point;

/** How an editor of the yFiles family draws an edge through its ports and control points. */
public enum EdgeStyle {
  /** Straight from each point to the next. Rounded corners count as corners. */
  POLYLINE,
  /** A Bezier curve or a spline. */
  CURVE,
  /** Straight from port to port, whatever points lie between. */
  CHORD,
  /** An arc that leaves its chord. */
  ARC;

  private static final Pattern CURVES = Pattern.compile("(?i)bezier|spline|curve");

  /** Returns the style that a name such as BezierEdge or quadCurve stands for; arcs apart. */
  public static EdgeStyle named(String name) {
    return CURVES.matcher(name).find() ? CURVE : POLYLINE;
  }

  /**
   * Returns the style of yEd's arc, whose type says whether its height or the ratio of that to its
   * length is fixed. Without either, only a saved apex can show that it is flat.
   */
  public static EdgeStyle ofArc(
      Optional<String> type, Optional<Item> height, Optional<Item> ratio, List<Point> route) {
    Optional<Item> bulge =
        type.equals(Optional.of("fixedHeight")) ? height.or(() -> ratio) : ratio.or(() -> height);
    return bulge.map(EdgeStyle::ofHeight).orElse(route.size() > 2 ? CURVE : ARC);
  }

  public static EdgeStyle ofHeight(Item height) {
    return height.number().signum() == 0 ? CHORD : ARC;
  }

  /** Returns the polyline that is drawn for an edge whose bends are its ports and points. */
  public List<Point> drawn(LayoutBuilder layout, Item place, Edge edge) {
    List<Point> points = edge.bends();
    return switch (this) {
      case POLYLINE -> points;
      case CURVE -> layout.straightened(place, edge);
      case CHORD -> List.of(points.get(0), points.get(points.size() - 1));
      case ARC -> throw layout.curved(place, edge, points.get(0));
    };
  }
}
