package org.orthomorph.internal.generate;

import java.util.List;
import org.orthomorph.paper.Direction;

/** Pairs that come from one connected graph by turning it, or boxes in it. */
public final class Graphs {
  private static final int MOST_TURNS = 24;

  private Graphs() {}

  /** One of the six smallest graphs, in turn with the seed. */
  public static DrawingPair tiny(long seed, Dice dice) {
    LatticeDrawing figure = new LatticeDrawing();
    int centre = figure.node(LatticePoint.ORIGIN);
    int shape = Math.floorMod(seed, 6);
    if (shape == 1 || shape == 3) {
      figure.extend(centre, new LatticePoint(1, 0));
    }
    if (shape == 3) {
      figure.edge(0, 1, new LatticePoint(0, 1), new LatticePoint(1, 1));
    }
    if (shape == 2 || shape == 4) {
      figure.edge(
          centre, centre, new LatticePoint(1, 0), new LatticePoint(1, 1), new LatticePoint(0, 1));
    }
    if (shape == 4) {
      figure.edge(
          centre,
          centre,
          new LatticePoint(-1, 0),
          new LatticePoint(-1, -1),
          new LatticePoint(0, -1));
    }
    for (int side = 0; shape == 5 && side < 4; side++) {
      figure.extend(centre, LatticePoint.ORIGIN.moved(Direction.EAST.turned(side), 1));
    }
    LatticeDrawing source = stirred(figure, dice.below(2), dice);
    LatticeDrawing target = stirred(figure, dice.below(3), dice).turned(dice.below(4));
    return DrawingPair.of(source, target.mapped(cell -> cell.plus(1, 2)));
  }

  /** A random graph, and the same turned counterclockwise by so many quarters. */
  public static DrawingPair rigidTurn(int size, int quarters, Dice dice) {
    LatticeDrawing figure = stirred(random(Math.max(2, size), dice), dice.below(3), dice);
    return DrawingPair.of(figure, figure.turned(quarters));
  }

  /** A random graph, and the same with one box turned. */
  public static DrawingPair turnedBox(int size, Dice dice) {
    LatticeDrawing figure = random(size, dice);
    return DrawingPair.of(figure, turnSomeBox(figure, dice.sign(), dice)).eitherWay(dice);
  }

  /** A random tree with turned regions. */
  public static DrawingPair tree(int size, Dice dice) {
    return stirredPair(Lattice.connected(size, 0, dice), dice);
  }

  /** A random graph with turned regions. */
  public static DrawingPair planar(int size, Dice dice) {
    return stirredPair(random(size, dice), dice);
  }

  /** A full grid with turned regions. */
  public static DrawingPair grid(int size, Dice dice) {
    return stirredPair(Lattice.connected(size, 100, dice), dice);
  }

  /** A graph with loops and parallel edges, with turned regions. */
  public static DrawingPair multigraph(int size, Dice dice) {
    return stirredPair(Lattice.withLoopsAndDoubles(Lattice.connected(size, 10, dice), dice), dice);
  }

  static LatticeDrawing random(int size, Dice dice) {
    return Lattice.connected(size, 20 + dice.below(60), dice);
  }

  static DrawingPair stirredPair(LatticeDrawing figure, Dice dice) {
    return stirredPair(figure, figure, dice);
  }

  /** Deforms both figures, which neither makes nor breaks an equivalence. */
  static DrawingPair stirredPair(LatticeDrawing source, LatticeDrawing target, Dice dice) {
    int most = Math.min(MOST_TURNS, Lattice.side(source.nodes.size()));
    return DrawingPair.of(
        stirred(source, dice.below(most + 1), dice),
        stirred(target, dice.below(most + 1), dice).turned(dice.below(4)));
  }

  /** Turns so many boxes. Most turn the same way, so that rotations add up. */
  static LatticeDrawing stirred(LatticeDrawing figure, int turns, Dice dice) {
    int sense = dice.sign();
    LatticeDrawing result = figure.compacted();
    for (int i = 0; i < turns; i++) {
      result = turnSomeBox(result, dice.percent(75) ? sense : -sense, dice);
    }
    return result;
  }

  private static LatticeDrawing turnSomeBox(LatticeDrawing figure, int sense, Dice dice) {
    LatticePoint node = dice.pick(figure.nodes);
    int reach = 1 + (int) LatticeBox.around(figure.nodes).longerSide() / 3;
    LatticeBox box =
        LatticeBox.around(
            List.of(
                node.plus(-dice.below(reach), -dice.below(reach)),
                node.plus(dice.below(reach), dice.below(reach))));
    return BoxTurn.apply(figure, box, sense);
  }
}
