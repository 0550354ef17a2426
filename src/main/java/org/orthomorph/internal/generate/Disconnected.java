package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.generate.LatticeDrawing.Route;

/** Equivalent pairs with several components. */
public final class Disconnected {
  private static final int LARGEST_ISLAND = 6;

  private Disconnected() {}

  /** Isolated nodes, each in a row and a column of its own. */
  public static DrawingPair permutedPoints(int size, Dice dice) {
    return DrawingPair.of(points(size, dice), points(size, dice));
  }

  private static LatticeDrawing points(int count, Dice dice) {
    List<Integer> xs = dice.permutation(count);
    List<Integer> ys = dice.permutation(count);
    LatticeDrawing figure = new LatticeDrawing();
    for (int i = 0; i < count; i++) {
      figure.node(new LatticePoint(xs.get(i), ys.get(i)));
    }
    return figure;
  }

  /** Squares round a node. In the target each is turned against the next by a quarter or a half. */
  public static DrawingPair nestedRings(int size, int sense, Dice dice) {
    LatticeDrawing source = new LatticeDrawing();
    LatticeDrawing target = new LatticeDrawing();
    source.node(LatticePoint.ORIGIN);
    target.node(LatticePoint.ORIGIN);
    int quarters = 0;
    for (int ring = 1; ring <= Math.max(1, size / 4); ring++) {
      quarters += sense * (dice.percent(75) ? 1 : 2);
      addSquare(source, new LatticePoint(ring, ring));
      addSquare(target, new LatticePoint(ring, ring).turned(quarters));
    }
    return DrawingPair.of(source, target);
  }

  private static void addSquare(LatticeDrawing figure, LatticePoint corner) {
    int first = figure.nodes.size();
    for (int i = 0; i < 4; i++) {
      figure.node(corner.turned(i));
      figure.edge(first + i, first + (i + 1) % 4);
    }
  }

  /**
   * Small components, some gathered inside loops. Both drawings have the same nesting, but each
   * lines up the components of a face in its own order and turns them in its own way.
   */
  public static DrawingPair islands(int size, Dice dice) {
    List<LatticeDrawing> sources = new ArrayList<>();
    List<LatticeDrawing> targets = new ArrayList<>();
    for (int left = Math.max(2, size); left > 0; ) {
      // The first island leaves a node for a second.
      int most = Math.min(LARGEST_ISLAND, sources.isEmpty() ? left - 1 : left);
      int nodes = dice.percent(40) ? 1 : 1 + dice.below(most);
      if (nodes == 1 && !sources.isEmpty() && dice.percent(50)) {
        int held = 1 + dice.below(Math.min(3, sources.size()));
        encloseLast(sources, held, dice);
        encloseLast(targets, held, dice);
      } else {
        LatticeDrawing island = Graphs.random(nodes, dice);
        sources.add(island);
        targets.add(island);
      }
      left -= nodes;
    }
    return Graphs.stirredPair(arranged(sources, dice), arranged(targets, dice), dice);
  }

  private static void encloseLast(List<LatticeDrawing> figures, int count, Dice dice) {
    List<LatticeDrawing> held = figures.subList(figures.size() - count, figures.size());
    LatticeDrawing figure = arranged(held, dice);
    held.clear();
    long right = figure.distinct(LatticePoint::x).length;
    long top = figure.distinct(LatticePoint::y).length;
    int node = figure.node(new LatticePoint(-1, -1));
    figure.edge(
        node,
        node,
        new LatticePoint(right, -1),
        new LatticePoint(right, top),
        new LatticePoint(-1, top));
    figures.add(figure);
  }

  /** Puts the parts into random squares of a board, and keeps their order in the lists. */
  private static LatticeDrawing arranged(List<LatticeDrawing> parts, Dice dice) {
    int side = Lattice.side(parts.size());
    List<Integer> squares = dice.permutation(side * side);
    long pitch = 1;
    for (LatticeDrawing part : parts) {
      pitch =
          Math.max(
              pitch, part.distinct(LatticePoint::x).length + part.distinct(LatticePoint::y).length);
    }
    LatticeDrawing whole = new LatticeDrawing();
    for (int i = 0; i < parts.size(); i++) {
      LatticePoint corner =
          new LatticePoint(squares.get(i) % side, squares.get(i) / side).scaled(pitch);
      LatticeDrawing part =
          parts.get(i).turned(dice.below(4)).mapped(cell -> cell.plus(corner.x(), corner.y()));
      int first = whole.nodes.size();
      whole.nodes.addAll(part.nodes);
      for (Route edge : part.edges) {
        whole.edges.add(new Route(first + edge.source(), first + edge.target(), edge.bends()));
      }
    }
    return whole.compacted();
  }
}
