package org.orthomorph.internal.embedding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Decides whether a drawing is planar and orthogonal: nodes are distinct, segments are horizontal
 * or vertical, an edge has positive length and does not touch itself, and edges meet only in nodes
 * that they share. Each test relies on those before it. The cost is O(n log n) comparisons.
 */
public final class Planarity {
  private final Skeleton skeleton;
  private final Drawing drawing;

  /** A segment of an edge, with its ends in increasing order. */
  private record Segment(int edge, int low, int high) {}

  private Planarity(Skeleton skeleton) {
    this.skeleton = skeleton;
    this.drawing = skeleton.drawing();
  }

  /** Returns a witness if the drawing is not a planar orthogonal drawing. */
  public static Optional<Fault> check(Drawing drawing) {
    return check(new Skeleton(drawing));
  }

  static Optional<Fault> check(Skeleton skeleton) {
    Planarity tests = new Planarity(skeleton);
    return tests
        .sharedPoint(skeleton.nodeCount())
        .or(tests::misshapenEdge)
        .or(() -> tests.sharedPoint(skeleton.vertexCount()))
        .or(() -> tests.overlap(skeleton::y, skeleton::x))
        .or(() -> tests.overlap(skeleton::x, skeleton::y))
        .or(tests::crossing);
  }

  /** Finds two of the first so many vertices in one place. */
  private Optional<Fault> sharedPoint(int count) {
    int[] order = sorted(count, skeleton::x, skeleton::y);
    for (int i = 1; i < order.length; i++) {
      Point point = skeleton.point(order[i]);
      if (point.equals(skeleton.point(order[i - 1]))) {
        return contact(owner(order[i - 1]), owner(order[i]), point);
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> misshapenEdge() {
    for (int edge = 0; edge < skeleton.edgeCount(); edge++) {
      for (int i = 0; i < skeleton.segments(edge); i++) {
        Point from = skeleton.point(skeleton.vertex(edge, i));
        Point to = skeleton.point(skeleton.vertex(edge, i + 1));
        if (from.equals(to)) {
          return misshapen("zero-length-edge", edge, "has length zero at " + from, from);
        }
        if (!from.x().equals(to.x()) && !from.y().equals(to.y())) {
          return misshapen("diagonal", edge, "runs diagonally from " + from + " to " + to, from);
        }
        if (i > 0
            && Turns.turn(skeleton.direction(edge, i - 1), skeleton.direction(edge, i))
                == Turns.BACK) {
          return misshapen("doubles-back", edge, "doubles back at " + from, from);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Finds a vertex inside a segment, or two segments with the same ends, among the segments on
   * which {@code across} is constant. Without either, each joins two neighbours on its line.
   */
  private Optional<Fault> overlap(IntUnaryOperator across, IntUnaryOperator along) {
    int[] order = sorted(skeleton.vertexCount(), across, along);
    int[] following = new int[order.length];
    for (int i = 1; i < order.length; i++) {
      following[order[i - 1]] = order[i];
    }
    Map<Integer, Segment> starting = new TreeMap<>();
    for (Segment segment : segments(across, along)) {
      int next = following[segment.low];
      if (next != segment.high) {
        return contact(owner(next), edge(segment.edge), skeleton.point(next));
      }
      Segment twin = starting.put(segment.low, segment);
      if (twin != null) {
        Point middle = skeleton.point(segment.low).towards(skeleton.point(next), Rational.of(1, 2));
        return contact(edge(twin.edge), edge(segment.edge), middle);
      }
    }
    return Optional.empty();
  }

  /** Sweeps from left to right, with the horizontal segments that the sweep line meets. */
  private Optional<Fault> crossing() {
    List<Segment> starts = segments(skeleton::y, skeleton::x);
    starts.sort(Comparator.comparingInt(segment -> skeleton.x(segment.low)));
    List<Segment> verticals = segments(skeleton::x, skeleton::y);
    verticals.sort(Comparator.comparingInt(segment -> skeleton.x(segment.low)));
    TreeMap<Integer, Segment> latestInRow = new TreeMap<>();
    int started = 0;
    for (Segment vertical : verticals) {
      int x = skeleton.x(vertical.low);
      for (; started < starts.size() && skeleton.x(starts.get(started).low) < x; started++) {
        latestInRow.put(skeleton.y(starts.get(started).low), starts.get(started));
      }
      Map<Integer, Segment> spanned =
          latestInRow.subMap(skeleton.y(vertical.low), false, skeleton.y(vertical.high), false);
      for (Segment horizontal : spanned.values()) {
        if (skeleton.x(horizontal.high) > x) {
          Point point =
              new Point(skeleton.point(vertical.low).x(), skeleton.point(horizontal.low).y());
          return contact(edge(horizontal.edge), edge(vertical.edge), point);
        }
      }
      // They all ended to the left, so none is looked at twice.
      spanned.clear();
    }
    return Optional.empty();
  }

  private List<Segment> segments(IntUnaryOperator across, IntUnaryOperator along) {
    List<Segment> segments = new ArrayList<>();
    for (int edge = 0; edge < skeleton.edgeCount(); edge++) {
      for (int i = 0; i < skeleton.segments(edge); i++) {
        int a = skeleton.vertex(edge, i);
        int b = skeleton.vertex(edge, i + 1);
        if (across.applyAsInt(a) == across.applyAsInt(b)) {
          boolean rising = along.applyAsInt(a) < along.applyAsInt(b);
          segments.add(rising ? new Segment(edge, a, b) : new Segment(edge, b, a));
        }
      }
    }
    return segments;
  }

  private static int[] sorted(int count, IntUnaryOperator first, IntUnaryOperator second) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(first::applyAsInt)
                .thenComparingInt(second::applyAsInt))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private Element owner(int vertex) {
    return vertex < skeleton.nodeCount()
        ? Element.node(drawing, vertex)
        : edge(skeleton.edgeOf(vertex));
  }

  private Element edge(int index) {
    return Element.edge(drawing, index);
  }

  private Optional<Fault> misshapen(String kind, int edge, String what, Point point) {
    return fault(kind, edge(edge) + " " + what, List.of(edge(edge)), point);
  }

  /** Names a contact after what meets; a node comes first. */
  private static Optional<Fault> contact(Element a, Element b, Point point) {
    if (a.equals(b)) {
      return fault("self-contact", a + " meets itself at " + point, List.of(a), point);
    }
    if (a.isNode() && !b.isNode()) {
      return fault(
          "node-on-edge", b + " passes through " + a + " at " + point, List.of(a, b), point);
    }
    List<Element> both = a.index() < b.index() ? List.of(a, b) : List.of(b, a);
    String names = both.get(0) + " and " + both.get(1);
    return a.isNode()
        ? fault("nodes-coincide", names + " are both at " + point, both, point)
        : fault("edges-meet", names + " meet at " + point, both, point);
  }

  private static Optional<Fault> fault(
      String kind, String message, List<Element> elements, Point point) {
    return Optional.of(new Fault(kind, message, elements, Optional.of(point)));
  }
}
