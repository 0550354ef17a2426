package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;

/**
 * The first half of the paper's removal of excess bends (lem:spiralityEdges), for every degree.
 * Where all edges at a vertex bend the same way before they meet their wires, each gets a tiny
 * first segment that turns its port that way. Its old first segment is then the middle of a zigzag
 * that nothing crosses, which a {@link Shear} removes.
 *
 * <p>Requires a simplified scene in which wires cross just one segment of each edge, and the bends
 * on either side of it turn alike. Ensures that no wire changes and that only ties are broken.
 */
final class Twist {
  /** An edge seen from one of its vertices: the point there, the way along it, and its net turn. */
  private record Port(int point, int step, int turning) {}

  private Twist() {}

  /** Returns nothing if no vertex can be twisted. */
  static Optional<Change> apply(Scene scene, UnifiedGraph graph, Operation.Twist twist) {
    FlatScene flat = new FlatScene(scene);
    List<Port> twisted = new ArrayList<>();
    for (List<Port> ports : portsByVertex(flat, graph)) {
      if (ports.stream().allMatch(port -> port.turning >= twist.leastBends())
          || ports.stream().allMatch(port -> port.turning <= -twist.leastBends())) {
        twisted.addAll(ports);
      }
    }
    if (twisted.isEmpty()) {
      return Optional.empty();
    }
    Draft draft = new Draft(flat);
    for (Port port : twisted) {
      int bend = port.point + port.step;
      int dx = Integer.compare(flat.x(bend + port.step), flat.x(bend));
      int dy = Integer.compare(flat.y(bend + port.step), flat.y(bend));
      draft.shift(bend, dx, dy);
      draft.insert(
          Math.min(port.point, bend),
          Draft.fine(flat.x(port.point)) + dx,
          Draft.fine(flat.y(port.point)) + dy);
    }
    return Optional.of(draft.finish());
  }

  private static List<List<Port>> portsByVertex(FlatScene flat, UnifiedGraph graph) {
    boolean[] crossed = new boolean[flat.edgePoints()];
    flat.crossings(
        flat.links(Axis.HORIZONTAL),
        flat.edgeSegments(Axis.VERTICAL),
        (link, segment) -> crossed[segment] = true);
    flat.crossings(
        flat.edgeSegments(Axis.HORIZONTAL),
        flat.links(Axis.VERTICAL),
        (segment, link) -> crossed[segment] = true);
    List<List<Port>> ports = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      ports.add(new ArrayList<>(2));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int first = flat.firstPoint(edge);
      int[] turning = flat.scene.edges().get(edge).levels();
      int middle = onlyCrossedSegment(crossed, first, turning.length);
      int before = turning[middle];
      int after = before - turning[turning.length - 1];
      Contract.check(
          Math.abs(before) == middle && Math.abs(after) == turning.length - 1 - middle,
          "the bends between a vertex and its wires turn alike");
      ports.get(graph.firstVertex(edge)).add(new Port(first, 1, before));
      ports.get(graph.secondVertex(edge)).add(new Port(first + turning.length, -1, after));
    }
    return ports;
  }

  private static int onlyCrossedSegment(boolean[] crossed, int first, int segments) {
    int found = -1;
    int count = 0;
    for (int segment = 0; segment < segments; segment++) {
      if (crossed[first + segment]) {
        found = segment;
        count++;
      }
    }
    Contract.check(count == 1, "wires cross just one segment of each edge");
    return found;
  }
}
