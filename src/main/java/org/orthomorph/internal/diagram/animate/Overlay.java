package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A diagram's edges, cut at every point where one bends, ends or crosses another. So two edges meet
 * only in such points and in whole stretches between two of them. The points are numbered.
 */
final class Overlay {
  private final Diagram diagram;
  private final List<Point> points = new ArrayList<>();
  private final List<BitSet> edgesAt = new ArrayList<>();
  private final List<List<Integer>> paths = new ArrayList<>();

  private Overlay(Diagram diagram) {
    this.diagram = diagram;
  }

  static Overlay of(Diagram diagram) {
    Map<Rational, NavigableSet<Rational>> rows = new HashMap<>();
    Map<Rational, NavigableSet<Rational>> columns = new HashMap<>();
    for (Point cut : cuts(diagram)) {
      rows.computeIfAbsent(cut.y(), y -> new TreeSet<>()).add(cut.x());
      columns.computeIfAbsent(cut.x(), x -> new TreeSet<>()).add(cut.y());
    }
    Overlay overlay = new Overlay(diagram);
    Map<Point, Integer> numbers = new HashMap<>();
    for (DiagramEdge edge : diagram.edges()) {
      List<Point> path = new ArrayList<>(edge.route().subList(0, 1));
      for (Point to : edge.route().subList(1, edge.route().size())) {
        Point from = path.get(path.size() - 1);
        if (from.y().equals(to.y())) {
          onTheWay(rows, to.y(), from.x(), to.x()).forEach(x -> path.add(new Point(x, to.y())));
        } else {
          onTheWay(columns, to.x(), from.y(), to.y()).forEach(y -> path.add(new Point(to.x(), y)));
        }
      }
      overlay.add(path, numbers);
    }
    return overlay;
  }

  private static List<Point> cuts(Diagram diagram) {
    List<Point> cuts = new ArrayList<>();
    List<NodeBox> horizontals = new ArrayList<>();
    NavigableMap<Rational, List<NodeBox>> verticals = new TreeMap<>();
    for (DiagramEdge edge : diagram.edges()) {
      cuts.addAll(edge.route());
      for (NodeBox segment : NodeBox.segments(edge.route())) {
        if (segment.top().equals(segment.bottom())) {
          horizontals.add(segment);
        } else {
          verticals.computeIfAbsent(segment.left(), x -> new ArrayList<>()).add(segment);
        }
      }
    }
    for (NodeBox across : horizontals) {
      verticals.subMap(across.left(), across.right()).values().stream()
          .flatMap(List::stream)
          .filter(across::meets)
          .forEach(down -> cuts.add(new Point(down.left(), across.top())));
    }
    return cuts;
  }

  /** Returns the cuts along a line after one coordinate, up to and including another. */
  private static NavigableSet<Rational> onTheWay(
      Map<Rational, NavigableSet<Rational>> lines, Rational line, Rational from, Rational to) {
    NavigableSet<Rational> cuts = lines.getOrDefault(line, new TreeSet<>());
    return (from.compareTo(to) < 0 ? cuts : cuts.descendingSet()).subSet(from, false, to, true);
  }

  private void add(List<Point> path, Map<Point, Integer> numbers) {
    List<Integer> numbered = new ArrayList<>();
    for (Point point : path) {
      int number = numbers.computeIfAbsent(point, it -> points.size());
      if (number == points.size()) {
        points.add(point);
        edgesAt.add(new BitSet());
      }
      edgesAt.get(number).set(paths.size());
      numbered.add(number);
    }
    paths.add(numbered);
  }

  Diagram diagram() {
    return diagram;
  }

  Point point(int number) {
    return points.get(number);
  }

  /** Returns the numbers of an edge's points, from its source to its target. */
  List<Integer> path(int edge) {
    return paths.get(edge);
  }

  /** Returns the edges that have a point in common with this one. */
  BitSet meeting(int edge) {
    BitSet others = new BitSet();
    paths.get(edge).forEach(point -> others.or(edgesAt.get(point)));
    return others;
  }

  /**
   * Returns the edges that no planar drawing of the boxes can show: those that touch a box away
   * from their ports, turn straight back, or leave a corner at right angles to an earlier edge.
   */
  BitSet obstructed() {
    BitSet obstructed = new BitSet();
    Map<Point, Integer> sides = new HashMap<>();
    for (int index = 0; index < paths.size(); index++) {
      DiagramEdge edge = diagram.edges().get(index);
      boolean clear = !turnsBack(edge.route());
      List<NodeBox> segments = NodeBox.segments(edge.route());
      for (DiagramNode node : diagram.nodes()) {
        int first = node.id().equals(edge.source()) ? 1 : 0;
        int end = segments.size() - (node.id().equals(edge.target()) ? 1 : 0);
        for (int i = first; i < end && clear; i++) {
          clear = !segments.get(i).meets(node.box());
        }
        if (clear && !node.box().isPoint()) {
          clear &= first == 0 || claimsPort(edge.route(), sides);
          clear &= end == segments.size() || claimsPort(edge.reversed().route(), sides);
        }
      }
      obstructed.set(index, !clear);
    }
    return obstructed;
  }

  private static boolean claimsPort(List<Point> route, Map<Point, Integer> sides) {
    int side = EdgeRoutes.direction(route.get(0), route.get(1));
    return sides.computeIfAbsent(route.get(0), port -> side) == side;
  }

  private static boolean turnsBack(List<Point> route) {
    return Headings.turns(route).contains(Turns.BACK);
  }
}
