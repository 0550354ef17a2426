package org.orthomorph.internal.wires.routing;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.orthomorph.internal.geometry.GridPoint;
import org.orthomorph.internal.geometry.OrthogonalPath;
import org.orthomorph.internal.graph.Graph;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.unification.Unification;
import org.orthomorph.internal.wires.WiredDrawing;

/** The paper's wires in the target, and a proper set of lowest shortest ones in the source. */
public final class InitialWires {
  private InitialWires() {}

  /** Returns the target with its straight wires. */
  public static WiredDrawing inTarget(Unification pair) {
    return convert(pair.graph(), org.orthomorph.internal.wires.InitialWires.inTarget(pair.old));
  }

  /** Returns the source with proper wires. The budget is told of each wire's links as they come. */
  public static WiredDrawing inSource(Unification pair, IntConsumer linkBudget) {
    return convert(
        pair.graph(), org.orthomorph.internal.wires.InitialWires.inSource(pair.old, linkBudget));
  }

  private static WiredDrawing convert(Graph graph, Scene scene) {
    return WiredDrawing.of(
        graph,
        paths(scene.edges()),
        paths(scene.wires(org.orthomorph.internal.scene.Family.LR)),
        paths(scene.wires(org.orthomorph.internal.scene.Family.TB)));
  }

  private static List<OrthogonalPath> paths(List<Polyline> lines) {
    return lines.stream()
        .map(
            line ->
                new OrthogonalPath(
                    IntStream.range(0, line.size())
                        .mapToObj(i -> new GridPoint(line.x(i), line.y(i)))
                        .toList()))
        .toList();
  }
}
