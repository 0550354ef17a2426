package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/**
 * The verifier's oracle, which shares no code with it. A frame's validity depends only on the order
 * of its coordinates, so it judges the frame at each time when two are equal and one frame between
 * any two such times, each by trying all pairs. Steps are aligned and have small integers.
 */
final class AllPairs {
  /** The infimum of the invalid times, and whether it is one of them. */
  record First(Rational time, boolean attained) {}

  private record At(long x, long y) {}

  /** The ends are named by a node's index or, for a bend, by a number of its own. */
  private record Segment(At a, At b, int nameA, int nameB) {}

  private AllPairs() {}

  static Optional<First> firstFault(Step step) {
    Rational previous = Rational.ZERO;
    for (Rational time : events(step)) {
      if (!isPlanar(step, previous.add(time).divide(Rational.of(2)))) {
        return Optional.of(new First(previous, time.signum() == 0));
      }
      if (!isPlanar(step, time)) {
        return Optional.of(new First(time, true));
      }
      previous = time;
    }
    return Optional.empty();
  }

  private static TreeSet<Rational> events(Step step) {
    List<At> starts = points(step.from()).stream().map(AllPairs::whole).toList();
    List<At> ends = points(step.to()).stream().map(AllPairs::whole).toList();
    TreeSet<Rational> times = new TreeSet<>(List.of(Rational.ZERO, Rational.ONE));
    for (int i = 0; i < starts.size(); i++) {
      for (int j = 0; j < i; j++) {
        addRoot(times, starts.get(i).x - starts.get(j).x, ends.get(i).x - ends.get(j).x);
        addRoot(times, starts.get(i).y - starts.get(j).y, ends.get(i).y - ends.get(j).y);
      }
    }
    return times;
  }

  private static void addRoot(TreeSet<Rational> times, long before, long after) {
    if (Long.signum(before) * Long.signum(after) < 0) {
      times.add(Rational.of(before, before - after));
    }
  }

  private static List<Point> points(Drawing drawing) {
    List<Point> points = new ArrayList<>(drawing.nodes().stream().map(Node::position).toList());
    drawing.edges().forEach(edge -> points.addAll(edge.bends()));
    return points;
  }

  static boolean isPlanar(Drawing drawing) {
    return isPlanar(new Step(drawing, drawing), Rational.ZERO);
  }

  static boolean isPlanar(Step step, Rational time) {
    List<Segment> pieces = new ArrayList<>();
    int names = step.from().nodes().size();
    for (int i = 0; i < names; i++) {
      At at = at(step.from().nodes().get(i).position(), step.to().nodes().get(i).position(), time);
      pieces.add(new Segment(at, at, i, i));
    }
    for (int e = 0; e < step.from().edges().size(); e++) {
      List<At> line = line(step, e, time);
      if (line.size() == 1) {
        return false;
      }
      Edge edge = step.from().edges().get(e);
      int name = step.from().indexOf(edge.source());
      for (int i = 1; i < line.size(); i++) {
        At a = line.get(i - 1);
        At b = line.get(i);
        if (a.x != b.x && a.y != b.y) {
          return false;
        }
        int next = i == line.size() - 1 ? step.from().indexOf(edge.target()) : names++;
        pieces.add(new Segment(a, b, name, next));
        name = next;
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (clash(pieces.get(i), pieces.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the edge's polyline at the time, without repeats. */
  private static List<At> line(Step step, int edge, Rational time) {
    List<Point> before = step.from().polyline(step.from().edges().get(edge));
    List<Point> after = step.to().polyline(step.to().edges().get(edge));
    List<At> line = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      At at = at(before.get(i), after.get(i), time);
      if (i == 0 || !at.equals(line.get(line.size() - 1))) {
        line.add(at);
      }
    }
    return line;
  }

  private static boolean clash(Segment s, Segment u) {
    long width = common(s.a.x, s.b.x, u.a.x, u.b.x);
    long height = common(s.a.y, s.b.y, u.a.y, u.b.y);
    boolean shareAnEnd =
        s.nameA == u.nameA || s.nameA == u.nameB || s.nameB == u.nameA || s.nameB == u.nameB;
    return width >= 0 && height >= 0 && (width + height > 0 || !shareAnEnd);
  }

  private static long common(long a, long b, long c, long d) {
    return Math.min(Math.max(a, b), Math.max(c, d)) - Math.max(Math.min(a, b), Math.min(c, d));
  }

  /** Returns the place at time p/q, times q. */
  private static At at(Point start, Point end, Rational time) {
    long p = time.numerator().intValueExact();
    long q = time.denominator().intValueExact();
    At a = whole(start);
    At b = whole(end);
    return new At((q - p) * a.x + p * b.x, (q - p) * a.y + p * b.y);
  }

  private static At whole(Point point) {
    if (!point.x().isInteger() || !point.y().isInteger()) {
      throw new IllegalArgumentException("not whole: " + point);
    }
    return new At(point.x().numerator().shortValueExact(), point.y().numerator().shortValueExact());
  }
}
