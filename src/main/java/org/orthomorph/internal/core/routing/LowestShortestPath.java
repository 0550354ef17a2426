package org.orthomorph.internal.core.routing;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.routing.ShortestWalks.Visit;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;

/**
 * The lowest shortest path of a homotopy class (Section 3, after Speckmann and Verbeek): of the
 * shortest orthogonal paths, the one that goes down as soon and up as late as it can. Vertices have
 * odd coordinates, and the path keeps to even ones.
 *
 * <p>Length is the sum of a horizontal and a vertical part, and each is least for one of the {@link
 * ShortestWalks}. The time is that of finding the sleeves.
 */
public final /*@ pure @*/ class LowestShortestPath {
  private LowestShortestPath() {}

  /** Returns the path from just before the first crossing to just after the last. */
  /*@ requires crossings.size() >= 2;
  @ ensures \result.alternates() && \result.direction(0) == crossings.get(0).portal().heading();
  @ ensures \result.turnSum()
  @     == crossings.get(crossings.size() - 1).spirality() - crossings.get(0).spirality();
  @*/
  static OrthogonalPath through(List<PrescribedCrossing> crossings, DualGraph dual) {
    List<PrescribedCrossing> placed = chooseColumns(crossings, dual);
    List<Portal> portals = new ArrayList<>(List.of(placed.get(0).portal()));
    for (int i = 1; i < placed.size(); i++) {
      portals.addAll(dual.sleeve(placed.get(i - 1), placed.get(i)));
      portals.add(placed.get(i).portal());
    }
    return OrthogonalPath.withoutIdleBends(chooseRows(portals));
  }

  /**
   * Returns the path from just after the first of some portals to just before the last, with idle
   * bends. Each allows one column, and has a rectangle in common with the next.
   */
  /*@ requires portals.size() >= 2; @*/
  public static List<GridPoint> between(List<Portal> portals) {
    List<GridPoint> points = chooseRows(portals);
    // Each place just before or after a portal comes with the corner that leads to it.
    return points.subList(3, points.size() - 2);
  }

  /** Narrows each horizontal portal to the one column in which the path crosses it. */
  private static List<PrescribedCrossing> chooseColumns(
      List<PrescribedCrossing> crossings, DualGraph dual) {
    List<GridInterval> columns = new ArrayList<>();
    List<Integer> visitOfCrossing = new ArrayList<>();
    for (int i = 0; i < crossings.size(); i++) {
      if (i > 0) {
        columns.addAll(unavoidableColumns(crossings.get(i - 1), crossings.get(i), dual));
      }
      visitOfCrossing.add(columns.size());
      columns.addAll(beforeAndAfter(List.of(crossings.get(i).portal()), Axis.HORIZONTAL));
    }
    List<Visit> visits = ShortestWalks.through(columns);
    List<PrescribedCrossing> placed = new ArrayList<>();
    for (int i = 0; i < crossings.size(); i++) {
      Portal portal = narrowed(crossings.get(i).portal(), visits.get(visitOfCrossing.get(i)));
      placed.add(new PrescribedCrossing(portal, crossings.get(i).spirality()));
    }
    return placed;
  }

  /** A lowest path moves sideways after it goes down, and before it goes up. */
  private static Portal narrowed(Portal portal, Visit visit) {
    if (portal.axis() == Axis.VERTICAL) {
      return portal;
    }
    int x = portal.heading() == Direction.SOUTH ? visit.lazy() : visit.eager();
    int y = portal.from().y();
    return new Portal(new GridPoint(x - 1, y), new GridPoint(x + 1, y), portal.heading());
  }

  /** An extension that ends within a crossed edge is avoided by crossing that edge further on. */
  private static List<GridInterval> unavoidableColumns(
      PrescribedCrossing entry, PrescribedCrossing exit, DualGraph dual) {
    List<Portal> sleeve = dual.sleeve(entry, exit);
    int first = 0;
    int end = sleeve.size();
    while (first < end && endsWithin(sleeve.get(first), entry.portal())) {
      first++;
    }
    while (first < end && endsWithin(sleeve.get(end - 1), exit.portal())) {
      end--;
    }
    Rectangle start =
        dual.decomposition().ahead(first == 0 ? entry.portal() : sleeve.get(first - 1));
    List<GridInterval> columns = new ArrayList<>();
    columns.add(new GridInterval(start.left() + 1, start.right() - 1));
    columns.addAll(beforeAndAfter(sleeve.subList(first, end), Axis.HORIZONTAL));
    return columns;
  }

  private static boolean endsWithin(Portal extension, Portal edge) {
    int x = extension.from().x();
    return edge.from().x() < x && x < edge.to().x() && extension.meets(edge);
  }

  /** Takes portals that each allow one column, and joins the lowest places by lowest corners. */
  private static List<GridPoint> chooseRows(List<Portal> portals) {
    List<GridInterval> columns = beforeAndAfter(portals, Axis.HORIZONTAL);
    List<GridInterval> rows = beforeAndAfter(portals, Axis.VERTICAL);
    List<Visit> visits = ShortestWalks.through(rows);
    List<GridPoint> points = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      GridPoint to = new GridPoint(columns.get(i).low(), visits.get(i).lowest());
      GridPoint from = i == 0 ? to : points.get(points.size() - 1);
      points.add(new GridPoint(to.y() < from.y() ? from.x() : to.x(), Math.min(from.y(), to.y())));
      points.add(to);
    }
    return points;
  }

  /** Returns where a path may be, on one axis, just before and just after it crosses a portal. */
  private static List<GridInterval> beforeAndAfter(List<Portal> portals, Axis axis) {
    return Lists.tabulate(2 * portals.size(), i -> beside(portals.get(i / 2), axis, i % 2 == 1));
  }

  private static GridInterval beside(Portal portal, Axis axis, boolean after) {
    if (portal.runsAlong(axis)) {
      return new GridInterval(portal.from().on(axis) + 1, portal.to().on(axis) - 1);
    }
    int place = portal.from().on(axis) + (after ? 1 : -1) * portal.heading().sign();
    return new GridInterval(place, place);
  }
}
