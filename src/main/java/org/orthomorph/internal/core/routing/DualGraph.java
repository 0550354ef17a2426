package org.orthomorph.internal.core.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.Portal;
import org.orthomorph.internal.core.geometry.Rectangle;
import org.orthomorph.internal.core.geometry.VerticalDecomposition;
import org.orthomorph.paper.Direction;

/**
 * The dual graph of a connected drawing's vertical decomposition: its rectangles, joined by the
 * vertical extensions between them. An inner face is a disk, so its rectangles form a tree. The
 * outer face is an annulus, so its rectangles have one cycle.
 *
 * <p>The <em>sleeve</em> of a path is the sequence of extensions that it crosses, less each pair
 * that only goes there and back. Homotopic paths have the same sleeve (Hershberger and Snoeyink,
 * <em>Computing minimum length paths of a given homotopy class</em>, 1994).
 */
public final /*@ pure @*/ class DualGraph {
  /**
   * How a rectangle is reached in its face's spanning tree. Of a root only the depth, 0, counts.
   */
  private record TreeEdge(Rectangle parent, Portal down, int depth) {}

  private final VerticalDecomposition decomposition;
  private final Map<Rectangle, TreeEdge> forest = new HashMap<>();

  /** The one extension that is in no spanning tree. */
  private final Portal cycleCloser;

  /*@ private invariant forest.size() == decomposition.rectangles().size(); @*/

  /** Takes the decomposition of a connected drawing. */
  public DualGraph(VerticalDecomposition decomposition) {
    List<Portal> inNoTree = new ArrayList<>();
    for (Rectangle root : decomposition.rectangles()) {
      Deque<Rectangle> pending = new ArrayDeque<>();
      if (forest.putIfAbsent(root, new TreeEdge(root, root.entry(Direction.EAST), 0)) == null) {
        pending.add(root);
      }
      while (!pending.isEmpty()) {
        Rectangle parent = pending.remove();
        TreeEdge reached = treeEdge(forest, parent);
        for (Portal exit : decomposition.exits(parent)) {
          Rectangle child = decomposition.ahead(exit);
          if (forest.putIfAbsent(child, new TreeEdge(parent, exit, reached.depth + 1)) == null) {
            pending.add(child);
          } else if (reached.depth == 0 || !exit.equals(reached.down.reversed())) {
            inNoTree.add(exit);
          }
        }
      }
    }
    Contract.check(inNoTree.size() == 2, "only the outer face has a cycle, and only one");
    this.decomposition = decomposition;
    this.cycleCloser = inNoTree.get(0);
  }

  VerticalDecomposition decomposition() {
    return decomposition;
  }

  /**
   * Returns the sleeve of a wire between two consecutive crossings, in O(log n) time for each lap
   * of the outer face's cycle and constant time for each extension on the way.
   */
  List<Portal> sleeve(PrescribedCrossing entry, PrescribedCrossing exit) {
    Portal from = entry.portal();
    Portal to = exit.portal();
    int wanted = exit.spirality() - entry.spirality();
    List<Portal> sleeve = sleeve(from, to, 0);
    int direct = turnSum(from, sleeve, to);
    if (direct == wanted) {
      return sleeve;
    }
    // Each lap adds 4 in one sense, but 8 if it takes the path to the drawing's other side.
    int sense = Integer.signum(turnSum(from, sleeve(from, to, 1), to) - direct);
    int laps = sense * (wanted - direct) / 4;
    for (int tried : List.of(laps, laps - Integer.signum(laps))) {
      sleeve = sleeve(from, to, tried);
      if (turnSum(from, sleeve, to) == wanted) {
        return sleeve;
      }
    }
    throw Contract.broken("some path turns as the rotations demand");
  }

  private List<Portal> sleeve(Portal from, Portal to, int laps) {
    Portal closer = laps > 0 ? cycleCloser : cycleCloser.reversed();
    List<Portal> crossed = new ArrayList<>();
    Portal latest = from;
    for (int lap = 0; lap < Math.abs(laps); lap++) {
      crossed.addAll(treePath(latest, closer));
      crossed.add(closer);
      latest = closer;
    }
    crossed.addAll(treePath(latest, to));
    return Portal.reduced(crossed);
  }

  /**
   * Returns the extensions on the spanning tree's path from just after one portal to just before
   * another. In an inner face that is the sleeve of every path between them.
   */
  public List<Portal> treePath(Portal from, Portal to) {
    List<Portal> path = new ArrayList<>();
    Deque<Portal> descent = new ArrayDeque<>();
    TreeEdge start = treeEdge(forest, decomposition.ahead(from));
    TreeEdge end = treeEdge(forest, decomposition.behind(to));
    while (start != end) {
      Contract.check(start.depth + end.depth > 0, "consecutive crossings lie on one face");
      if (start.depth >= end.depth) {
        path.add(start.down.reversed());
        start = treeEdge(forest, start.parent);
      } else {
        descent.addFirst(end.down);
        end = treeEdge(forest, end.parent);
      }
    }
    path.addAll(descent);
    return path;
  }

  private static int turnSum(Portal from, List<Portal> sleeve, Portal to) {
    int sum = 0;
    Portal latest = from;
    for (Portal portal : sleeve) {
      sum += latest.turnSumTo(portal);
      latest = portal;
    }
    return sum + latest.turnSumTo(to);
  }

  private static TreeEdge treeEdge(Map<Rectangle, TreeEdge> forest, Rectangle rectangle) {
    TreeEdge edge = forest.get(rectangle);
    if (edge == null) {
      throw Contract.broken("the forest spans all rectangles");
    }
    return edge;
  }
}
