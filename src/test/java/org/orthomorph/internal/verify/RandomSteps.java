package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Step;

/** Crowded drawings and steps on a small grid, where ties and near misses are the rule. */
public final class RandomSteps {
  private static final int UNIT = 6;

  private final Random random;
  private final int side;

  public RandomSteps(long seed, int side) {
    // Neighbouring seeds give Random similar first values.
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.side = side;
  }

  /** Tries to add that many edges, and keeps those that leave the drawing planar. */
  public Drawing planar(int tries) {
    Drawing drawing = new Drawing(List.of(new Node(Id.of(0), place())), List.of());
    for (int i = 0; i < tries; i++) {
      Drawing larger = grown(drawing);
      drawing = AllPairs.isPlanar(larger) ? larger : drawing;
    }
    return drawing;
  }

  /** Adds a node or an edge, wherever it falls. */
  public Drawing grown(Drawing drawing) {
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    List<Edge> edges = new ArrayList<>(drawing.edges());
    Node source = nodes.get(random.nextInt(nodes.size()));
    Node target = nodes.get(random.nextInt(nodes.size()));
    int choice = random.nextInt(6);
    if (choice < 3) {
      target = new Node(Id.of(nodes.size()), place());
      nodes.add(target);
    }
    if (choice > 0) {
      List<Point> bends = new ArrayList<>();
      Point at = source.position();
      for (int i = random.nextInt(3); i > 0; i--) {
        Point next = place();
        lead(bends, at, next);
        bends.add(next);
        at = next;
      }
      lead(bends, at, target.position());
      edges.add(new Edge(Id.of("e" + edges.size()), source.id(), target.id(), bends));
    }
    return new Drawing(nodes, edges);
  }

  private void lead(List<Point> bends, Point from, Point to) {
    Point corner = random.nextBoolean() ? new Point(from.x(), to.y()) : new Point(to.x(), from.y());
    for (Point point : List.of(from, corner, to)) {
      boolean needed = !point.equals(from) && !point.equals(to);
      int spare = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
      bends.addAll(Collections.nCopies((needed ? 1 : 0) + spare, point));
    }
  }

  private Point place() {
    return Point.of(UNIT * random.nextInt(side), UNIT * random.nextInt(side));
  }

  /**
   * Returns a step without diagonals that shows the drawing at time 0, 1/3, 1/2 or 1. Each maximal
   * horizontal or vertical run of points has a speed of its own.
   */
  public Step through(Drawing drawing) {
    int[][] spans = {{0, 1}, {0, 1}, {-1, 2}, {-1, 1}, {-1, 1}, {-1, 0}};
    int[] span = spans[random.nextInt(spans.length)];
    // Faults between two planar key frames are the hard ones to see, and the rare ones to draw.
    for (int retries = random.nextBoolean() ? 0 : 30; ; retries--) {
      int[][] speeds = speeds(drawing);
      Step step = new Step(moved(drawing, speeds, span[0]), moved(drawing, speeds, span[1]));
      if (retries == 0
          || !step.from().equals(step.to())
              && AllPairs.isPlanar(step.from())
              && (span[1] == 0 || AllPairs.isPlanar(step.to()))) {
        return step;
      }
    }
  }

  private int[][] speeds(Drawing drawing) {
    int[][] parents = new int[2][];
    parents[0] = IntStream.range(0, drawing.complexity()).toArray();
    parents[1] = parents[0].clone();
    int bend = drawing.nodes().size();
    for (Edge edge : drawing.edges()) {
      List<Point> line = drawing.polyline(edge);
      int a = drawing.indexOf(edge.source());
      for (int i = 1; i < line.size(); i++) {
        int b = i == line.size() - 1 ? drawing.indexOf(edge.target()) : bend++;
        boolean zero = line.get(i - 1).equals(line.get(i));
        boolean vertical =
            zero ? random.nextBoolean() : line.get(i - 1).x().equals(line.get(i).x());
        int[] parent = parents[vertical ? 0 : 1];
        parent[root(parent, a)] = root(parent, b);
        a = b;
      }
    }
    int reach = random.nextBoolean() ? 1 : 3;
    int unit = random.nextInt(4) == 0 ? 1 : 3 + random.nextInt(UNIT);
    int rarity = 1 + random.nextInt(1 + drawing.complexity() / 2);
    int[][] speeds = new int[2][drawing.complexity()];
    for (int axis = 0; axis < 2; axis++) {
      Map<Integer, Integer> byRun = new HashMap<>();
      for (int i = 0; i < drawing.complexity(); i++) {
        speeds[axis][i] =
            byRun.computeIfAbsent(
                root(parents[axis], i),
                run -> random.nextInt(rarity) > 0 ? 0 : unit * random.nextInt(-reach, reach + 1));
      }
    }
    return speeds;
  }

  private static int root(int[] parent, int point) {
    int root = point;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }

  private static Drawing moved(Drawing drawing, int[][] speeds, int time) {
    int[] next = {0};
    // mapPoints visits the nodes and then the bends, in the order that the speeds have.
    return drawing.mapPoints(
        point -> {
          int i = next[0]++;
          return Point.of(
              point.x().numerator().longValue() + (long) time * speeds[0][i],
              point.y().numerator().longValue() + (long) time * speeds[1][i]);
        });
  }

  /** Lists the same drawing in another order and direction, and drops some ids if asked to. */
  Drawing relisted(Drawing drawing, boolean dropIds) {
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      Optional<Id> id = edge.id().filter(unused -> !dropIds || random.nextInt(4) == 0);
      List<Point> reversed = new ArrayList<>(edge.bends());
      Collections.reverse(reversed);
      edges.add(
          random.nextBoolean()
              ? new Edge(id, edge.source(), edge.target(), edge.bends())
              : new Edge(id, edge.target(), edge.source(), reversed));
    }
    Collections.shuffle(nodes, random);
    Collections.shuffle(edges, random);
    return new Drawing(nodes, edges);
  }
}
