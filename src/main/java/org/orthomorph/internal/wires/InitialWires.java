package org.orthomorph.internal.wires;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.wires.LowestShortestPath.Stop;

/**
 * The paper's wires. In the target they are the straight lines between consecutive coordinates. In
 * the source each is the lowest shortest path that crosses the same edges in the same order.
 */
public final class InitialWires {
  private InitialWires() {}

  /** Returns the target with its straight wires. */
  public static Scene inTarget(Unification pair) {
    Placement target = pair.target();
    int right = 2 * target.xs().size();
    int top = 2 * target.ys().size();
    List<Polyline> lrWires = new ArrayList<>();
    for (int y = 2; y < top; y += 2) {
      lrWires.add(Polyline.of(0, y, right, y));
    }
    List<Polyline> tbWires = new ArrayList<>();
    for (int x = 2; x < right; x += 2) {
      tbWires.add(Polyline.of(x, top, x, 0));
    }
    List<Polyline> edges = edges(pair.graph(), v -> 2 * target.x(v) + 1, v -> 2 * target.y(v) + 1);
    return new Scene(edges, lrWires, tbWires);
  }

  /** Returns the source with proper wires. The budget is told of each wire's links as they come. */
  public static Scene inSource(Unification pair, IntConsumer linkBudget) {
    FloorPlan plan = FloorPlan.of(pair.graph(), pair.source());
    Routes routes = new Routes(plan);
    List<List<Polyline>> paths = new ArrayList<>();
    for (Family family : Family.values()) {
      List<Polyline> wires = new ArrayList<>();
      for (IntList crossed : crossedEdges(pair, family)) {
        Polyline wire = LowestShortestPath.through(stops(pair, plan, family, crossed), routes);
        linkBudget.accept(wire.segments());
        wires.add(wire);
      }
      paths.add(wires);
    }
    return pullApart(pair, new Scene(List.of(), paths.get(0), paths.get(1)));
  }

  /** Returns for each wire the edges that it crosses in the target, in order. */
  private static List<IntList> crossedEdges(Unification pair, Family family) {
    UnifiedGraph graph = pair.graph();
    Placement target = pair.target();
    IntUnaryOperator along = family == Family.LR ? target::x : vertex -> -target.y(vertex);
    IntUnaryOperator across = family == Family.LR ? target::y : target::x;
    int wires = (family == Family.LR ? target.ys() : target.xs()).size() - 1;
    List<IntList> crossed = IntStream.range(0, wires).mapToObj(wire -> new IntList()).toList();
    List<Integer> edges =
        IntStream.range(0, graph.edgeCount())
            .boxed()
            .sorted(Comparator.comparingInt(edge -> along.applyAsInt(graph.firstVertex(edge))))
            .toList();
    for (int edge : edges) {
      int one = across.applyAsInt(graph.firstVertex(edge));
      int other = across.applyAsInt(graph.secondVertex(edge));
      for (int wire = Math.min(one, other); wire < Math.max(one, other); wire++) {
        crossed.get(wire).add(edge);
      }
    }
    return crossed;
  }

  private static List<Stop> stops(Unification pair, FloorPlan plan, Family family, IntList edges) {
    int heading = family == Family.LR ? Turns.EAST : Turns.SOUTH;
    List<Stop> stops = new ArrayList<>();
    stops.add(new Stop(new Passage(plan.frame((heading + 2) % 4), heading), 0));
    for (int edge : edges.toArray()) {
      int level = pair.rotation(edge);
      stops.add(new Stop(new Passage(plan.edge(edge), Math.floorMod(heading + level, 4)), level));
    }
    stops.add(new Stop(new Passage(plan.frame(heading), heading), 0));
    return stops;
  }

  private static Scene pullApart(Unification pair, Scene overlapping) {
    Placement source = pair.source();
    Leftness leftness = new Leftness(overlapping.paths());
    int[][] laneY = Lanes.of(overlapping, leftness);
    int[][] laneX = Lanes.of(overlapping.turnedLeft(), leftness);
    List<Polyline> paths = overlapping.paths();
    int[] slabX = new int[source.xs().size() + 3];
    int[] slabY = new int[source.ys().size() + 3];
    for (int wire = 0; wire < paths.size(); wire++) {
      Polyline path = paths.get(wire);
      for (int i = 0; i < path.size(); i++) {
        slabX[path.x(i)] = Math.max(slabX[path.x(i)], laneX[wire][i]);
        slabY[path.y(i)] = Math.max(slabY[path.y(i)], laneY[wire][i]);
      }
    }
    int[] startX = starts(slabX);
    int[] startY = starts(slabY);
    List<Polyline> wires = new ArrayList<>();
    for (int wire = 0; wire < paths.size(); wire++) {
      Polyline path = paths.get(wire);
      wires.add(
          new Polyline(
              inLanes(i -> path.x(i), laneX[wire], startX),
              inLanes(i -> path.y(i), laneY[wire], startY)));
    }
    // A vertex on line i lies where slab i + 1, which the paths number i + 2, starts.
    List<Polyline> edges =
        edges(pair.graph(), v -> startX[source.x(v) + 2], v -> startY[source.y(v) + 2]);
    int lrCount = overlapping.wires(Family.LR).size();
    return new Scene(edges, wires.subList(0, lrCount), wires.subList(lrCount, wires.size()));
  }

  private static int[] starts(int[] lanesInSlab) {
    int[] starts = new int[lanesInSlab.length];
    for (int slab = 1; slab < starts.length; slab++) {
      starts[slab] = starts[slab - 1] + lanesInSlab[slab - 1] + 1;
    }
    return starts;
  }

  private static int[] inLanes(IntUnaryOperator slab, int[] lanes, int[] starts) {
    int[] coordinates = new int[lanes.length];
    Arrays.setAll(coordinates, i -> starts[slab.applyAsInt(i)] + lanes[i]);
    return coordinates;
  }

  private static List<Polyline> edges(UnifiedGraph graph, IntUnaryOperator x, IntUnaryOperator y) {
    List<Polyline> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.firstVertex(edge);
      int v = graph.secondVertex(edge);
      edges.add(Polyline.of(x.applyAsInt(u), y.applyAsInt(u), x.applyAsInt(v), y.applyAsInt(v)));
    }
    return edges;
  }
}
