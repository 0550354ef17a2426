package org.orthomorph.internal.core.embedding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** Decides equivalence of small integer drawings by flood fill, trying every matching. */
final class BruteForce {
  private static final int REACH = 18;
  private static final int INK = -1;

  private record Pixel(int x, int y) {
    int index() {
      return (x + REACH) * (2 * REACH + 1) + y + REACH;
    }

    static Pixel of(Point point) {
      return new Pixel(
          2 * point.x().numerator().intValueExact(), 2 * point.y().numerator().intValueExact());
    }

    Pixel step(int direction) {
      return new Pixel(
          x + new int[] {1, 0, -1, 0}[direction % 4], y + new int[] {0, 1, 0, -1}[direction % 4]);
    }

    int towards(Pixel other) {
      return other.x > x ? 0 : other.y > y ? 1 : other.x < x ? 2 : 3;
    }
  }

  private BruteForce() {}

  static boolean equivalent(Drawing source, Drawing target) {
    int[] regions = regions(target);
    List<Node> nodes = source.nodes().stream().map(node -> target.node(node.id())).toList();
    List<Object> wanted = signature(source, regions(source));
    return matchings(source, target, List.of(), target.edges()).stream()
        .anyMatch(edges -> signature(new Drawing(nodes, edges), regions).equals(wanted));
  }

  static boolean equivalentAsListed(Drawing source, Drawing target) {
    return signature(source, regions(source)).equals(signature(target, regions(target)));
  }

  private static List<List<Edge>> matchings(
      Drawing source, Drawing target, List<Edge> chosen, List<Edge> free) {
    if (chosen.size() == source.edges().size()) {
      return free.isEmpty() ? List.of(chosen) : List.of();
    }
    Edge edge = source.edges().get(chosen.size());
    boolean shared =
        edge.id().isPresent() && target.edges().stream().anyMatch(e -> e.id().equals(edge.id()));
    List<List<Edge>> all = new ArrayList<>();
    for (Edge other : free) {
      if (shared
          ? !other.id().equals(edge.id())
          : edge.id().isPresent() && other.id().isPresent()) {
        continue;
      }
      for (Edge directed : List.of(other, reversed(other))) {
        if (directed.source().equals(edge.source()) && directed.target().equals(edge.target())) {
          List<Edge> longer = new ArrayList<>(chosen);
          longer.add(directed);
          all.addAll(
              matchings(source, target, longer, free.stream().filter(e -> e != other).toList()));
        }
      }
    }
    return all;
  }

  static Edge reversed(Edge edge) {
    List<Point> bends = new ArrayList<>(edge.bends());
    Collections.reverse(bends);
    return new Edge(edge.id(), edge.target(), edge.source(), bends);
  }

  /** Each node's cyclic order, and the region beside each dart and round each isolated node. */
  private static List<Object> signature(Drawing drawing, int[] regions) {
    List<Object> signature = new ArrayList<>();
    List<Integer> seen = new ArrayList<>(List.of(regions[0]));
    Map<Pixel, Integer> dartThrough = new HashMap<>();
    for (Edge edge : drawing.edges()) {
      for (Edge dart : List.of(edge, reversed(edge))) {
        Pixel start = Pixel.of(drawing.polyline(dart).get(0));
        int direction = start.towards(Pixel.of(drawing.polyline(dart).get(1)));
        dartThrough.put(start.step(direction), dartThrough.size());
        seen.add(regions[start.step(direction).step(direction + 1).index()]);
      }
    }
    for (Node node : drawing.nodes()) {
      Pixel at = Pixel.of(node.position());
      List<Integer> order = new ArrayList<>();
      for (int direction = 0; direction < 4; direction++) {
        if (dartThrough.containsKey(at.step(direction))) {
          order.add(dartThrough.get(at.step(direction)));
        }
      }
      if (order.isEmpty()) {
        seen.add(regions[at.index()]);
      } else {
        Collections.rotate(order, -order.indexOf(Collections.min(order)));
      }
      signature.add(order);
    }
    signature.add(seen.stream().map(seen::indexOf).toList());
    return signature;
  }

  private static int[] regions(Drawing drawing) {
    int[] regions = new int[new Pixel(REACH, REACH).index() + 1];
    for (Edge edge : drawing.edges()) {
      Pixel at = Pixel.of(drawing.polyline(edge).get(0));
      regions[at.index()] = INK;
      for (Point point : drawing.polyline(edge)) {
        while (!at.equals(Pixel.of(point))) {
          at = at.step(at.towards(Pixel.of(point)));
          regions[at.index()] = INK;
        }
      }
    }
    Deque<Pixel> open = new ArrayDeque<>();
    for (int x = -REACH; x <= REACH; x++) {
      for (int y = -REACH; y <= REACH; y++) {
        open.push(new Pixel(x, y));
        int region = open.peek().index() + 1;
        while (!open.isEmpty()) {
          Pixel at = open.pop();
          if (Math.max(Math.abs(at.x), Math.abs(at.y)) <= REACH && regions[at.index()] == 0) {
            regions[at.index()] = region;
            open.addAll(List.of(at.step(0), at.step(1), at.step(2), at.step(3)));
          }
        }
      }
    }
    return regions;
  }
}
