package org.orthomorph.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.checkerframework.checker.index.qual.NonNegative;

/**
 * A drawing of the unified graph together with its wires. Only the order of coordinates matters, so
 * they are small integers from 0 up. A vertex is where its edges end. The lr-wires start left and
 * end right of everything else, and the tb-wires start above and end below it.
 */
public final class Scene {
  private final List<Polyline> paths;
  private final int edgeCount;
  private final int lrCount;
  private final @NonNegative int width;
  private final @NonNegative int height;

  /** Takes the edges in the graph's order and the wires in their family's order. */
  public Scene(List<Polyline> edges, List<Polyline> lrWires, List<Polyline> tbWires) {
    this(concatenate(edges, lrWires, tbWires), edges.size(), lrWires.size());
  }

  private Scene(List<Polyline> paths, int edgeCount, int lrCount) {
    this.paths = List.copyOf(paths);
    this.edgeCount = edgeCount;
    this.lrCount = lrCount;
    int largestX = 0;
    int largestY = 0;
    for (Polyline path : paths) {
      for (int i = 0; i < path.size(); i++) {
        largestX = Math.max(largestX, path.x(i));
        largestY = Math.max(largestY, path.y(i));
      }
    }
    this.width = largestX + 1;
    this.height = largestY + 1;
  }

  private static List<Polyline> concatenate(
      List<Polyline> edges, List<Polyline> lrWires, List<Polyline> tbWires) {
    List<Polyline> all = new ArrayList<>(edges);
    all.addAll(lrWires);
    all.addAll(tbWires);
    return all;
  }

  /** Returns the edges, each from its first vertex to its second. */
  public List<Polyline> edges() {
    return paths.subList(0, edgeCount);
  }

  /** Returns one family's wires. */
  public List<Polyline> wires(Family family) {
    int first = firstPathOf(family);
    return paths.subList(first, family == Family.LR ? first + lrCount : paths.size());
  }

  /** Returns the edges, then the lr-wires, then the tb-wires. */
  public List<Polyline> paths() {
    return paths;
  }

  /** Returns where a family begins in {@link #paths()}. */
  public int firstPathOf(Family family) {
    return family == Family.LR ? edgeCount : edgeCount + lrCount;
  }

  /** Returns one more than the largest x. */
  public @NonNegative int width() {
    return width;
  }

  /** Returns one more than the largest y. */
  public @NonNegative int height() {
    return height;
  }

  /** Returns the number of links of all wires. */
  public int links() {
    return paths.subList(edgeCount, paths.size()).stream().mapToInt(Polyline::segments).sum();
  }

  /** Returns a scene of the same edges and wires, drawn by other polylines. */
  public Scene withPaths(List<Polyline> newPaths) {
    return new Scene(newPaths, edgeCount, lrCount);
  }

  /** Returns the scene turned by a quarter, counterclockwise. Levels do not change. */
  public Scene turnedLeft() {
    return map(path -> path.turnedLeft(height - 1));
  }

  /** Undoes {@link #turnedLeft()}. */
  public Scene turnedRight() {
    return map(path -> path.turnedRight(width - 1));
  }

  private Scene map(UnaryOperator<Polyline> change) {
    return withPaths(paths.stream().map(change).toList());
  }
}
