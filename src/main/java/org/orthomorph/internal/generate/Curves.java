package org.orthomorph.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orthomorph.internal.generate.LatticeDrawing.Route;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Turn;

/**
 * Pairs of unrelated curves. Any two simple paths with as many nodes are equivalent, and so are any
 * two simple cycles that run the same way round.
 */
public final class Curves {
  private Curves() {}

  /** Two random paths. */
  public static DrawingPair paths(int size, Dice dice) {
    int nodes = Math.max(2, size);
    return DrawingPair.of(path(nodes, dice), path(nodes, dice));
  }

  /** Two random counterclockwise polygons; with one node, two loops. */
  public static DrawingPair polygons(int size, Dice dice) {
    int nodes = Math.max(1, size);
    return DrawingPair.of(polygon(nodes, dice), polygon(nodes, dice));
  }

  /** Hilbert's curve and another that fills the plane. */
  public static DrawingPair spaceFilling(int size, Dice dice) {
    int nodes = Math.max(2, size);
    int width = Lattice.side(nodes);
    List<LatticePoint> other =
        switch (dice.below(3)) {
          case 0 -> first(nodes, Curves::peano);
          case 1 -> first(nodes, i -> snake(i, width));
          default -> tightSpiral(nodes);
        };
    return DrawingPair.of(
            LatticeDrawing.path(first(nodes, Curves::hilbert)),
            LatticeDrawing.path(other).compacted())
        .eitherWay(dice);
  }

  private static LatticeDrawing path(int nodes, Dice dice) {
    List<LatticePoint> contour = contour(nodes + dice.below(nodes + 4), dice);
    List<LatticePoint> line = contour.subList(0, nodes + dice.below(contour.size() - nodes + 1));
    LatticeDrawing path = LatticeDrawing.path(line, stops(line.size(), nodes, dice));
    return (dice.percent(50) ? path : path.mapped(LatticePoint::mirrored)).turned(dice.below(4));
  }

  static LatticeDrawing polygon(int nodes, Dice dice) {
    List<LatticePoint> line = contour(nodes + dice.below(nodes + 8), dice);
    line.add(line.get(0));
    List<Integer> stops = stops(line.size(), nodes + 1, dice);
    LatticeDrawing polygon = LatticeDrawing.path(line, stops.subList(0, nodes));
    polygon.edgeAlong(nodes - 1, 0, line.subList(stops.get(nodes - 1), line.size()));
    return polygon.turned(dice.below(4));
  }

  /** Chooses so many indices, the first and the last among them. */
  private static List<Integer> stops(int length, int count, Dice dice) {
    Set<Integer> stops = new TreeSet<>(List.of(0, length - 1));
    dice.permutation(length - 2).stream().limit(count - 2).forEach(i -> stops.add(i + 1));
    return List.copyOf(stops);
  }

  /** Walks counterclockwise round a random tree, from anywhere, for at least so many cells. */
  private static List<LatticePoint> contour(int length, Dice dice) {
    LatticeDrawing tree = Lattice.connected((length + 3) / 4, 0, dice);
    // Each node owns a block of two by two cells. A cell leads on within its block, unless an edge
    // leaves there; such an edge is known by the cell that it diverts.
    Set<LatticePoint> diverted = new HashSet<>();
    for (Route edge : tree.edges) {
      LatticePoint from = tree.nodes.get(edge.source());
      LatticePoint to = tree.nodes.get(edge.target());
      diverted.add(startOfSide(from, from.directionTo(to)));
      diverted.add(startOfSide(to, to.directionTo(from)));
    }
    List<LatticePoint> contour = new ArrayList<>();
    LatticePoint cell = LatticePoint.ORIGIN;
    do {
      contour.add(cell);
      boolean right = cell.x() % 2 == 1;
      Direction outwards =
          cell.y() % 2 == 0
              ? (right ? Direction.EAST : Direction.SOUTH)
              : (right ? Direction.NORTH : Direction.WEST);
      cell = cell.moved(diverted.contains(cell) ? outwards : outwards.turned(Turn.LEFT), 1);
    } while (!cell.equals(LatticePoint.ORIGIN));
    Collections.rotate(contour, dice.below(contour.size()));
    return contour;
  }

  private static LatticePoint startOfSide(LatticePoint node, Direction side) {
    boolean right = side == Direction.EAST || side == Direction.NORTH;
    boolean top = side == Direction.NORTH || side == Direction.WEST;
    return node.scaled(2).plus(right ? 1 : 0, top ? 1 : 0);
  }

  private static List<LatticePoint> first(int count, IntFunction<LatticePoint> curve) {
    return IntStream.range(0, count).mapToObj(curve).toList();
  }

  /** Places the index in ever larger squares; nine doublings hold the largest size. */
  private static LatticePoint hilbert(int index) {
    LatticePoint cell = LatticePoint.ORIGIN;
    for (int level = 0; level < 9; level++) {
      int side = 1 << level;
      cell =
          switch ((index >> 2 * level) % 4) {
            case 0 -> new LatticePoint(cell.y(), cell.x());
            case 1 -> cell.plus(0, side);
            case 2 -> cell.plus(side, side);
            default -> new LatticePoint(2L * side - 1 - cell.y(), side - 1 - cell.x());
          };
    }
    return cell;
  }

  private static LatticePoint peano(int index) {
    LatticePoint cell = LatticePoint.ORIGIN;
    long side = 1;
    for (int rest = index; rest > 0; rest /= 9, side *= 3) {
      LatticePoint block = snake(rest % 9, 3);
      long x = block.y() % 2 == 0 ? cell.x() : side - 1 - cell.x();
      long y = block.x() % 2 == 0 ? cell.y() : side - 1 - cell.y();
      cell = block.scaled(side).plus(x, y);
    }
    return cell;
  }

  private static LatticePoint snake(int index, int width) {
    int row = index / width;
    return new LatticePoint(row % 2 == 0 ? index % width : width - 1 - index % width, row);
  }

  private static List<LatticePoint> tightSpiral(int count) {
    List<LatticePoint> line = new ArrayList<>(List.of(LatticePoint.ORIGIN));
    for (int arm = 0; line.size() < count; arm++) {
      for (int i = 0; i <= arm / 2 && line.size() < count; i++) {
        line.add(line.get(line.size() - 1).moved(Direction.EAST.turned(arm), 1));
      }
    }
    return line;
  }
}
