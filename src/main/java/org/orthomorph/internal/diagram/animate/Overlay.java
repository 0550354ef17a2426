package org.orthomorph.internal.diagram.animate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;

/**
 * A diagram's edges, cut at every point where one bends, ends or crosses another. So two edges meet
 * only in such points and in whole stretches between two of them. The points are numbered.
 */
final class Overlay {
  /**
   * The search for edges to keep takes time and memory for each crossing, which is wherever a
   * horizontal segment of one edge meets a vertical segment of another.
   */
  static final int MOST_CROSSINGS = 50_000;

  private final Diagram diagram;
  private final List<Point> points = new ArrayList<>();
  private final List<List<Integer>> edgesAt = new ArrayList<>();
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
    List<BoxIndex.Boxed<Integer>> horizontals = new ArrayList<>();
    List<BoxIndex.Boxed<Integer>> verticals = new ArrayList<>();
    for (int edge = 0; edge < diagram.edges().size(); edge++) {
      List<Point> route = diagram.edges().get(edge).route();
      cuts.addAll(route);
      for (NodeBox segment : NodeBox.segments(route)) {
        (segment.height().signum() == 0 ? horizontals : verticals)
            .add(new BoxIndex.Boxed<>(segment, edge));
      }
    }
    BoxIndex<Integer> tree = new BoxIndex<>(verticals);
    int crossings = 0;
    for (BoxIndex.Boxed<Integer> across : horizontals) {
      for (BoxIndex.Boxed<Integer> down : tree.meeting(across.box())) {
        cuts.add(new Point(down.box().left(), across.box().top()));
        if (!across.thing().equals(down.thing()) && ++crossings > MOST_CROSSINGS) {
          throw new InputException(
              "the edges that both diagrams have cross or touch more than "
                  + MOST_CROSSINGS
                  + " times in one of them, which is the limit for a film");
        }
      }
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
        edgesAt.add(new ArrayList<>());
      }
      edgesAt.get(number).add(paths.size());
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
    paths.get(edge).forEach(point -> edgesAt.get(point).forEach(others::set));
    return others;
  }

  /**
   * Returns the edges that no planar drawing of the boxes can show: those that touch a box away
   * from their ports, turn straight back, or leave a corner at right angles to an earlier edge.
   */
  BitSet obstructed() {
    BitSet obstructed = new BitSet();
    Map<Point, Direction> sides = new HashMap<>();
    BoxIndex<Id> boxes =
        new BoxIndex<>(
            diagram.nodes().stream().map(it -> new BoxIndex.Boxed<>(it.box(), it.id())).toList());
    for (int index = 0; index < paths.size(); index++) {
      DiagramEdge edge = diagram.edges().get(index);
      boolean clear = !turnsBack(edge.route());
      List<NodeBox> segments = NodeBox.segments(edge.route());
      for (int i = 0; i < segments.size() && clear; i++) {
        for (BoxIndex.Boxed<Id> node : boxes.meeting(segments.get(i))) {
          boolean leaves = i == 0 && node.thing().equals(edge.source());
          boolean arrives = i == segments.size() - 1 && node.thing().equals(edge.target());
          clear &=
              (leaves || arrives)
                  && (node.box().isPoint() || claimsPort(leaves ? edge : edge.reversed(), sides));
        }
      }
      obstructed.set(index, !clear);
    }
    return obstructed;
  }

  private static boolean claimsPort(DiagramEdge edge, Map<Point, Direction> sides) {
    return sides.computeIfAbsent(edge.route().get(0), port -> edge.leaving()) == edge.leaving();
  }

  private static boolean turnsBack(List<Point> route) {
    List<Direction> directions = Diagram.directions(route);
    return IntStream.range(1, directions.size())
        .anyMatch(i -> directions.get(i) == directions.get(i - 1).opposite());
  }
}
