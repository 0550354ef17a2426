package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.generate.LatticeDrawing.Route;

/** A large sparse graph on many rows and columns, and the same with two vortices in it. */
public final class Vortices {
  private static final int DEPTH = 8;
  private static final int NODES_PER_ROW = 4;

  private Vortices() {}

  /** The source has the vortices. */
  public static DrawingPair pair(int size, Dice dice) {
    LatticeDrawing lattice = Lattice.connected(size, 10, dice);
    int side = Lattice.side(lattice.nodes.size());
    LatticeDrawing target = staggered(lattice, side, Math.max(1, side / NODES_PER_ROW), dice);
    LatticeDrawing source = target;
    int widest = Math.max(0, (side - 2) / 4);
    int depth = Math.min(DEPTH, widest + 1);
    for (int sense : new int[] {1, -1}) {
      LatticePoint eye = new LatticePoint(sense > 0 ? widest : side - 1 - widest, (side - 1) / 2);
      // From the inside out, so that each box is still bounded by the same nodes.
      for (int ring = 1; ring <= depth; ring++) {
        int reach = ring * (widest + 1) / depth - 1;
        List<LatticePoint> inside = new ArrayList<>();
        for (int node = 0; node < lattice.nodes.size(); node++) {
          LatticePoint offset = lattice.nodes.get(node).plus(-eye.x(), -eye.y());
          if (Math.abs(offset.x()) <= reach && Math.abs(offset.y()) <= reach) {
            inside.add(source.nodes.get(node));
          }
        }
        source = BoxTurn.apply(source, LatticeBox.around(inside), sense);
      }
    }
    return DrawingPair.of(source, target);
  }

  /** Splits each row and column into so many, by shifting each straight chain of edges a little. */
  private static LatticeDrawing staggered(LatticeDrawing lattice, int side, int split, Dice dice) {
    Set<Integer> joinedToLeft = new HashSet<>();
    Set<Integer> joinedToBelow = new HashSet<>();
    for (Route edge : lattice.edges) {
      boolean horizontal =
          lattice.nodes.get(edge.source()).y() == lattice.nodes.get(edge.target()).y();
      (horizontal ? joinedToLeft : joinedToBelow).add(Math.max(edge.source(), edge.target()));
    }
    // The chains of a row or column take the shifts in turn, so that all are used.
    List<Integer> shifts = dice.permutation(split);
    int[] chainsInColumn = new int[side];
    int[] chainsInRow = new int[side];
    LatticeDrawing figure = lattice.copy();
    for (int node = 0; node < lattice.nodes.size(); node++) {
      int column = node % side;
      int row = node / side;
      chainsInColumn[column] += joinedToBelow.contains(node) ? 0 : 1;
      chainsInRow[row] += joinedToLeft.contains(node) ? 0 : 1;
      figure.nodes.set(
          node,
          new LatticePoint(column, row)
              .scaled(split)
              .plus(
                  shifts.get(chainsInColumn[column] % split),
                  shifts.get(chainsInRow[row] % split)));
    }
    return figure.compacted();
  }
}
