package org.orthomorph.internal.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.generate.LatticeDrawing.Route;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/** Random graphs on the grid, whose edges have length 1. */
final class Lattice {
  private Lattice() {}

  /** Returns the side of the smallest square that holds so many cells. */
  static int side(int cells) {
    return 1 + BigInteger.valueOf(Math.max(0, cells - 1)).sqrt().intValueExact();
  }

  /**
   * Returns a random spanning tree on the first cells of a square, row by row, and each other edge
   * of the grid with the given chance. There is at least one node.
   */
  static LatticeDrawing connected(int size, int percentOfOthers, Dice dice) {
    int count = Math.max(1, size);
    int width = side(count);
    LatticeDrawing figure = new LatticeDrawing();
    List<Route> candidates = new ArrayList<>();
    int[] leader = new int[count];
    for (int i = 0; i < count; i++) {
      leader[i] = figure.node(new LatticePoint(i % width, i / width));
      if (i % width > 0) {
        candidates.add(new Route(i - 1, i, List.of()));
      }
      if (i >= width) {
        candidates.add(new Route(i - width, i, List.of()));
      }
    }
    for (Route edge : dice.shuffled(candidates)) {
      int first = find(leader, edge.source());
      int second = find(leader, edge.target());
      if (first != second || dice.percent(percentOfOthers)) {
        leader[first] = second;
        figure.edges.add(
            dice.percent(50) ? edge : new Route(edge.target(), edge.source(), List.of()));
      }
    }
    figure.edges.sort(Comparator.comparingInt(edge -> Math.min(edge.source(), edge.target())));
    return figure;
  }

  private static int find(int[] leader, int node) {
    int root = node;
    while (leader[root] != root) {
      leader[root] = leader[leader[root]];
      root = leader[root];
    }
    return root;
  }

  /** Returns a lattice graph three times as large, with loops and doubled edges at free ports. */
  static LatticeDrawing withLoopsAndDoubles(LatticeDrawing lattice, Dice dice) {
    LatticeDrawing figure = lattice.mapped(cell -> cell.scaled(3));
    // A port is known by the cell next to its node.
    Set<LatticePoint> taken = new HashSet<>();
    for (Route edge : figure.edges) {
      LatticePoint from = figure.nodes.get(edge.source());
      LatticePoint to = figure.nodes.get(edge.target());
      taken.add(from.moved(from.directionTo(to), 1));
      taken.add(to.moved(to.directionTo(from), 1));
    }
    for (Route edge : dice.shuffled(figure.edges)) {
      LatticePoint from = figure.nodes.get(edge.source());
      LatticePoint to = figure.nodes.get(edge.target());
      Direction side = from.directionTo(to).turned(dice.sign());
      if (dice.percent(70) && claim(taken, from.moved(side, 1), to.moved(side, 1))) {
        figure.edge(edge.source(), edge.target(), from.moved(side, 1), to.moved(side, 1));
      }
    }
    for (int node = 0; node < figure.nodes.size(); node++) {
      LatticePoint place = figure.nodes.get(node);
      for (int quarters : dice.permutation(4)) {
        Direction side = Direction.EAST.turned(quarters);
        LatticePoint out = place.moved(side, 1);
        LatticePoint back = place.moved(side.turned(Turn.LEFT), 1);
        if (dice.percent(70) && claim(taken, out, back)) {
          figure.edge(node, node, out, out.moved(side.turned(Turn.LEFT), 1), back);
        }
      }
    }
    return figure.compacted();
  }

  private static boolean claim(Set<LatticePoint> taken, LatticePoint first, LatticePoint second) {
    if (taken.contains(first) || taken.contains(second)) {
      return false;
    }
    return taken.addAll(List.of(first, second));
  }
}
