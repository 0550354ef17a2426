package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.embedding.CyclicOrders;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;

/**
 * Every equivalent pair of small connected drawings without bends, once for each order of their
 * coordinates and each way to match their nodes. Unification turns bends into nodes, so these are
 * all the unified pairs of their size.
 */
public final class SmallPairs {
  /** The most nodes. With one more there would be many millions of pairs. */
  public static final int LARGEST = 5;

  /** A drawing whose nodes are numbered by their place in the list, and its sorted edges. */
  private record Numbered(List<GridPoint> nodes, List<List<Integer>> edges) {
    Numbered renumbered(List<Integer> order) {
      Comparator<List<Integer>> byEnds =
          Comparator.<List<Integer>>comparingInt(it -> it.get(0)).thenComparingInt(it -> it.get(1));
      return new Numbered(
          Lists.map(order, nodes::get),
          edges.stream()
              .map(ends -> ends.stream().map(order::indexOf).sorted().toList())
              .sorted(byEnds)
              .toList());
    }

    Drawing drawing() {
      IntFunction<Id> id = node -> Id.of("v" + node);
      return new Drawing(
          Lists.tabulate(
              nodes.size(),
              i -> new Node(id.apply(i), Point.of(nodes.get(i).x(), nodes.get(i).y()))),
          Lists.tabulate(
              edges.size(),
              i ->
                  new Edge(
                      Id.of("e" + i),
                      id.apply(edges.get(i).get(0)),
                      id.apply(edges.get(i).get(1)),
                      List.of())));
    }

    boolean isPath() {
      List<Integer> ends = edges.stream().flatMap(List::stream).toList();
      return edges.size() < nodes.size()
          && ends.stream().allMatch(node -> Collections.frequency(ends, node) <= 2);
    }
  }

  private SmallPairs() {}

  /** Returns the pairs of 2 up to so many nodes, with names such as path-4-17 and graph-4-9. */
  public static List<Supplier<Case>> upTo(int most) {
    List<Supplier<Case>> cases = new ArrayList<>();
    for (int n = 2; n <= most; n++) {
      addPairs(n, cases);
    }
    return cases;
  }

  /** A source is numbered in one way, and a target in each that gives it the same edges. */
  private static void addPairs(int n, List<Supplier<Case>> cases) {
    List<List<Integer>> orders = orders(n);
    Map<String, List<List<Drawing>>> classesByEdges = new HashMap<>();
    Map<Numbered, List<Drawing>> targetsOf = new LinkedHashMap<>();
    for (Numbered found : drawings(n)) {
      List<Numbered> all = Lists.map(orders, found::renumbered);
      Numbered source = Collections.min(all, Comparator.comparing(it -> it.edges.toString()));
      List<List<Drawing>> classes =
          classesByEdges.computeIfAbsent(source.edges.toString(), edges -> new ArrayList<>());
      for (Numbered numbered : all) {
        if (numbered.edges.equals(source.edges)) {
          List<Drawing> equivalent = addToItsClass(numbered.drawing(), classes);
          if (numbered.equals(source)) {
            targetsOf.put(source, equivalent);
          }
        }
      }
    }
    int first = cases.size();
    targetsOf.forEach(
        (source, targets) -> {
          String kind = (source.isPath() ? "path-" : "graph-") + n + "-";
          for (Drawing target : targets) {
            int number = cases.size() - first;
            cases.add(() -> Case.of(kind + number, new DrawingPair(source.drawing(), target)));
          }
        });
  }

  private static List<Drawing> addToItsClass(Drawing drawing, List<List<Drawing>> classes) {
    List<Drawing> own =
        classes.stream()
            .filter(it -> areEquivalent(it.get(0), drawing))
            .findAny()
            .orElseGet(ArrayList::new);
    if (own.isEmpty()) {
      classes.add(own);
    }
    own.add(drawing);
    return own;
  }

  private static boolean areEquivalent(Drawing one, Drawing other) {
    try {
      Equivalence.align(one, other);
      return true;
    } catch (RefusalException notSo) {
      return false;
    }
  }

  /** Returns each planar connected drawing once, with coordinates from 0 and without gaps. */
  private static List<Numbered> drawings(int n) {
    List<GridPoint> grid = Lists.tabulate(n * n, i -> new GridPoint(i / n, i % n));
    List<Numbered> drawings = new ArrayList<>();
    for (List<GridPoint> nodes : subsets(grid, n)) {
      if (hasNoGap(nodes, Axis.HORIZONTAL) && hasNoGap(nodes, Axis.VERTICAL)) {
        List<List<Integer>> possible = neighbours(nodes);
        for (int count = n - 1; count <= possible.size(); count++) {
          subsets(possible, count).forEach(edges -> drawings.add(new Numbered(nodes, edges)));
        }
      }
    }
    drawings.removeIf(
        it -> !areEquivalent(it.drawing(), it.drawing()) || !isConnected(it.drawing()));
    return drawings;
  }

  private static boolean isConnected(Drawing planar) {
    return CyclicOrders.of(RankedDrawing.of(planar)).components().size() == 1;
  }

  private static boolean hasNoGap(List<GridPoint> nodes, Axis axis) {
    IntSummaryStatistics used =
        nodes.stream().mapToInt(it -> it.on(axis)).distinct().summaryStatistics();
    return used.getMax() + 1 == used.getCount();
  }

  /**
   * Returns the next node above each, and the next to its right. The nodes are sorted by x and y.
   */
  private static List<List<Integer>> neighbours(List<GridPoint> nodes) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int one = 0; one < nodes.size(); one++) {
      int from = one;
      for (Axis axis : Axis.values()) {
        IntStream.range(from + 1, nodes.size())
            .filter(to -> nodes.get(to).on(axis) == nodes.get(from).on(axis))
            .findFirst()
            .ifPresent(to -> pairs.add(List.of(from, to)));
      }
    }
    return pairs;
  }

  private static <T> List<List<T>> subsets(List<T> items, int size) {
    List<List<T>> subsets = new ArrayList<>();
    if (size == 0) {
      subsets.add(new ArrayList<>());
    }
    for (int last = size - 1; size > 0 && last < items.size(); last++) {
      for (List<T> subset : subsets(items.subList(0, last), size - 1)) {
        subset.add(items.get(last));
        subsets.add(subset);
      }
    }
    return subsets;
  }

  private static List<List<Integer>> orders(int n) {
    if (n == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> shorter : orders(n - 1)) {
      for (int place = 0; place < n; place++) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(place, n - 1);
        orders.add(order);
      }
    }
    return orders;
  }
}
