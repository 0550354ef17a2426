package org.orthomorph.internal.oracle;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** What a pair asks of a morpher beyond the paper's setting. Filters select cases by these. */
public final class Tags {
  private static final int EXACT_BITS = 53;

  private Tags() {}

  /** Returns "equivalent" or "inequivalent", and the pair's special features. */
  public static SortedSet<String> of(DrawingPair pair) {
    SortedSet<String> tags = features(pair);
    tags.add(verdict(Orthomorph.check(pair.source(), pair.target()).isEmpty()));
    return tags;
  }

  /** Returns the word that our files use for a pair's verdict. */
  public static String verdict(boolean equivalent) {
    return equivalent ? "equivalent" : "inequivalent";
  }

  static SortedSet<String> features(DrawingPair pair) {
    SortedSet<String> tags = new TreeSet<>();
    addFeatures(pair.source(), tags);
    addFeatures(pair.target(), tags);
    if (hasReversedEdge(pair)) {
      tags.add("reversed-edges");
    }
    return tags;
  }

  /** The direction in which an edge is listed. A loop's is the sign of the area that it bounds. */
  private record ListedDirection(Id from, Id to, int sense) {
    static ListedDirection of(Edge edge, Drawing drawing) {
      Rational area = Rational.ZERO;
      List<Point> loop = edge.source().equals(edge.target()) ? drawing.polyline(edge) : List.of();
      for (int i = 1; i < loop.size(); i++) {
        area = area.add(loop.get(i).x().multiply(loop.get(i).y().subtract(loop.get(i - 1).y())));
      }
      return new ListedDirection(edge.source(), edge.target(), area.signum());
    }

    ListedDirection reversed() {
      return new ListedDirection(to, from, -sense);
    }
  }

  /** Tells whether the target lists backwards an edge that may be one of the source. */
  private static boolean hasReversedEdge(DrawingPair pair) {
    Map<ListedDirection, Set<Optional<Id>>> inTarget = new HashMap<>();
    for (Edge edge : pair.target().edges()) {
      inTarget
          .computeIfAbsent(ListedDirection.of(edge, pair.target()), way -> new HashSet<>())
          .add(edge.id());
    }
    for (Edge edge : pair.source().edges()) {
      ListedDirection way = ListedDirection.of(edge, pair.source());
      Set<Optional<Id>> ids = inTarget.getOrDefault(way.reversed(), Set.of());
      boolean mayMatch =
          edge.id().isEmpty()
              ? !ids.isEmpty()
              : ids.contains(edge.id()) || ids.contains(Optional.empty());
      if (mayMatch && !way.equals(way.reversed())) {
        return true;
      }
    }
    return false;
  }

  private static void addFeatures(Drawing drawing, Set<String> tags) {
    int components = Cuts.components(drawing).size();
    if (components != 1) {
      tags.add(components == 0 ? "empty" : "disconnected");
    }
    if (drawing.edges().isEmpty()) {
      tags.add("no-edges");
    }
    Set<Set<Id>> joined = new HashSet<>();
    for (Edge edge : drawing.edges()) {
      if (edge.source().equals(edge.target())) {
        tags.add("loops");
      } else if (!joined.add(Set.of(edge.source(), edge.target()))) {
        tags.add("parallel-edges");
      }
      if (edge.id().isEmpty()) {
        tags.add("no-edge-ids");
      }
    }
    for (Rational number : coordinates(drawing)) {
      if (!number.isInteger()) {
        tags.add("fractions");
      }
      if (number.numerator().abs().max(number.denominator()).bitLength() > EXACT_BITS) {
        tags.add("long-numbers");
      }
    }
  }

  static List<Rational> coordinates(Drawing drawing) {
    return points(drawing).stream().flatMap(point -> Stream.of(point.x(), point.y())).toList();
  }

  static List<Point> points(Drawing drawing) {
    return Stream.concat(
            drawing.nodes().stream().map(Node::position),
            drawing.edges().stream().flatMap(edge -> edge.bends().stream()))
        .toList();
  }
}
