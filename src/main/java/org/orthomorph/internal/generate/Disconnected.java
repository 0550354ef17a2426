package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.generate.Figure.Route;

/** Equivalent pairs with several components. */
public final class Disconnected {
  private static final int LARGEST_ISLAND = 6;

  private Disconnected() {}

  /** Isolated nodes, each in a row and a column of its own. */
  public static Pair permutedPoints(int size, Dice dice) {
    return Pair.of(points(size, dice), points(size, dice));
  }

  private static Figure points(int count, Dice dice) {
    List<Integer> xs = dice.permutation(count);
    List<Integer> ys = dice.permutation(count);
    Figure figure = new Figure();
    for (int i = 0; i < count; i++) {
      figure.node(new Cell(xs.get(i), ys.get(i)));
    }
    return figure;
  }

  /** Squares round a node. In the target each is turned against the next by a quarter or a half. */
  public static Pair nestedRings(int size, int sense, Dice dice) {
    Figure source = new Figure();
    Figure target = new Figure();
    source.node(Cell.ORIGIN);
    target.node(Cell.ORIGIN);
    int quarters = 0;
    for (int ring = 1; ring <= Math.max(1, size / 4); ring++) {
      quarters += sense * (dice.percent(75) ? 1 : 2);
      addSquare(source, new Cell(ring, ring));
      addSquare(target, new Cell(ring, ring).turned(quarters));
    }
    return Pair.of(source, target);
  }

  private static void addSquare(Figure figure, Cell corner) {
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
  public static Pair islands(int size, Dice dice) {
    List<Figure> sources = new ArrayList<>();
    List<Figure> targets = new ArrayList<>();
    for (int left = Math.max(2, size); left > 0; ) {
      // The first island leaves a node for a second.
      int most = Math.min(LARGEST_ISLAND, sources.isEmpty() ? left - 1 : left);
      int nodes = dice.percent(40) ? 1 : 1 + dice.below(most);
      if (nodes == 1 && !sources.isEmpty() && dice.percent(50)) {
        int held = 1 + dice.below(Math.min(3, sources.size()));
        encloseLast(sources, held, dice);
        encloseLast(targets, held, dice);
      } else {
        Figure island = Graphs.random(nodes, dice);
        sources.add(island);
        targets.add(island);
      }
      left -= nodes;
    }
    return Graphs.stirredPair(arranged(sources, dice), arranged(targets, dice), dice);
  }

  private static void encloseLast(List<Figure> figures, int count, Dice dice) {
    List<Figure> held = figures.subList(figures.size() - count, figures.size());
    Figure figure = arranged(held, dice);
    held.clear();
    long right = figure.distinct(Cell::x).length;
    long top = figure.distinct(Cell::y).length;
    int node = figure.node(new Cell(-1, -1));
    figure.edge(node, node, new Cell(right, -1), new Cell(right, top), new Cell(-1, top));
    figures.add(figure);
  }

  /** Puts the parts into random squares of a board, and keeps their order in the lists. */
  private static Figure arranged(List<Figure> parts, Dice dice) {
    int side = Lattice.side(parts.size());
    List<Integer> squares = dice.permutation(side * side);
    long pitch = 1;
    for (Figure part : parts) {
      pitch = Math.max(pitch, part.distinct(Cell::x).length + part.distinct(Cell::y).length);
    }
    Figure whole = new Figure();
    for (int i = 0; i < parts.size(); i++) {
      Cell corner = new Cell(squares.get(i) % side, squares.get(i) / side).scaled(pitch);
      Figure part =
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
