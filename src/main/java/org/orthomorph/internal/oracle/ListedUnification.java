package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.Coordinates;
import org.orthomorph.internal.core.geometry.Ranking;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.oracle.Inspection.EndRotations;
import org.orthomorph.oracle.Inspection.Unified;
import org.orthomorph.oracle.Inspection.WireCrossing;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Cell;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.WireFamily;

/** The unification in which each listed bend of the source is the same bend of the target. */
final class ListedUnification {
  private static final long MOST_CROSSINGS = 10_000_000;

  /** A segment in the target, on the ranks of the coordinates. */
  private record TargetSegment(GridPoint from, GridPoint to, WireCrossing crossing) {
    int length() {
      return Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y());
    }
  }

  private final Drawing drawing;
  private final Ranking ranking;

  private ListedUnification(Drawing drawing) {
    this.drawing = drawing;
    this.ranking = Ranking.of(Tags.points(drawing));
  }

  /** Takes a target that is aligned with the source. */
  static Unified of(Drawing source, Drawing target, List<EndRotations> ends) {
    ListedUnification from = new ListedUnification(source);
    ListedUnification to = new ListedUnification(target);
    List<List<Integer>> rotations = new ArrayList<>();
    List<TargetSegment> segments = new ArrayList<>();
    for (int edge = 0; edge < ends.size(); edge++) {
      List<GridPoint> before = from.points(edge, "source");
      List<GridPoint> after = to.points(edge, "target");
      if (before.size() != after.size()) {
        throw noUnification(
            edge,
            "has %d bends in the source and %d in the target"
                .formatted(before.size() - 2, after.size() - 2));
      }
      List<Integer> along = new ArrayList<>();
      int rotation = ends.get(edge).atSource();
      for (int i = 0; i + 1 < after.size(); i++) {
        rotation += i == 0 ? 0 : turnAt(before, i) - turnAt(after, i);
        along.add(rotation);
        segments.add(
            new TargetSegment(after.get(i), after.get(i + 1), new WireCrossing(edge, i, rotation)));
      }
      rotations.add(List.copyOf(along));
    }
    if (segments.stream().mapToLong(TargetSegment::length).sum() > MOST_CROSSINGS) {
      throw new InputException("the wires cross edges more than " + MOST_CROSSINGS + " times");
    }
    return new Unified(
        List.copyOf(rotations),
        target.nodes().stream().map(node -> to.cell(node.position())).toList(),
        target.edges().stream().map(edge -> edge.bends().stream().map(to::cell).toList()).toList(),
        wires(WireFamily.LR, to.ranking.rows(), segments),
        wires(WireFamily.TB, to.ranking.columns(), segments));
  }

  /** Proper wires cross the segments that the straight ones cross in the target, in that order. */
  private static List<List<WireCrossing>> wires(
      WireFamily family, Coordinates between, List<TargetSegment> segments) {
    Direction heading = family.direction();
    Axis across = heading.axis().other();
    List<List<WireCrossing>> wires = new ArrayList<>();
    IntStream.range(1, between.values().size()).forEach(i -> wires.add(new ArrayList<>()));
    segments.sort(Comparator.comparingInt(segment -> segment.from.towards(heading)));
    for (TargetSegment segment : segments) {
      int one = segment.from.on(across);
      int other = segment.to.on(across);
      wires
          .subList(Math.min(one, other), Math.max(one, other))
          .forEach(wire -> wire.add(segment.crossing));
    }
    return wires.stream().map(List::copyOf).toList();
  }

  private static int turnAt(List<GridPoint> points, int bend) {
    Direction in = Direction.between(points.get(bend - 1), points.get(bend));
    return in.turnTo(Direction.between(points.get(bend), points.get(bend + 1))).quarters();
  }

  private List<GridPoint> points(int index, String name) {
    Edge edge = drawing.edges().get(index);
    List<GridPoint> points = drawing.polyline(edge).stream().map(ranking::rank).toList();
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).equals(points.get(i - 1))) {
        throw noUnification(index, "has a segment of length zero in the " + name);
      }
    }
    return points;
  }

  private Cell cell(Point point) {
    GridPoint ranks = ranking.rank(point);
    return new Cell(ranks.x(), ranks.y());
  }

  private static InputException noUnification(int edge, String cause) {
    return new InputException(
        "the bends as listed are no unification: the source's edges[" + edge + "] " + cause);
  }
}
